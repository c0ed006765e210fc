package org.tipring.modem.ffsk;

import java.time.Duration;
import org.tipring.modem.Bits;
import org.tipring.modem.FskMode;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;

/** The modem's constants, and its sending half. */
public final class Ffsk {
    /** ETS 300 230 clause 5.1.1. */
    public static final FskMode MODE = new FskMode("FFSK 1200", 1200, 1800, 1200);

    static final double SAMPLES_PER_BIT = MODE.samplesPerBit();

    /** The phase that the centre of the band gains in one sample. */
    static final double CENTRE = Sampling.radiansPerSample(1500);

    private Ffsk() {}

    /** Returns bits as sound. It starts at a zero crossing, and so does each bit. */
    public static Signal signal(Bits bits, double levelDbm0) {
        return new Signal.Fsk(MODE, bits, levelDbm0);
    }

    /** Returns how long this many bits last. */
    public static Duration duration(int bits) {
        return Duration.ofSeconds(bits).dividedBy(1200);
    }

    /** Returns how many samples this many bits last, rounded up. */
    public static long samples(int bits) {
        return (long) Math.ceil(bits * SAMPLES_PER_BIT);
    }
}
