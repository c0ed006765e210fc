package org.tipring.modem.line;

import org.tipring.modem.Level;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;

/**
 * One oscillator whose frequency follows the bits. A bit is seldom a whole number of samples, so the frequency changes
 * between samples: rounding the edges would jitter the phase, which costs a coherent receiver some of its margin.
 */
final class FskModulator {
    /** Keeps rounding in the bit clock from adding a sample at the end. */
    private static final double SLACK_BITS = 1e-9;

    private double phase;

    /** How far into the signal the next sample lies, in bits. */
    private double position;

    void reset() {
        phase = 0;
        position = 0;
    }

    /** Writes up to {@code length} samples and returns how many. */
    int modulate(Signal.Fsk fsk, float[] samples, int offset, int length) {
        double amplitude = Level.amplitude(fsk.levelDbm0());
        double bitsPerSample = 1 / fsk.mode().samplesPerBit();
        int count = 0;
        for (; count < length && !isDone(fsk); count++) {
            samples[offset + count] = (float) (amplitude * Math.sin(phase));
            int bit = (int) position;
            double shareInThisBit = Math.min(1, (bit + 1 - position) / bitsPerSample);
            phase += shareInThisBit * step(fsk, bit) + (1 - shareInThisBit) * step(fsk, bit + 1);
            phase -= phase > Math.PI ? 2 * Math.PI : 0;
            position += bitsPerSample;
        }
        return count;
    }

    /** If all of {@code fsk} is sent, carries the part of a sample that is left over into the next signal. */
    boolean finishIfDone(Signal.Fsk fsk) {
        if (!isDone(fsk)) {
            return false;
        }
        position = Math.max(0, position - fsk.bits().length());
        return true;
    }

    private boolean isDone(Signal.Fsk fsk) {
        return position >= fsk.bits().length() - SLACK_BITS;
    }

    private static double step(Signal.Fsk fsk, int bit) {
        boolean mark = bit >= fsk.bits().length() || fsk.bits().get(bit);
        return Sampling.radiansPerSample(mark ? fsk.mode().markHz() : fsk.mode().spaceHz());
    }
}
