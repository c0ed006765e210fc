package org.tipring.modem.v22;

/** Points to samples: shapes each with the pulse, and puts them on the carrier. */
final class Modulator {
    /** Time is counted in thirds of a sample, of which a symbol has a whole number. */
    private static final int TICKS_PER_SAMPLE = 3;

    private static final int TICKS_PER_SYMBOL = 40;
    private static final int SPAN = 2 * Pulse.REACH;
    private static final float[] SHAPE = new float[SPAN * TICKS_PER_SYMBOL];

    static {
        for (int tick = 0; tick < SHAPE.length; tick++) {
            SHAPE[tick] =
                    (float) (Pulse.at((double) tick / TICKS_PER_SYMBOL - Pulse.REACH) / Math.sqrt(Constellation.POWER));
        }
    }

    private final float[] cosine;
    private final float[] sine;

    /** The symbols that are still sounding, newest first. */
    private final float[] real = new float[SPAN];

    private final float[] imaginary = new float[SPAN];
    private int tick = TICKS_PER_SYMBOL;
    private int phase;

    Modulator(Band band) {
        cosine = band.carrier(Math::cos);
        sine = band.carrier(Math::sin);
    }

    boolean needsSymbol() {
        return tick >= TICKS_PER_SYMBOL;
    }

    void add(int across, int up) {
        System.arraycopy(real, 0, real, 1, SPAN - 1);
        System.arraycopy(imaginary, 0, imaginary, 1, SPAN - 1);
        real[0] = across;
        imaginary[0] = up;
        tick -= TICKS_PER_SYMBOL;
    }

    /** Returns the next sample of a signal that has the power of a sine of peak 1. */
    float next() {
        float inPhase = 0;
        float quadrature = 0;
        for (int age = 0; age < SPAN; age++) {
            float height = SHAPE[age * TICKS_PER_SYMBOL + tick];
            inPhase += height * real[age];
            quadrature += height * imaginary[age];
        }
        float sample = inPhase * cosine[phase] - quadrature * sine[phase];
        tick += TICKS_PER_SAMPLE;
        phase = (phase + 1) % Band.PERIOD;
        return sample;
    }
}
