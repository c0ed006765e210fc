package org.tipring.videotex.naplps.code;

import java.util.Arrays;

/** What can be designated as G0 to G3 (X3.110 Table 1). */
public enum GraphicSet {
    PRIMARY(0x42),
    SUPPLEMENTARY(0x7C),
    PDI(0x57),
    MOSAIC(0x7D),
    MACRO(0x7A),
    DRCS(0x7B),
    /** Any set that the standard does not define. Its characters do nothing (4.3.2). */
    NULL(0x7E);

    private final int finalCode;

    GraphicSet(int finalCode) {
        this.finalCode = finalCode;
    }

    static GraphicSet designatedBy(int finalCode) {
        return Arrays.stream(values())
                .filter(set -> set.finalCode == finalCode)
                .findFirst()
                .orElse(NULL);
    }

    /** Returns the last byte of the escape sequence that designates it. */
    public int finalCode() {
        return finalCode;
    }

    /** Tells whether it leaves 2/0 and 7/15 to SPACE and DELETE (4.4). */
    public boolean has94() {
        return this == PRIMARY || this == SUPPLEMENTARY;
    }
}
