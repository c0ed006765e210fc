package org.tipring.sms.smpp;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.sms.message.Joiner;

/**
 * A PDU, explained field by field.
 *
 * @param values the text and the numbers of its fields, by the specification's names
 * @param content short_message, or message_payload
 */
public record SmppPdu(
        long command,
        long status,
        long sequence,
        Map<String, String> values,
        Optional<Bytes> content,
        List<Field> fields) {
    public static final int HEADER = 16;
    /** A message_payload of 64 kB, and the fields around it. */
    public static final int MAX_LENGTH = 70_000;

    private static final int UDH_INDICATOR = 0x40;

    public SmppPdu {
        values = Map.copyOf(values);
        fields = List.copyOf(fields);
    }

    /** Returns the length of the PDU that some octets begin with, if their header is plausible. */
    public static OptionalInt lengthOf(Bytes start) {
        if (start.length() < HEADER) {
            return OptionalInt.empty();
        }
        ByteBuffer header = ByteBuffer.wrap(start.slice(0, HEADER).toArray());
        int length = header.getInt();
        int command = header.getInt();
        boolean known =
                command != 0 && SmppLayouts.COMMANDS.containsKey(command & ~SmppLayouts.RESPONSE & 0xFFFF_FFFFL);
        return known && length >= HEADER && length <= MAX_LENGTH && header.getInt() >>> 16 == 0
                ? OptionalInt.of(length)
                : OptionalInt.empty();
    }

    public static String describeStatus(long status) {
        return String.format(Locale.ROOT, "%02X ", status)
                + SmppLayouts.STATUSES.getOrDefault((int) status, status >= 0x400 ? "the vendor's own" : "reserved");
    }

    /** Reads one whole PDU. */
    public static SmppPdu read(Bytes octets) throws MalformedException {
        return new SmppReader(octets).read();
    }

    public String name() {
        SmppLayouts.Layout layout = SmppLayouts.COMMANDS.get(command & ~SmppLayouts.RESPONSE);
        return layout == null ? "unknown command" : layout.name() + (command > SmppLayouts.RESPONSE ? "_resp" : "");
    }

    /** Returns what the content says, taking the default alphabet to be GSM's; nothing if it is data. */
    public Optional<String> text() {
        try {
            SmppText coded = new SmppText(
                    Integer.parseInt(values.getOrDefault("data_coding", "0")),
                    (Integer.parseInt(values.getOrDefault("esm_class", "0")) & UDH_INDICATOR) != 0,
                    content.orElse(Bytes.EMPTY));
            return Optional.of(Joiner.contentOf(coded.segments(SmppText.DefaultAlphabet.GSM))
                            .text())
                    .filter(text -> !text.isEmpty());
        } catch (MalformedException brokenHeader) {
            return Optional.empty();
        }
    }
}
