package org.tipring.modem;

/** Converts between dBm0 and sample values, where a full-scale sine is +3.14 dBm0 (G.711 A-law overload). */
public final class Level {
    private static final double FULL_SCALE_DBM0 = 3.14;

    private Level() {}

    /** Returns the peak of a sine of this level. */
    public static double amplitude(double levelDbm0) {
        return Math.pow(10, (levelDbm0 - FULL_SCALE_DBM0) / 20);
    }

    /** Returns the level of a sine with this peak. */
    public static double dbm0(double amplitude) {
        return 20 * Math.log10(amplitude) + FULL_SCALE_DBM0;
    }
}
