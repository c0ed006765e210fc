package org.tipring.videotex.screen;

/** The eight colours. In a colour's code, bit 0 is red, bit 1 green and bit 2 blue. */
public enum Colour {
    BLACK(0),
    RED(1),
    GREEN(2),
    YELLOW(3),
    BLUE(4),
    MAGENTA(5),
    CYAN(6),
    WHITE(7);

    private static final Colour[] BY_CODE = values();

    private final int code;

    Colour(int code) {
        this.code = code;
    }

    /** Returns the colour in the low three bits of {@code code}. */
    public static Colour of(int code) {
        return BY_CODE[code & 7];
    }

    public int code() {
        return code;
    }
}
