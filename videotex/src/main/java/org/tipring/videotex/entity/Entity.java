package org.tipring.videotex.entity;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/**
 * A picture entity of ISO/IEC 9281: ESC 70, a coding method, a length, and that many octets of any value.
 *
 * @param mode PM, which tells photographs from sound
 * @param identifier PI, the coding within that mode
 * @param data the picture data entity, whose first octet says what the rest is
 */
public record Entity(int mode, int identifier, Bytes data) {
    public static final int PHOTO = 0x23;
    public static final int AUDIO = 0x24;

    /** Ours. The standard sets no limit. */
    public static final int MAX_LENGTH = 1 << 20;

    static final int DELIMITER = 0x70;

    /** The length comes five bits at a time, in column 6 or 7 while more follow, and in column 4 or 5 at the last. */
    static final int MORE = 0x60;

    static final int LAST = 0x40;

    public Entity {
        if (data.isEmpty() || data.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("an entity holds 1 to " + MAX_LENGTH + " bytes, not " + data.length());
        }
    }

    public Bytes toBytes() {
        ByteWriter octets = new ByteWriter().bytes(Bytes.of(Controls.ESC, DELIMITER, mode, identifier, Controls.DEL));
        int length = data.length();
        for (int shift = (31 - Integer.numberOfLeadingZeros(length)) / 5 * 5; shift >= 0; shift -= 5) {
            octets.u8((shift == 0 ? LAST : MORE) | (length >> shift & 0x1F));
        }
        return octets.bytes(data).toBytes();
    }
}
