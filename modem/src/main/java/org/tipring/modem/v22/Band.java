package org.tipring.modem.v22;

import java.util.function.DoubleUnaryOperator;
import org.tipring.modem.Sampling;

/** The two channels of the line (V.22bis clause 2.1). */
public enum Band {
    /** The caller sends here. */
    LOW(1200),
    /** The answerer sends here. */
    HIGH(2400);

    /** Both carriers repeat after this many samples. */
    static final int PERIOD = 20;

    private final int carrierHz;

    Band(int carrierHz) {
        this.carrierHz = carrierHz;
    }

    public int carrierHz() {
        return carrierHz;
    }

    Band other() {
        return this == LOW ? HIGH : LOW;
    }

    /** Returns one period of a function of the carrier's phase. */
    float[] carrier(DoubleUnaryOperator wave) {
        float[] samples = new float[PERIOD];
        for (int index = 0; index < PERIOD; index++) {
            samples[index] = (float) wave.applyAsDouble(Sampling.radiansPerSample(carrierHz) * index);
        }
        return samples;
    }
}
