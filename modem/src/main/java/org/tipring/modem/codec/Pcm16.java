package org.tipring.modem.codec;

/** Converts between 16-bit samples and floats with full scale at 1. */
public final class Pcm16 {
    private static final float FULL_SCALE = 32768;

    private Pcm16() {}

    public static float toFloat(short sample) {
        return sample * (1 / FULL_SCALE);
    }

    /** Rounds, and clips what is beyond full scale. */
    public static short toShort(float sample) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sample * FULL_SCALE)));
    }
}
