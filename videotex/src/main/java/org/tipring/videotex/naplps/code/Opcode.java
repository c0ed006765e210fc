package org.tipring.videotex.naplps.code;

import java.util.List;

/** The picture description instructions, in the order of their codes from 2/0 (X3.110 Figure 13). */
public enum Opcode {
    RESET("ff"),
    DOMAIN("fd"),
    TEXT("ffd"),
    TEXTURE("fd"),
    POINT_SET_ABS("*p"),
    POINT_SET_REL("*d"),
    POINT_ABS("*p"),
    POINT_REL("*d"),
    LINE_ABS("*p"),
    LINE_REL("*d"),
    SET_LINE_ABS("*pp"),
    SET_LINE_REL("*pd"),
    ARC("*d"),
    ARC_FILLED("*d"),
    SET_ARC("p*d"),
    SET_ARC_FILLED("p*d"),
    RECT("*d"),
    RECT_FILLED("*d"),
    SET_RECT("*pd"),
    SET_RECT_FILLED("*pd"),
    POLY("*d"),
    POLY_FILLED("*d"),
    SET_POLY("p*d"),
    SET_POLY_FILLED("p*d"),
    FIELD("pd"),
    INCR_POINT("f"),
    INCR_LINE("d"),
    INCR_POLY_FILLED("d"),
    SET_COLOR("*c"),
    WAIT("*f"),
    SELECT_COLOR("ss"),
    BLINK("*sfff");

    /** WAIT's first operand (Figure 28). */
    public static final int WAIT_FORMAT = 0x1C;

    private static final List<Opcode> ALL = List.of(values());

    /** The kinds of operand (5.3.1). A string is whatever follows those that an opcode lists. */
    public enum Operand {
        FIXED,
        SINGLE,
        POINT,
        DISPLACEMENT,
        COLOUR,
        STRING
    }

    /** A letter for each operand. Those after a star repeat. */
    private final String operands;

    Opcode(String operands) {
        this.operands = operands;
    }

    /** Returns the opcode for 2/0 to 3/15. */
    public static Opcode of(int code) {
        return ALL.get(code - 0x20);
    }

    public int code() {
        return 0x20 + ALL.indexOf(this);
    }

    /** Returns the kind of an operand, counted from 0. */
    public Operand operand(int index) {
        int star = operands.indexOf('*');
        if (star < 0 && index >= operands.length()) {
            return Operand.STRING;
        }
        int place = star < 0 || index < star ? index : star + 1 + (index - star) % (operands.length() - star - 1);
        return switch (operands.charAt(place)) {
            case 'f' -> Operand.FIXED;
            case 's' -> Operand.SINGLE;
            case 'p' -> Operand.POINT;
            case 'd' -> Operand.DISPLACEMENT;
            default -> Operand.COLOUR;
        };
    }

    /** Tells whether it is an arc, rectangle or polygon that is filled. */
    public boolean isFilled() {
        return name().endsWith("FILLED");
    }

    /** Tells whether it is a figure whose first operand says where it starts. */
    public boolean setsStart() {
        return this != SET_COLOR && name().startsWith("SET");
    }
}
