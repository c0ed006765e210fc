package org.tipring.callerid.profile;

import java.util.Locale;

/** A unit of measure, with how closely the receiver measures in it on a good line. */
public enum Unit {
    HERTZ("Hz", 2),
    BAUD("bit/s", 2),
    DBM0("dBm0", 0.3),
    DECIBELS("dB", 0.5),
    PER_CENT("%", 0.2),
    BITS("bits", 3),
    MILLISECONDS("ms", 2),
    /** A time to or from ringing, whose edge is known only to a part of its slow cycle. */
    RING_MILLISECONDS("ms", 25);

    private final String symbol;
    private final double uncertainty;

    Unit(String symbol, double uncertainty) {
        this.symbol = symbol;
        this.uncertainty = uncertainty;
    }

    /** Returns how far outside a limit a measurement must be to show a breach. */
    public double uncertainty() {
        return uncertainty;
    }

    public String symbol() {
        return symbol;
    }

    /** Returns a measurement with no more digits than it deserves. */
    public String format(double value) {
        return String.format(Locale.ROOT, uncertainty < 1 ? "%.1f %s" : "%.0f %s", value, symbol);
    }
}
