package org.tipring.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;

/**
 * The bytes in pasted hex.
 *
 * @param blocks one for each line of plain hex, and one for each whole dump with offsets
 * @param problems the lines that are neither hex, blank nor comments
 */
public record HexText(List<Block> blocks, List<Problem> problems) {
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|(#|//).*|^[^={]*=\\s*(?=\\{)");
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\\\|[^\\s\\h\\u200B,;:{}\\[\\]()\"'`\\u2018-\\u201D\\\\-])[^\\s\\h\\u200B,;:{}\\[\\]()\"'`\\u2018-\\u201D\\\\-]*");
    private static final Pattern NUMBER = Pattern.compile("(?i)(0x|\\\\x|\\$)?(\\p{XDigit}+)(h)?");

    /** Bytes that begin on a line, counted from 1. */
    public record Block(int line, Bytes bytes) {}

    /** Why a line could not be read. */
    public record Problem(int line, int column, String text, String cause) {
        @Override
        public String toString() {
            return "line " + line + ", column " + column + ": " + cause;
        }
    }

    public HexText {
        blocks = List.copyOf(blocks);
        problems = List.copyOf(problems);
    }

    /** Reads hex with any separators and prefixes, C arrays, and the layouts of hexdump, xxd, od, tcpdump and Wireshark. */
    public static HexText parse(String text) {
        List<Block> blocks = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int index = 0; index < lines.size(); ) {
            OffsetDump dump = OffsetDump.read(lines, index);
            if (dump.lineCount() > 0) {
                blocks.add(new Block(index + 1, dump.bytes()));
                index += dump.lineCount();
            } else {
                plainLine(lines.get(index), ++index, blocks, problems);
            }
        }
        return new HexText(blocks, problems);
    }

    /** Returns every block's bytes, run together. */
    public Bytes joined() {
        ByteWriter all = new ByteWriter();
        blocks.forEach(block -> all.bytes(block.bytes()));
        return all.toBytes();
    }

    private static void plainLine(String line, int number, List<Block> blocks, List<Problem> problems) {
        String code = COMMENT.matcher(line)
                .replaceAll(comment -> " ".repeat(comment.group().length()));
        boolean octetsOnly =
                TOKEN.matcher(code).results().allMatch(token -> token.group().length() <= 2);
        ByteWriter bytes = new ByteWriter();
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            Matcher hex = NUMBER.matcher(token.group());
            if (!hex.matches()) {
                int good = hex.lookingAt() ? hex.end(2) : 0;
                String found = Printable.escape(Character.toString(token.group().codePointAt(good)));
                problems.add(new Problem(
                        number, token.start() + good + 1, line, "expected a hex digit, found '" + found + "'"));
                return;
            }
            String digits = hex.group(2);
            boolean unpadded = digits.length() == 1 && (octetsOnly || hex.group(1) != null || hex.group(3) != null);
            if (digits.length() % 2 == 1 && !unpadded) {
                problems.add(new Problem(
                        number, token.start() + 1, line, "an odd number of hex digits (" + digits.length() + ")"));
                return;
            }
            bytes.bytes(Bytes.fromHex(unpadded ? "0" + digits : digits));
        }
        if (bytes.length() > 0) {
            blocks.add(new Block(number, bytes.toBytes()));
        }
    }
}
