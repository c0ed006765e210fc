package org.tipring.modem.fsk;

import org.tipring.modem.dsp.Logarithm;
import org.tipring.modem.dsp.Trigonometry;

/**
 * Scores a supposed bit against the signal.
 *
 * <p>The score is the log-likelihood of the samples in white noise, averaged over what the survivor believes of the
 * phase. With a von Mises belief of concentration k, and the matched filter's output u turned so that the expected
 * phase is 0, that average is I0(|k + u|) / I0(k). For a large k it is a coherent detector, and for k near 0 an energy
 * detector. The vector k + u is also the new belief.
 */
final class BitMatcher {
    /** Distortion is never nil, so the signal is never trusted more than at this energy per bit over noise density. */
    private static final double MAX_BIT_SNR = 15;

    /** Fitting the phase hides some of the noise. */
    private static final double NOISE_HIDDEN = 1.1;

    /** Costs in nats beyond the first count for less and less, on the scale of the second. */
    private static final double ORDINARY_COST = 5;

    private static final double TAIL = 5;

    private final Correlator markTone;
    private final Correlator spaceTone;
    private final RunningSum energy = new RunningSum();
    private final double bandwidth;
    private final double guard;
    private double weight;
    private double expectedResidual;

    /**
     * Takes the two tones in radians a sample.
     *
     * @param bandwidth the noise's share of the sample rate
     * @param guard how many samples to leave out at each end of a bit; more than 0 for unfiltered samples
     */
    BitMatcher(double markStep, double spaceStep, double bandwidth, double guard) {
        this.guard = guard;
        markTone = new Correlator(markStep);
        spaceTone = new Correlator(spaceStep);
        this.bandwidth = bandwidth;
    }

    void add(long position, double real, double imaginary, double power) {
        markTone.add(position, real, imaginary);
        spaceTone.add(position, real, imaginary);
        energy.add(position, power);
    }

    /** Takes the noise level from the best survivor, so that all are scored alike. */
    void calibrate(Survivor best) {
        expectedResidual = best.fit.residual();
        double density = NOISE_HIDDEN * expectedResidual / bandwidth;
        double floor = best.fit.signalPower() * best.synchroniser.bitLength() / MAX_BIT_SNR;
        weight = 1 / (density > floor ? density : floor);
    }

    /**
     * Scores a bit and offers it to the beam.
     *
     * @param base the survivor's score plus the logarithm of this move's chance
     */
    void offer(Beam beam, int parent, Survivor survivor, Branch.Move move, double slip, double base, double variance) {
        boolean mark = move == Branch.Move.MARK;
        Correlator tone = mark ? markTone : spaceTone;
        double length = survivor.synchroniser.bitLength() - 2 * guard;
        double from = survivor.edge() + slip + guard;
        double real = tone.real.between(from, from + length);
        double imaginary = tone.imaginary.between(from, from + length);
        double heard = energy.between(from, from + length);
        double amplitude = survivor.fit.amplitude(mark);
        double scale = 2 * amplitude * weight;
        double cost = weight * (heard + length * amplitude * amplitude);
        // Allowing for the expected residual keeps survivors comparable when one has heard a bit more than another.
        double allowance = base + weight * length * expectedResidual;
        if (!beam.admits(allowance - temper(cost - scale * Math.sqrt(real * real + imaginary * imaginary)))) {
            return;
        }

        double expectedPhase = survivor.synchroniser.expectedPhase(survivor.wasMark(), mark, slip);
        double turn = tone.step() * (from + length / 2) - expectedPhase;
        double cos = Trigonometry.cos(turn);
        double sin = Trigonometry.sin(turn);
        double inPhase = real * cos - imaginary * sin;
        double quadrature = real * sin + imaginary * cos;
        double prior = 1 / variance;
        double beliefReal = prior + scale * inPhase;
        double beliefImaginary = scale * quadrature;
        double square = beliefReal * beliefReal + beliefImaginary * beliefImaginary;
        double score = allowance - temper(cost - logBesselRatio(square, prior * prior));
        if (beam.admits(score)) {
            Branch branch = beam.insert(parent, move, score);
            branch.slip = slip;
            branch.beliefReal = beliefReal;
            branch.beliefImaginary = beliefImaginary;
            branch.certainty = Math.sqrt(square) + Double.MIN_NORMAL;
            branch.matched = (inPhase * beliefReal + quadrature * beliefImaginary) / (branch.certainty * length);
            branch.heardPower = heard / length;
            branch.ripple = guard == 0
                    ? 0
                    : ripple(tone.step(), length, expectedPhase + Trigonometry.angle(beliefReal, beliefImaginary));
        }
    }

    /**
     * Returns by what share a tone's energy in one bit differs from its mean, given its phase in mid-bit. Only unfiltered
     * samples have this ripple, since they are real and so hold the tone's mirror image too.
     */
    private static double ripple(double step, double length, double phase) {
        return Trigonometry.cos(2 * phase) * Trigonometry.sin(step * length) / (length * Trigonometry.sin(step));
    }

    /** Estimates how much later than {@code edge} the tone changed, from how well each side matches its tone. */
    double lateness(double edge, double length, boolean toMark, Fit fit) {
        double nudge = length / 4;
        return (split(edge, nudge, length, toMark, fit) - split(edge, -nudge, length, toMark, fit)) / 2;
    }

    private double split(double edge, double nudge, double length, boolean toMark, Fit fit) {
        Correlator before = toMark ? spaceTone : markTone;
        Correlator after = toMark ? markTone : spaceTone;
        return before.magnitude(edge - length, edge + nudge) / fit.amplitude(!toMark)
                + after.magnitude(edge + nudge, edge + length) / fit.amplitude(toMark);
    }

    /** Gives the noise a long tail. A click or a codec's slip then makes a bit doubtful, and not surely wrong. */
    private static double temper(double cost) {
        return cost < ORDINARY_COST ? cost : ORDINARY_COST + TAIL * Logarithm.of(1 + (cost - ORDINARY_COST) / TAIL);
    }

    /** Returns ln(I0(a) / I0(b)) from the squares of a and b, to within a tenth. */
    private static double logBesselRatio(double firstSquare, double secondSquare) {
        return Math.sqrt(1 + firstSquare)
                - Math.sqrt(1 + secondSquare)
                - Logarithm.of((1 + firstSquare) / (1 + secondSquare)) / 4;
    }
}
