package org.tipring.modem.fsk;

import org.tipring.modem.FskMeasurement;
import org.tipring.modem.Level;
import org.tipring.modem.Sampling;

/**
 * Measures a carrier while it lasts.
 *
 * <p>What a demodulator leaves unexplained includes the smearing of bit edges by our own filter, about 20 dB down. So
 * noise is measured in steady mark where there is some, as there the signal is one pure tone.
 */
final class Meter {
    /** The stretch of mark in one measurement, and the bits kept clear at each side of it. */
    private static final int MARK_BITS = 16;

    private static final int GUARD_BITS = 6;
    private static final int ENOUGH_MEASUREMENTS = 8;
    private static final double MAX_SNR_DB = 60;

    private final Baseband baseband;
    private double markStep;
    private double spaceStep;
    private double bitLength;
    private double markAmplitude;
    private double spaceAmplitude;
    private int frames;
    private double powerSum;
    private double residualSum;
    private int markMeasurements;
    private double markNoiseSum;
    private double markPowerSum;
    private double markStepSum;
    private double sumReal;
    private double sumImaginary;

    Meter(Baseband baseband) {
        this.baseband = baseband;
    }

    /** Takes the leading demodulator's view, once a frame. */
    void observe(Demodulator leader) {
        Survivor best = leader.best();
        if (best.fit.isInDoubt() && frames > 0) {
            return;
        }
        markStep = best.synchroniser.step(true);
        spaceStep = best.synchroniser.step(false);
        bitLength = best.synchroniser.bitLength();
        markAmplitude = best.fit.amplitude(true);
        spaceAmplitude = best.fit.amplitude(false);
        frames++;
        powerSum += best.fit.power();
        residualSum += best.fit.residual();
        int length = 2 * (int) (MARK_BITS * bitLength / 2);
        if (markMeasurements < ENOUGH_MEASUREMENTS && best.framing.idleBits() >= MARK_BITS + 2 * GUARD_BITS) {
            measureMark((long) (leader.position() - GUARD_BITS * bitLength) - length, length);
        }
    }

    /** Returns whether steady mark has been heard within {@code tolerance} of a tone, with at most so much noise. */
    boolean heardMark(double markHz, double tolerance, double noiseShare) {
        return markMeasurements > 0
                && markNoiseSum < noiseShare * markPowerSum
                && Math.abs(hertz(markStepSum / markMeasurements) / markHz - 1) < tolerance;
    }

    FskMeasurement result(Demodulator leader) {
        double power = powerSum / frames;
        double noise = markMeasurements > 0 ? markNoiseSum / markMeasurements : residualSum / frames;
        double signal = Math.max(power - noise, power / 10);
        double noiseWidthHz = baseband.bandwidth() * Sampling.RATE / baseband.decimation();
        double snrDb = 10 * Math.log10(signal / noise * noiseWidthHz / (Sampling.RATE / 2.0));
        return new FskMeasurement(
                leader.mode(),
                hertz(markMeasurements >= ENOUGH_MEASUREMENTS / 2 ? markStepSum / markMeasurements : markStep),
                hertz(spaceStep),
                Sampling.RATE / (bitLength * baseband.decimation()),
                Level.dbm0(Math.sqrt(signal)),
                20 * Math.log10(markAmplitude / spaceAmplitude),
                snrDb < MAX_SNR_DB ? snrDb : MAX_SNR_DB);
    }

    private void measureMark(long from, int length) {
        int half = length / 2;
        correlate(from, half, markStep);
        double earlyReal = sumReal;
        double earlyImaginary = sumImaginary;
        correlate(from + half, half, markStep);
        double gained = Math.atan2(sumImaginary, sumReal) - Math.atan2(earlyImaginary, earlyReal) - markStep * half;
        double step = markStep + Math.IEEEremainder(gained, 2 * Math.PI) / half;
        double energy = correlate(from, length, step);
        double left = energy - (sumReal * sumReal + sumImaginary * sumImaginary) / length;
        // Amplitude, phase and frequency were fitted, which took one and a half complex degrees of freedom.
        markNoiseSum += Math.max(0, left) / (length - 1.5 / baseband.bandwidth());
        markPowerSum += energy / length;
        markStepSum += step;
        markMeasurements++;
    }

    /** Leaves the correlation with a tone in the two sums, and returns the energy. */
    private double correlate(long from, int length, double step) {
        double stepCos = Math.cos(step);
        double stepSin = Math.sin(step);
        double cos = 1;
        double sin = 0;
        double energy = 0;
        sumReal = 0;
        sumImaginary = 0;
        for (long at = from; at < from + length; at++) {
            double real = baseband.real(at);
            double imaginary = baseband.imaginary(at);
            sumReal += real * cos + imaginary * sin;
            sumImaginary += imaginary * cos - real * sin;
            energy += real * real + imaginary * imaginary;
            double nextCos = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = nextCos;
        }
        return energy;
    }

    private double hertz(double step) {
        return Sampling.hertz(step / baseband.decimation());
    }
}
