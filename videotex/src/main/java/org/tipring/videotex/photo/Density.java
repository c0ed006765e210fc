package org.tipring.videotex.photo;

/** How many of a picture's pixels go to one of a Minitel's dots (7.3.3.3, table 21). */
public enum Density {
    /** 320 by 240. */
    CIF(5, 1, 1),
    /** 320 by 480. */
    CCIR_211(3, 1, 2),
    /** 640 by 480. */
    CCIR_422(1, 2, 2);

    private final int code;
    private final int across;
    private final int down;

    Density(int code, int across, int down) {
        this.code = code;
        this.across = across;
        this.down = down;
    }

    /** Returns a header's. Pixels to the inch say nothing of a screen, and are shown as CIF. */
    public static Density of(PhotoHeader header) {
        int form = header.values(ParameterType.PID).size() == 1 ? header.integer(ParameterType.PID, 0) : CIF.code;
        return switch (form) {
            case 1, 2 -> CCIR_422;
            case 3, 4 -> CCIR_211;
            default -> CIF;
        };
    }

    public int across() {
        return across;
    }

    public int down() {
        return down;
    }

    /** Returns the PID that names it, for 625 lines. */
    Parameter parameter() {
        return ParameterType.PID.of(Value.enumeration(code));
    }
}
