package org.tipring.telemetry.plq;

import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;

/** The zeros that fill the last block, which a sender that does not count its bytes exactly leaves in. */
public final class Padding {
    private Padding() {}

    public static boolean isAllThatIsLeft(Bytes data, ByteReader reader) {
        return reader.remaining() < 6
                && data.slice(reader.offset(), data.length()).stream().allMatch(octet -> octet == 0);
    }
}
