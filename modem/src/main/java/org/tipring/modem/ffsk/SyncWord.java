package org.tipring.modem.ffsk;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * Sixteen bits of block synchronisation, with the sixteen alternating bits that come before them (ETS 300 230 clauses
 * 5.4 and 5.5).
 *
 * @param bits all 32, the first sent highest
 */
public record SyncWord(int bits) {
    public static final int LENGTH = 32;

    /** BIIS 1200, and the control channel of French MPT 1327. */
    public static final SyncWord BIIS = new SyncWord(0xAAAA_B433);

    /** BIIS 1200 with the convolutional code, and the traffic channels of French MPT 1327. */
    public static final SyncWord BIIS_INVERSE = new SyncWord(0x5555_4BCC);

    public static final SyncWord MPT_CONTROL = new SyncWord(0xAAAA_C4D7);

    public static final SyncWord MPT_TRAFFIC = new SyncWord(0xAAAA_3B28);

    /** Returns every word named in this class. */
    public static List<SyncWord> standard() {
        return List.of(BIIS, BIIS_INVERSE, MPT_CONTROL, MPT_TRAFFIC);
    }

    /** Returns a bit, counting from 0 for the first sent. */
    public boolean get(int index) {
        return bits << Objects.checkIndex(index, LENGTH) < 0;
    }

    /** Returns the block synchronisation alone, as four hex digits. */
    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().toHexDigits((short) bits);
    }
}
