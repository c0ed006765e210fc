package org.tipring.modem.v22;

import org.tipring.modem.Sampling;

/** The shape of a symbol: a root raised cosine with 75 % roll-off (V.22bis clause 2.4), at 600 baud. */
final class Pulse {
    static final int BAUD = 600;
    static final double SAMPLES = (double) Sampling.RATE / BAUD;

    /** How many symbols it lasts on each side of its peak. */
    static final int REACH = 5;

    private static final double ROLL_OFF = 0.75;

    /** The share of the power that is left after a second such filter. */
    static final double MATCHED_POWER = 1 - ROLL_OFF / 4;

    private Pulse() {}

    static int symbols(int milliseconds) {
        return Math.round(milliseconds * BAUD / 1000f);
    }

    /** Returns its height so many symbols from the peak. Its area and its energy are both 1. */
    static double at(double time) {
        if (Math.abs(time) >= REACH) {
            return 0;
        }
        // The formula is 0/0 at three points, and smooth around them.
        double near = time + 1e-7;
        double edge = 4 * ROLL_OFF * near;
        double height = (Math.sin(Math.PI * near * (1 - ROLL_OFF)) + edge * Math.cos(Math.PI * near * (1 + ROLL_OFF)))
                / (Math.PI * near * (1 - edge * edge));
        // Tapered ends keep our own echo, which can be much the louder, out of the other band.
        double taper = Math.max(0, 2 * Math.abs(time) / REACH - 1);
        return height * (1 + Math.cos(Math.PI * taper)) / 2;
    }
}
