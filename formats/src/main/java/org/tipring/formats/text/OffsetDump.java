package org.tipring.formats.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** A hex dump whose rows begin with offsets and may end with the same bytes as text. */
record OffsetDump(Bytes bytes, int lineCount) {
    private static final Pattern ROW = Pattern.compile("\\s*(?:0x)?(\\p{XDigit}{4,8})(:?)(?:\\s+(.*))?");
    private static final Pattern GROUP = Pattern.compile("\\G( {0,2}|\\t| - |-)((?:\\p{XDigit}{2}){1,4})(?=[\\s-]|$)");
    private static final int MAX_BYTES = 1 << 24;

    /** Reads the dump that starts on a line; it has no lines if none does. */
    static OffsetDump read(List<String> lines, int first) {
        Matcher opening = ROW.matcher(lines.get(first));
        if (!opening.matches() || opening.group(3) == null) {
            return new OffsetDump(Bytes.EMPTY, 0);
        }
        boolean colon = !opening.group(2).isEmpty();
        boolean octets = opening.group(3).matches("\\p{XDigit}{2}(\\s.*)?");
        // Only od and hexdump write seven digits: od in octal before bytes, hexdump before little-endian words.
        boolean traditional = opening.group(1).length() == 7 && !colon;
        int radix = traditional && octets ? 8 : 16;
        if (!(colon || (opening.group(1).matches("0+") && (octets || traditional)))) {
            return new OffsetDump(Bytes.EMPTY, 0);
        }
        long origin = Long.parseLong(opening.group(1), 16);
        ByteWriter bytes = new ByteWriter();
        Bytes previous = Bytes.EMPTY;
        int line = first;
        for (boolean repeats = false; line < lines.size(); line++) {
            Matcher row = ROW.matcher(lines.get(line));
            if (lines.get(line).strip().equals("*")) {
                repeats = true;
                continue;
            }
            if (!row.matches() || (radix == 8 && !row.group(1).matches("[0-7]+"))) {
                break;
            }
            long offset = Long.parseLong(row.group(1), radix) - origin;
            while (repeats && !previous.isEmpty() && bytes.length() < Math.min(offset, MAX_BYTES)) {
                bytes.bytes(previous);
            }
            repeats = false;
            previous = groups(row.group(3) == null ? "" : row.group(3), traditional && !octets);
            if (previous.isEmpty() && offset >= 0 && offset == bytes.length() - 1) {
                return new OffsetDump(bytes.toBytes().slice(0, (int) offset), line + 1 - first);
            }
            if (offset != bytes.length()) {
                break;
            }
            bytes.bytes(previous);
        }
        return new OffsetDump(bytes.toBytes(), bytes.length() == 0 ? 0 : line - first);
    }

    /** Stops at the text column, which a wider gap sets off than any between bytes but the one in mid-row. */
    private static Bytes groups(String row, boolean swapped) {
        ByteWriter bytes = new ByteWriter();
        for (Matcher group = GROUP.matcher(row); group.find(); ) {
            Bytes value = Bytes.fromHex(group.group(2));
            if (group.group(1).equals("  ") && (bytes.length() != 8 || value.length() > 1)) {
                break;
            }
            bytes.bytes(swapped && value.length() == 2 ? Bytes.of(value.get(1), value.get(0)) : value);
        }
        return bytes.toBytes();
    }
}
