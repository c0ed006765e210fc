package org.tipring.modem;

import java.util.List;

/**
 * A frequency-shift modem: two tones and a rate.
 *
 * @param markHz the tone for 1, which is also the idle tone
 * @param spaceHz the tone for 0
 */
public record FskMode(String name, double markHz, double spaceHz, double baud) {
    /** V.23 clause 2, mode 2. */
    public static final FskMode V23 = new FskMode("V.23", 1300, 2100, 1200);

    /** V.23 clause 2, mode 1. */
    public static final FskMode V23_600 = new FskMode("V.23 600", 1300, 1700, 600);

    /** V.23 clause 4, which runs against the main channel. */
    public static final FskMode V23_BACK = new FskMode("V.23 back channel", 390, 450, 75);

    public static final FskMode BELL_202 = new FskMode("Bell 202", 1200, 2200, 1200);

    /** V.21 channel 1, which the caller sends. */
    public static final FskMode V21_CALL = new FskMode("V.21 calling", 980, 1180, 300);

    /** V.21 channel 2, which the answerer sends. */
    public static final FskMode V21_ANSWER = new FskMode("V.21 answering", 1650, 1850, 300);

    public static final FskMode BELL_103_CALL = new FskMode("Bell 103 calling", 1270, 1070, 300);

    public static final FskMode BELL_103_ANSWER = new FskMode("Bell 103 answering", 2225, 2025, 300);

    public FskMode {
        double nyquistHz = Sampling.RATE / 2.0;
        if (!(markHz > 0 && markHz < nyquistHz && spaceHz > 0 && spaceHz < nyquistHz) || markHz == spaceHz) {
            throw new IllegalArgumentException(
                    "FSK needs two different tones below 4000 Hz, not " + markHz + " and " + spaceHz);
        }
        if (!(baud >= 10 && baud <= 2400)) {
            throw new IllegalArgumentException("the rate must be 10 to 2400 baud, not " + baud);
        }
    }

    /** Returns every mode named in this class. */
    public static List<FskMode> standard() {
        return List.of(V23, BELL_202, V23_600, V23_BACK, V21_CALL, V21_ANSWER, BELL_103_CALL, BELL_103_ANSWER);
    }

    /** Returns this mode as a sender that is out of adjustment makes it; 0.01 is one per cent high. */
    public FskMode detuned(double markError, double spaceError, double baudError) {
        return new FskMode(name, markHz * (1 + markError), spaceHz * (1 + spaceError), baud * (1 + baudError));
    }

    public double samplesPerBit() {
        return Sampling.RATE / baud;
    }
}
