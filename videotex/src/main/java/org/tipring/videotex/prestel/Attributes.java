package org.tipring.videotex.prestel;

import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** The codes that set attributes, as a frame stores them. On the line each is ESC and the code plus 40 hex. */
public final class Attributes {
    /** Plus a colour's code. */
    public static final int TEXT = 0x00;

    public static final int FLASH = 0x08;
    public static final int STEADY = 0x09;
    public static final int NORMAL_HEIGHT = 0x0C;
    public static final int DOUBLE_HEIGHT = 0x0D;

    /** Plus a colour's code. */
    public static final int MOSAICS = 0x10;

    public static final int CONCEAL = 0x18;
    public static final int CONTIGUOUS = 0x19;
    public static final int SEPARATED = 0x1A;
    public static final int BLACK_BACKGROUND = 0x1C;
    public static final int NEW_BACKGROUND = 0x1D;
    public static final int HOLD = 0x1E;
    public static final int RELEASE = 0x1F;

    /** What is added to an attribute after ESC. */
    public static final int ESCAPED = 0x40;

    private Attributes() {}

    /** Returns a cell's code as it is sent: an attribute is escaped, and a character is itself. */
    public static Bytes onWire(int code) {
        return code < Controls.SPACE ? Bytes.of(Controls.ESC, ESCAPED + code) : Bytes.of(code);
    }
}
