package org.tipring.telemetry.plq.parameter;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Assumptions;

/** A link's six modem commands (S14.5.6.2), written as {@code dial=ATDT|init=ATM0}. Result codes are in hexadecimal. */
final class ModemStrings {
    /** From the highest bit down. */
    private static final List<String> KINDS = List.of("dial", "answer", "hang-up", "codes", "unbar", "init");

    private ModemStrings() {}

    static Bytes read(ByteReader reader) throws MalformedException {
        ByteWriter value = new ByteWriter();
        for (int entry = 0; entry < KINDS.size(); entry++) {
            value.u8(reader.u8("the kind of a modem command"));
            int length = reader.u8("its length");
            value.u8(length).bytes(reader.take(length, "a modem command"));
        }
        return value.toBytes();
    }

    static Map<String, String> byKind(Bytes value) {
        Map<String, String> commands = new LinkedHashMap<>();
        for (int at = 0; at < value.length(); at += 2 + value.get(at + 1)) {
            int bit = Integer.numberOfLeadingZeros(value.get(at)) - 24;
            String kind = bit < KINDS.size() ? KINDS.get(bit) : "unknown";
            Bytes command = value.slice(at + 2, at + 2 + value.get(at + 1));
            if (!command.isEmpty()) {
                commands.put(
                        kind,
                        kind.equals("codes")
                                ? command.toHex()
                                : command.toText(Assumptions.TEXT).strip());
            }
        }
        return commands;
    }

    static String show(Bytes value) {
        String joined = byKind(value).entrySet().stream()
                .map(command -> command.getKey() + "=" + command.getValue())
                .collect(Collectors.joining("|"));
        return joined.isEmpty() ? "none" : joined;
    }

    static Bytes parse(String text) {
        Map<String, Bytes> commands = new HashMap<>();
        for (String entry : Syntax.isNone(text) ? new String[0] : text.split("\\|", -1)) {
            String[] parts = entry.split("=", 2);
            String kind = parts[0].toLowerCase(Locale.ROOT);
            if (parts.length < 2 || !KINDS.contains(kind) || parts[1].length() > 255) {
                throw Syntax.expected("KIND=COMMAND, where the kind is one of " + String.join(", ", KINDS), entry);
            }
            commands.put(
                    kind,
                    kind.equals("codes") ? Bytes.fromHex(parts[1]) : Syntaxes.parseText(parts[1], parts[1].length()));
        }
        ByteWriter value = new ByteWriter();
        for (int bit = 0; bit < KINDS.size(); bit++) {
            Bytes command = commands.getOrDefault(KINDS.get(bit), Bytes.EMPTY);
            value.u8(0x80 >> bit).u8(command.length()).bytes(command);
        }
        return value.toBytes();
    }
}
