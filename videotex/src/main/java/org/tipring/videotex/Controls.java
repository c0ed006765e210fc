package org.tipring.videotex;

/** The control codes of ISO 646, under the names that videotex gives them. */
public final class Controls {
    public static final int NUL = 0x00;
    public static final int SOH = 0x01;
    public static final int EOT = 0x04;
    public static final int ENQ = 0x05;
    public static final int BEL = 0x07;
    public static final int BS = 0x08;
    public static final int HT = 0x09;
    public static final int LF = 0x0A;
    public static final int VT = 0x0B;
    public static final int FF = 0x0C;
    public static final int CR = 0x0D;
    public static final int SO = 0x0E;
    public static final int SI = 0x0F;
    public static final int DLE = 0x10;

    /** Cursor on. */
    public static final int CON = 0x11;

    /** Repeat the last character. */
    public static final int REP = 0x12;

    /** Introduces a function key or a change of state. */
    public static final int SEP = 0x13;

    /** Cursor off. */
    public static final int COFF = 0x14;

    public static final int NAK = 0x15;
    public static final int SYN = 0x16;
    public static final int CAN = 0x18;

    /** Introduces an accent or a sign of the G2 set. */
    public static final int SS2 = 0x19;

    public static final int SUB = 0x1A;
    public static final int ESC = 0x1B;
    public static final int SS3 = 0x1D;

    /** Cursor home. */
    public static final int RS = 0x1E;

    /** Introduces a cursor address. */
    public static final int US = 0x1F;

    /** The first code that is not a control. */
    public static final int SPACE = 0x20;

    public static final int DEL = 0x7F;

    private Controls() {}
}
