package org.tipring.sms.smpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;

/** Walks a PDU by its layout. */
final class SmppReader {
    private static final int MESSAGE_PAYLOAD = 0x0424;
    private static final Set<Integer> TEXT_TAGS = Set.of(0x001D, 0x001E);
    private static final List<String> NUMBER_TYPES = List.of(
            "unknown", "international", "national", "network specific", "subscriber", "alphanumeric", "abbreviated");

    private final List<Field> fields = new ArrayList<>();
    private final Map<String, String> values = new HashMap<>();
    private final Bytes octets;
    private final ByteReader reader;
    private Optional<Bytes> content = Optional.empty();

    SmppReader(Bytes octets) {
        this.octets = octets;
        reader = new ByteReader(octets);
    }

    SmppPdu read() throws MalformedException {
        long length = reader.u32be("command_length");
        if (length != octets.length()) {
            throw new MalformedException(0, length + " octets, as command_length says", octets.length() + " octets");
        }
        long command = reader.u32be("command_id");
        long status = reader.u32be("command_status");
        long sequence = reader.u32be("sequence_number");
        SmppLayouts.Layout layout = SmppLayouts.COMMANDS.get(command & ~SmppLayouts.RESPONSE);
        fields.addAll(List.of(
                Field.of("command_length", Long.toString(length), 0, 4),
                Field.of("command_id", octets.slice(4, 8).toHex(), 4, 4),
                Field.of("command_status", SmppPdu.describeStatus(status), 8, 4),
                Field.of("sequence_number", Long.toString(sequence), 12, 4)));
        boolean response = command >= SmppLayouts.RESPONSE;
        // A refusal comes with its body or without, or with part of it.
        boolean optional = response && (status != 0 || !reader.hasRemaining());
        try {
            if (layout != null) {
                walk(response ? layout.response() : layout.request());
            }
            while (layout != null && reader.hasRemaining()) {
                parameter();
            }
        } catch (MalformedException cutShort) {
            if (!optional) {
                throw cutShort;
            }
        }
        return new SmppPdu(command, status, sequence, values, content, fields);
    }

    private void walk(String layout) throws MalformedException {
        for (String name : layout.split(" +", -1)) {
            if (name.endsWith("$")) {
                text(name.replace("$", ""));
            } else if (!name.isEmpty()) {
                follow(name, octet(name));
            }
        }
    }

    /** Reads whatever a count announces. */
    private void follow(String name, int count) throws MalformedException {
        if (name.equals("sm_length") && count > 0) {
            content = Optional.of(reader.take(count, "short_message"));
            fields.add(Field.of("short_message", count + " octets", reader.offset() - count, count));
        }
        for (int index = 0; index < count && name.equals("number_of_dests"); index++) {
            walk(octet("dest_flag") == 1 ? SmppLayouts.ADDRESS : "dl_name$");
        }
        for (int index = 0; index < count && name.equals("no_unsuccess"); index++) {
            walk(SmppLayouts.ADDRESS);
            fields.add(Field.of(
                    "error_status_code",
                    SmppPdu.describeStatus(reader.u32be("error_status_code")),
                    reader.offset() - 4,
                    4));
        }
    }

    private int octet(String name) throws MalformedException {
        int value = reader.u8(name);
        String meaning = name.endsWith("_ton") && value < NUMBER_TYPES.size()
                ? " " + NUMBER_TYPES.get(value)
                : name.equals("esm_class")
                        ? ((value & 0x3C) == 0 ? " message" : " receipt")
                                + ((value & 0x40) == 0 ? "" : ", with a header")
                        : "";
        values.put(name, Integer.toString(value));
        fields.add(Field.of(
                name,
                (name.matches("esm_class|data_coding|protocol_id|interface_version")
                                ? Bytes.of(value).toHex()
                                : Integer.toString(value))
                        + meaning,
                reader.offset() - 1,
                1));
        return value;
    }

    private void text(String name) throws MalformedException {
        int start = reader.offset();
        while (reader.u8("the end of " + name) != 0) {}
        String text = octets.slice(start, reader.offset() - 1).toLatin1();
        values.put(name, text);
        fields.add(Field.of(name, text, start, reader.offset() - start));
    }

    private void parameter() throws MalformedException {
        int start = reader.offset();
        int tag = reader.u16be("a tag");
        Bytes value = reader.take(reader.u16be("a parameter's length"), "a parameter's value");
        String name = SmppLayouts.TAGS.getOrDefault(
                tag, "tag " + octets.slice(start, start + 2).toHex());
        String shown = TEXT_TAGS.contains(tag)
                ? value.toLatin1().replace("\0", "")
                : tag == MESSAGE_PAYLOAD
                        ? value.length() + " octets"
                        : value.length() <= 2
                                ? Integer.toString(value.stream().reduce(0, (sum, octet) -> sum << 8 | octet))
                                : value.toHex();
        content = tag == MESSAGE_PAYLOAD ? Optional.of(value) : content;
        values.put(name, shown);
        fields.add(Field.of(name, shown, start, reader.offset() - start));
    }
}
