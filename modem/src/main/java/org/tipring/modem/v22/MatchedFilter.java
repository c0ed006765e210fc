package org.tipring.modem.v22;

/** Moves a band down to zero frequency, and filters it with the sender's pulse at any moment between samples. */
final class MatchedFilter {
    private static final int LENGTH = (int) Math.ceil(2 * Pulse.REACH * Pulse.SAMPLES) + 1;
    private static final int FRACTIONS = 16;
    private static final float[][] TAPS = new float[FRACTIONS + 1][LENGTH];

    /** No sample of a line is this large. One that is, or is not a number, would spoil every average for good. */
    private static final float ABSURD = 16;

    static {
        for (int fraction = 0; fraction <= FRACTIONS; fraction++) {
            for (int tap = 0; tap < LENGTH; tap++) {
                double fromPeak = tap - LENGTH / 2.0 + (double) fraction / FRACTIONS;
                TAPS[fraction][tap] = (float) (2 * Pulse.at(fromPeak / Pulse.SAMPLES) / Pulse.SAMPLES);
            }
        }
    }

    private final float[] cosine;
    private final float[] sine;

    /** Each sample is stored twice, so that the latest are always side by side. */
    private final float[] inPhase = new float[2 * LENGTH];

    private final float[] quadrature = new float[2 * LENGTH];
    private int oldest;
    private int phase;

    MatchedFilter(Band band) {
        cosine = band.carrier(Math::cos);
        sine = band.carrier(Math::sin);
    }

    void add(float heard) {
        float sample = Math.abs(heard) < ABSURD ? heard : 0;
        inPhase[oldest] = sample * cosine[phase];
        inPhase[oldest + LENGTH] = inPhase[oldest];
        quadrature[oldest] = -sample * sine[phase];
        quadrature[oldest + LENGTH] = quadrature[oldest];
        oldest = oldest + 1 == LENGTH ? 0 : oldest + 1;
        phase = phase + 1 == Band.PERIOD ? 0 : phase + 1;
    }

    /** Stores the output as it was {@code samplesAgo}, from 0 to 1. A tone at the carrier gives its own peak. */
    void read(double samplesAgo, float[] real, float[] imaginary, int index) {
        float[] taps = TAPS[(int) Math.round(samplesAgo * FRACTIONS)];
        float across = 0;
        float up = 0;
        for (int tap = 0; tap < LENGTH; tap++) {
            across += taps[tap] * inPhase[oldest + tap];
            up += taps[tap] * quadrature[oldest + tap];
        }
        real[index] = across;
        imaginary[index] = up;
    }
}
