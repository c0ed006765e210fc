package org.tipring.modem.v22;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskMode;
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

    /** Returns the band that {@link V22Monitor} gave an event, or nothing for one of the FSK receiver's. */
    public static Optional<Band> of(FskBand heard) {
        return Stream.of(values()).filter(band -> band.asFsk().equals(heard)).findFirst();
    }

    /** Returns it in the terms of line events, so that whatever reads characters need not care what carried them. */
    public FskBand asFsk() {
        return FskBand.of(mode(V22.FAST), mode(V22.SLOW));
    }

    /** Mark and space are the tones that unscrambled ones and zeros make: a quarter turn back or forward each symbol. */
    FskMode mode(int bitRate) {
        String name = (bitRate == V22.FAST ? "V.22bis" : "V.22") + (this == LOW ? " calling" : " answering");
        return new FskMode(name, carrierHz - Pulse.BAUD / 4.0, carrierHz + Pulse.BAUD / 4.0, bitRate);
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
