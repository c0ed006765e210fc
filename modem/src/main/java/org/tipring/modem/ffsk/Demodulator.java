package org.tipring.modem.ffsk;

import java.util.Optional;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.Trigonometry;

/** Locks on to a sync word, then follows the phase, the bit clock and its rate from edge to edge. */
final class Demodulator {
    /** The block synchronisation and the last four bits of the preamble. */
    static final int TAIL_BITS = 20;

    /** How far the search's time may be from the word's end, in samples. */
    static final int SLACK = 4;

    /** The share of the power that a perfect word explains. The rest is each edge's spill into its neighbours. */
    private static final double PERFECT_MATCH = 0.8;

    private static final double LEAST_TAIL_MATCH = 0.5;

    private static final double PHASE_GAIN = 0.12;
    private static final double TIMING_GAIN = 0.08;
    private static final double RATE_GAIN = 0.003;
    private static final double LEVEL_GAIN = 0.05;
    private static final double MAX_RATE_ERROR = 0.025;

    /** How well the sound fits a word that ends at a time. */
    private record Fit(double end, double match, double phase, double amplitude) {}

    private final EdgeFilter filter;

    /** The time of the latest edge. */
    private double time;

    private double period;
    private double phase;
    private double amplitude;
    private double edge;
    private double quadrature;
    private int sign;
    private int signBefore;

    Demodulator(History history) {
        filter = new EdgeFilter(history);
    }

    /** Checks that a word ends near a time, and if so makes ready for the bit after it. */
    Optional<FfskListener.Sync> lock(SyncWord word, double near) {
        Fit best = fit(word, near, TAIL_BITS);
        if (best.match() < LEAST_TAIL_MATCH / 2) {
            return Optional.empty();
        }
        for (int shift = -SLACK / 2; shift <= SLACK; shift++) {
            Fit other = fit(word, near + shift, TAIL_BITS);
            best = other.amplitude() > best.amplitude() ? other : best;
        }
        if (best.match() < LEAST_TAIL_MATCH) {
            return Optional.empty();
        }
        train(word, best);
        double match = Math.min(1, fit(word, best.end(), SyncWord.LENGTH).match());
        return Optional.of(new FfskListener.Sync(word, Math.round(time), match));
    }

    double time() {
        return time;
    }

    /** Returns the latest edge: positive or negative for the two ways up. */
    float edge() {
        return (float) edge;
    }

    void advance() {
        measure();
        track(edge < 0 ? -1 : 1);
    }

    /** Correlates the last edges of a word, taking its final edge as positive. */
    private Fit fit(SyncWord word, double end, int bits) {
        double real = 0;
        double imaginary = 0;
        double power = Double.MIN_NORMAL;
        int expected = 1;
        for (int back = 0; back < bits; back++) {
            filter.readAt(end - back * Ffsk.SAMPLES_PER_BIT);
            real += expected * filter.real();
            imaginary += expected * filter.imaginary();
            power += filter.real() * filter.real() + filter.imaginary() * filter.imaginary();
            expected = word.get(SyncWord.LENGTH - 1 - back) ? expected : -expected;
        }
        double explained = (real * real + imaginary * imaginary) / bits;
        return new Fit(
                end,
                explained / power / PERFECT_MATCH,
                Trigonometry.angle(real, imaginary),
                Math.sqrt(explained / bits));
    }

    /** Runs the loops over bits that are known, so that they have settled when the unknown ones begin. */
    private void train(SyncWord word, Fit fit) {
        period = Ffsk.SAMPLES_PER_BIT;
        time = fit.end() - TAIL_BITS * period;
        phase = fit.phase();
        amplitude = fit.amplitude();
        quadrature = 0;
        signBefore = 0;
        int turns = Integer.bitCount(~word.bits() & ((1 << TAIL_BITS) - 1));
        sign = turns % 2 == 0 ? 1 : -1;
        for (int bit = SyncWord.LENGTH - TAIL_BITS; bit < SyncWord.LENGTH; bit++) {
            measure();
            track(word.get(bit) ? sign : -sign);
        }
        edge = sign * Math.max(Math.abs(edge), amplitude);
    }

    private void measure() {
        time += period;
        filter.readAt(time);
        edge = filter.real() * Trigonometry.cos(phase) + filter.imaginary() * Trigonometry.sin(phase);
    }

    /**
     * Steers by the edge before the latest, whose neighbours are now both known. They spill 1/pi into its quadrature,
     * with opposite signs. What is left goes with its own sign if the phase is wrong, and with theirs if the time is.
     */
    private void track(int signAfter) {
        double residue = signBefore == 0 ? 0 : quadrature - (signBefore - signAfter) / Math.PI;
        residue = Double.isNaN(residue) ? 0 : Math.max(-1, Math.min(1, residue));
        double across = filter.imaginary() * Trigonometry.cos(phase) - filter.real() * Trigonometry.sin(phase);
        amplitude += LEVEL_GAIN * (Math.abs(edge) - amplitude);
        quadrature = across / (amplitude + Float.MIN_NORMAL);

        double shift = TIMING_GAIN * residue * (signBefore + signAfter);
        time += shift;
        phase = Trigonometry.wrap(phase + PHASE_GAIN * residue * sign + Ffsk.CENTRE * shift);
        // Tones and bits come from one clock, so a phase that keeps drifting means that the rate is off.
        double rateError = (period - RATE_GAIN * residue * sign) / Ffsk.SAMPLES_PER_BIT - 1;
        period = Ffsk.SAMPLES_PER_BIT * (1 + Math.max(-MAX_RATE_ERROR, Math.min(MAX_RATE_ERROR, rateError)));
        signBefore = sign;
        sign = signAfter;
    }
}
