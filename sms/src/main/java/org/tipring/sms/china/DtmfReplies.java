package org.tipring.sms.china;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/** Replies as digits (clause 6.2.2). They have no checksum, so only their form and length are checked. */
public final class DtmfReplies {
    public static final String RECEIVED = "D1";
    public static final String DAMAGED = "D0";

    /** The digit for each nibble of a coded reply, which begins with a plain B. */
    private static final String NIBBLES = "D1234567890*#ABC";

    private static final Map<String, Reply> RESULTS =
            Map.of("AA", Reply.DONE, "A0", Reply.NO_SUCH_STORE, "A1", Reply.STORE_FULL, "A4", Reply.FAILED);

    private DtmfReplies() {}

    /** Returns no digits where the standard gives none: for a refusal of anything but a download. */
    public static String encode(Order order, Reply reply) {
        if (order instanceof Download) {
            return RESULTS.entrySet().stream()
                    .filter(result -> result.getValue().equals(reply))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse("A4");
        }
        if (!order.hasReply() || !reply.isDone()) {
            return "";
        }
        Bytes octets =
                order instanceof Order.Fetch ? Bytes.of(reply.data().length()).concat(reply.data()) : reply.data();
        return octets.stream()
                .mapToObj(octet -> "" + NIBBLES.charAt(octet >> 4) + NIBBLES.charAt(octet & 0x0F))
                .collect(Collectors.joining("", "B", ""));
    }

    /** Reads a whole reply, with or without the D1 before it. */
    public static Optional<Reply> decode(Order order, String digits) {
        String reply = digits.replaceFirst("^D?1?", "");
        if (order instanceof Download) {
            return Optional.ofNullable(RESULTS.get(reply));
        }
        if (!reply.startsWith("B") || reply.length() < 3 || reply.length() % 2 == 0) {
            return Optional.empty();
        }
        Bytes octets = Bytes.of(IntStream.range(0, reply.length() / 2)
                .map(index -> NIBBLES.indexOf(reply.charAt(2 * index + 1)) << 4
                        | NIBBLES.indexOf(reply.charAt(2 * index + 2)))
                .toArray());
        boolean counted =
                order instanceof Order.Fetch || (order instanceof Prompt prompt && prompt.type() >= Prompt.CHOICES);
        int expected = counted ? 1 + octets.get(0) : order instanceof Order.Query ? 4 : 1;
        return octets.length() == expected
                ? Optional.of(Reply.of(order instanceof Order.Fetch ? octets.slice(1, expected) : octets))
                : Optional.empty();
    }
}
