package org.tipring.videotex.naplps.code;

import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;

/** The C0 set and then the C1 set, in the order of their codes (X3.110 Figures 64 and 65). */
public enum Control {
    NUL,
    SOH,
    STX,
    ETX,
    EOT,
    ENQ,
    ACK,
    BEL,
    APB,
    APF,
    APD,
    APU,
    CS,
    APR,
    SO,
    SI,
    DLE,
    DC1,
    DC2,
    DC3,
    DC4,
    NAK,
    SYN,
    ETB,
    CAN,
    SS2,
    SDC,
    ESC,
    APS,
    SS3,
    APH,
    NSR,
    DEF_MACRO,
    DEFP_MACRO,
    DEFT_MACRO,
    DEF_DRCS,
    DEF_TEXTURE,
    END,
    REPEAT,
    REPEAT_TO_EOL,
    REVERSE_VIDEO,
    NORMAL_VIDEO,
    SMALL_TEXT,
    MEDIUM_TEXT,
    NORMAL_TEXT,
    DOUBLE_HEIGHT,
    BLINK_START,
    DOUBLE_SIZE,
    PROTECT,
    EDC1,
    EDC2,
    EDC3,
    EDC4,
    WORD_WRAP_ON,
    WORD_WRAP_OFF,
    SCROLL_ON,
    SCROLL_OFF,
    UNDERLINE_START,
    UNDERLINE_STOP,
    FLASH_CURSOR,
    STEADY_CURSOR,
    CURSOR_OFF,
    BLINK_STOP,
    UNPROTECT;

    private static final List<Control> ALL = List.of(values());
    private static final int SET_SIZE = 32;
    private static final int C1 = 0x80;

    /** Tells whether an octet is in columns 0, 1, 8 or 9. */
    public static boolean isControl(int octet) {
        return (octet & 0x7F) < SET_SIZE;
    }

    /** Returns the control for such an octet. */
    public static Control of(int octet) {
        return ALL.get(octet < C1 ? octet : octet - C1 + SET_SIZE);
    }

    /** Returns the C1 control that ESC and this octet stand for, if they stand for one. */
    public static Optional<Control> afterEscape(int octet) {
        int code = octet & 0x7F;
        return code >= 0x40 && code < 0x60 ? Optional.of(of(code + 0x40)) : Optional.empty();
    }

    /** Returns its code in an 8-bit environment. */
    public int code() {
        int index = ALL.indexOf(this);
        return index < SET_SIZE ? index : index - SET_SIZE + C1;
    }

    public boolean isC1() {
        return compareTo(DEF_MACRO) >= 0;
    }

    /** Returns its coding in a 7-bit environment, which an 8-bit one allows too. */
    public Bytes sevenBit() {
        return isC1() ? Bytes.of(ESC.code(), code() - 0x40) : Bytes.of(code());
    }

    /** Tells whether it belongs to another layer, and may stand within any sequence (6.1.4 to 6.1.6.1). */
    public boolean isTransparent() {
        return compareTo(ACK) <= 0 || (compareTo(DLE) >= 0 && compareTo(ETB) <= 0);
    }

    /** Tells whether it ends the definition of a macro, a DRCS character or a mask (6.2.5). */
    public boolean endsDefinition() {
        return isC1() && compareTo(END) <= 0;
    }
}
