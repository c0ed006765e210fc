package org.tipring.modem.line;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.tipring.modem.Bits;
import org.tipring.modem.FskMode;
import org.tipring.modem.Level;
import org.tipring.modem.Sampling;

/** FSK as cheap or odd equipment makes it, written without the modem's own modulator. */
final class Senders {
    private static final int MARGIN = 800;

    private Senders() {}

    /** Keeps the phase, and takes {@code slices} of {@code bits} for each bit so that edges can fall anywhere. */
    static float[] continuous(FskMode mode, Bits bits, int slices) {
        double rate = mode.baud() * slices;
        double[] cycles = new double[bits.length() + 1];
        for (int index = 0; index < bits.length(); index++) {
            cycles[index + 1] = cycles[index] + hertz(mode, bits, index) / rate;
        }
        return render(bits.length() / rate, time -> {
            int index = (int) (time * rate);
            return cycles[index] + hertz(mode, bits, index) * (time - index / rate);
        });
    }

    /** Switches between two oscillators that run freely. */
    static float[] twoOscillators(FskMode mode, Bits bits, Random random) {
        double offset = random.nextDouble();
        return render(bits.length() / mode.baud(), time -> {
            int index = (int) (time * mode.baud());
            return hertz(mode, bits, index) * time + (bits.get(index) ? offset : 0);
        });
    }

    /** Starts its sine afresh at each change of tone. */
    static float[] restarting(FskMode mode, Bits bits) {
        return render(bits.length() / mode.baud(), time -> {
            int first = (int) (time * mode.baud());
            while (first > 0 && bits.get(first - 1) == bits.get(first)) {
                first--;
            }
            return hertz(mode, bits, first) * (time - first / mode.baud());
        });
    }

    private static double hertz(FskMode mode, Bits bits, int index) {
        return bits.get(index) ? mode.markHz() : mode.spaceHz();
    }

    private static float[] render(double seconds, DoubleUnaryOperator cyclesAt) {
        int length = (int) (seconds * Sampling.RATE) - 1;
        float[] samples = new float[length + 2 * MARGIN];
        for (int index = 0; index < length; index++) {
            double cycles = cyclesAt.applyAsDouble((index + 0.3) / Sampling.RATE);
            samples[MARGIN + index] = (float) (Level.amplitude(Lines.LEVEL) * Math.sin(2 * Math.PI * cycles));
        }
        return samples;
    }
}
