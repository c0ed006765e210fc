package org.tipring.videotex.naplps.listing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.ColourValue;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.Opcode;
import org.tipring.videotex.naplps.code.Operands;
import org.tipring.videotex.naplps.draw.Point;

/** Operands as words, both ways. Numeric data is held as the bytes 4/0 to 7/15. */
final class OperandText {
    private static final String RAW = "x:";
    private static final String NUMBER = "[-+]?(?:\\d{1,9}(?:\\.\\d*)?|\\.\\d+)";
    private static final Pattern POINT = Pattern.compile("(" + NUMBER + "),(" + NUMBER + ")");
    private static final Pattern COLOUR = Pattern.compile("#(\\p{XDigit}{6})(?:/([1-8]))?");
    private static final int ADDRESS_BITS = 4;

    private OperandText() {}

    static List<String> write(Opcode opcode, Bytes data, Domain before) {
        List<String> words = new ArrayList<>();
        Domain domain = opcode == Opcode.DOMAIN && !data.isEmpty() ? Domain.of(data.get(0)) : before;
        for (int offset = 0; offset < data.length(); ) {
            int index = words.size();
            Opcode.Operand kind = opcode.operand(index);
            int end = kind == Opcode.Operand.STRING
                    ? data.length()
                    : Math.min(data.length(), offset + domain.lengthOf(kind));
            Bytes operand = data.slice(offset, end);
            String word = describe(opcode, index, operand, domain);
            // An operand that is short, or has bits that its readable form would drop, stays in hex.
            words.add(read(opcode, index, word, domain).equals(operand) ? word : RAW + operand.toHex());
            offset = end;
        }
        return words;
    }

    static Bytes read(Opcode opcode, List<String> words, Domain before) {
        ByteWriter data = new ByteWriter();
        Domain domain = before;
        for (int index = 0; index < words.size(); index++) {
            Bytes operand = read(opcode, index, words.get(index), domain);
            domain = opcode == Opcode.DOMAIN && index == 0 ? Domain.of(operand.get(0)) : domain;
            data.bytes(operand);
        }
        return data.toBytes();
    }

    /** Reads a whole number from 0 to {@code most}. */
    static int number(String word, int most) {
        if (!word.matches("[0-9]{1,8}") || Integer.parseInt(word) > most) {
            throw new IllegalArgumentException("expected a number from 0 to " + most + ", found " + word);
        }
        return Integer.parseInt(word);
    }

    /** Reads at least one byte of hex, each within a range. */
    static Bytes hex(String digits, int least, int most) {
        boolean even =
                !digits.isEmpty() && digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit);
        if (!even || Bytes.fromHex(digits).stream().anyMatch(code -> code < least || code > most)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "expected hex bytes from %02X to %02X, found %s",
                    least,
                    most,
                    digits.isEmpty() ? "none" : digits));
        }
        return Bytes.fromHex(digits);
    }

    private static String describe(Opcode opcode, int index, Bytes operand, Domain domain) {
        Operands bits = new Operands();
        operand.stream().forEach(code -> bits.add(code & 0x3F));
        return switch (opcode.operand(index)) {
            case FIXED -> {
                int value = bits.fixed();
                yield Flags.of(opcode, index).map(flags -> flags.write(value)).orElse(Integer.toString(value));
            }
            case SINGLE -> Integer.toString(bits.single(domain) >> (6 * domain.singleLength() - ADDRESS_BITS));
            case POINT, DISPLACEMENT -> {
                Point point = bits.point(domain);
                yield units(point.x()) + "," + units(point.y());
            }
            case COLOUR ->
                "#"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(bits.colour(domain).stretched(), 6)
                        + (operand.length() < domain.multiLength() ? "/" + operand.length() : "");
            case STRING -> RAW + operand.toHex();
        };
    }

    private static Bytes read(Opcode opcode, int index, String word, Domain domain) {
        if (word.toLowerCase(Locale.ROOT).startsWith(RAW)) {
            return hex(word.substring(RAW.length()), 0x40, 0x7F);
        }
        return switch (opcode.operand(index)) {
            case FIXED ->
                Bytes.of(0x40
                        | Flags.of(opcode, index).map(flags -> flags.read(word)).orElseGet(() -> number(word, 0x3F)));
            case SINGLE -> domain.packAddress(number(word, (1 << ADDRESS_BITS) - 1));
            case POINT, DISPLACEMENT -> {
                Matcher point = match(POINT, word, "coordinates such as 12,-3.5");
                yield domain.pack(
                        Point.ofUnits(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))));
            }
            case COLOUR -> {
                Matcher colour = match(COLOUR, word, "a colour such as #FF8000");
                int length = colour.group(2) == null ? domain.multiLength() : Integer.parseInt(colour.group(2));
                yield ColourValue.of(HexFormat.fromHexDigits(colour.group(1)), length)
                        .pack();
            }
            case STRING ->
                throw new IllegalArgumentException("expected no more operands, or x: and hex, found " + word);
        };
    }

    private static Matcher match(Pattern pattern, String word, String expected) {
        Matcher matcher = pattern.matcher(word);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("expected " + expected + ", found " + word);
        }
        return matcher;
    }

    private static String units(double coordinate) {
        return new BigDecimal(coordinate * Point.UNITS).toPlainString();
    }
}
