package org.tipring.videotex.minitel.terminal;

import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** Status bytes, and the codes that follow SEP to report a change (V.2.8). */
final class Status {
    /** Set in every status byte, to keep it clear of the controls. */
    static final int BASE = 0x40;

    static final int ASK_TO_START_CORRECTION = 0x4A;
    static final int ASK_TO_STOP_CORRECTION = 0x4B;
    static final int MODEM_TURNED = 0x51;
    static final int CARRIER_CHANGED = 0x53;
    static final int PERIPHERAL_CHANGED = 0x54;

    /** In 1981 this acknowledged transparency instead. */
    static final int MODE_CHANGED = 0x56;

    static final int TRANSPARENT = 0x57;
    static final int LINE_RELAY_MOVED = 0x59;
    static final int PRINTING = 0x5C;
    static final int RESET = 0x5E;
    static final int NOW_MIXED = 0x70;
    static final int NOW_VIDEOTEX = 0x71;

    private Status() {}

    /** Returns a status byte with the given bits, from bit 0 up. */
    static int bits(boolean... bits) {
        int status = BASE;
        for (int bit = 0; bit < bits.length; bit++) {
            status |= bits[bit] ? 1 << bit : 0;
        }
        return status;
    }

    /** Returns SEP and a code XY. A PAD takes SEP for flow control, so for one it is ESC 2Y 3X CR, with 2F for 25. */
    static Bytes separator(int code, boolean padX3) {
        int low = code & 0xF;
        return padX3
                ? Bytes.of(Controls.ESC, low == 5 ? 0x2F : 0x20 | low, 0x30 | code >> 4, Controls.CR)
                : Bytes.of(Controls.SEP, code);
    }
}
