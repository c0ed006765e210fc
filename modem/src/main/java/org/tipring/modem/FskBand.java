package org.tipring.modem;

import java.util.List;

/**
 * The modes that one receiver listens for at once. They share a part of the spectrum, so only one can be present, and
 * the receiver finds out which.
 *
 * @param wordBits the bits between start and stop: see {@link CharacterFormat#wordBits}
 */
public record FskBand(List<FskMode> modes, int wordBits) {
    /** Where caller ID, fixed-line SMS and videotex pages are sent. */
    public static final FskBand MAIN = of(FskMode.V23, FskMode.BELL_202, FskMode.V23_600);

    public FskBand {
        modes = List.copyOf(modes);
        if (modes.isEmpty() || wordBits < 5 || wordBits > 9) {
            throw new IllegalArgumentException("a band needs at least one mode, and words of 5 to 9 bits");
        }
    }

    /** Returns a band whose words have eight bits, as in 8N1 and 7E1. */
    public static FskBand of(FskMode... modes) {
        return new FskBand(List.of(modes), 8);
    }

    /** Returns bands that cover every standard mode. */
    public static List<FskBand> standard() {
        return List.of(
                MAIN,
                of(FskMode.V23_BACK),
                of(FskMode.V21_CALL),
                of(FskMode.V21_ANSWER),
                of(FskMode.BELL_103_CALL),
                of(FskMode.BELL_103_ANSWER));
    }
}
