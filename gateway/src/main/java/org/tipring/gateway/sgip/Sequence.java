package org.tipring.gateway.sgip;

import java.time.Instant;
import org.tipring.core.ByteWriter;
import org.tipring.core.Layout;
import org.tipring.gateway.Beijing;

/**
 * A command's identity (clause 3.4).
 *
 * @param node who made it (clause 3.3); a provider's id exceeds 2^31
 * @param time the decimal number mmddhhmmss
 */
public record Sequence(long node, long time, long counter) {
    public static Sequence of(long node, Instant time, long counter) {
        return new Sequence(node, Beijing.stamp(time), counter & 0xFFFF_FFFFL);
    }

    /** Reads the 24 hex digits of {@link #toString}. */
    public static Sequence parse(String hex) {
        if (!hex.matches("\\p{XDigit}{24}")) {
            throw new IllegalArgumentException("a sequence number has 24 hex digits");
        }
        return new Sequence(
                Long.parseLong(hex, 0, 8, 16), Long.parseLong(hex, 8, 16, 16), Long.parseLong(hex, 16, 24, 16));
    }

    @Override
    public String toString() {
        return new ByteWriter().u32be(node).u32be(time).u32be(counter).toBytes().toHex();
    }

    static Layout.Of<Sequence> layout(String name) {
        String node = name + " node";
        String time = name + " time";
        String counter = name + " counter";
        return at -> new Sequence(
                at.u32(node, Sequence::node), at.u32(time, Sequence::time), at.u32(counter, Sequence::counter));
    }
}
