package org.tipring.sms;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.alphabet.Septets;

/**
 * A telephone number or an alphanumeric sender (TS 23.040 clause 9.1.2.5).
 *
 * @param plan the numbering plan, 0 to 15; 1 is E.164
 * @param value digits and {@code * # a b c} with no plus sign, or text if the type is alphanumeric
 */
public record Address(Type type, int plan, String value) {
    private static final String NIBBLES = "0123456789*#abc";
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\h().-]");
    private static final Pattern NUMBER = Pattern.compile("\\+?[0-9*#]*");
    private static final int FILLER = 0x0F;
    private static final int E164 = 1;
    private static final int MAX_DIGITS = 20;
    private static final int MAX_SEPTETS = 11;
    private static final List<Type> TYPES = List.of(Type.values());

    /** The type of number, in the order of its codes. */
    public enum Type {
        UNKNOWN,
        INTERNATIONAL,
        NATIONAL,
        NETWORK_SPECIFIC,
        SUBSCRIBER,
        ALPHANUMERIC,
        ABBREVIATED,
        RESERVED
    }

    public Address {
        Objects.checkIndex(plan, 16);
        if (type == Type.ALPHANUMERIC) {
            if (GsmAlphabet.DEFAULT
                    .encode(value)
                    .filter(septets -> septets.length() <= MAX_SEPTETS)
                    .isEmpty()) {
                throw new IllegalArgumentException("a sender's name is at most " + MAX_SEPTETS
                        + " characters of the GSM alphabet, not '" + value + "'");
            }
        } else if (value.length() > MAX_DIGITS || value.chars().anyMatch(digit -> NIBBLES.indexOf(digit) < 0)) {
            throw new IllegalArgumentException("a number is at most " + MAX_DIGITS + " digits, not '" + value + "'");
        }
    }

    /** Reads a number as people write it, with a plus sign if it is international. Other text is a sender's name. */
    public static Address of(String text) {
        String digits = PUNCTUATION.matcher(text).replaceAll("");
        if (!NUMBER.matcher(digits).matches()) {
            return new Address(Type.ALPHANUMERIC, 0, text);
        }
        return digits.startsWith("+")
                ? new Address(Type.INTERNATIONAL, E164, digits.substring(1))
                : new Address(Type.UNKNOWN, E164, digits);
    }

    /** Reads an address whose length counts semi-octets, as in a TPDU. */
    public static Address read(ByteReader reader, String what) throws MalformedException {
        return read(reader, reader.u8("the length of " + what), what);
    }

    /** Reads the type and the value, given how many semi-octets the value has. */
    public static Address read(ByteReader reader, int nibbles, String what) throws MalformedException {
        if (nibbles > MAX_DIGITS) {
            throw new MalformedException(
                    reader.offset() - 1, "at most " + MAX_DIGITS + " digits in " + what, Integer.toString(nibbles));
        }
        int code = reader.u8("the type of " + what);
        Type type = TYPES.get(code >> 4 & 7);
        Bytes octets = reader.take((nibbles + 1) / 2, what);
        if (type == Type.ALPHANUMERIC) {
            return new Address(
                    type, code & 0x0F, GsmAlphabet.DEFAULT.decode(Septets.unpack(octets, 0, nibbles * 4 / 7)));
        }
        StringBuilder digits = new StringBuilder();
        // Where the length is odd but the spare half is no filler, tshark and gammu take it for a digit, and so do we.
        for (int index = 0; index < 2 * octets.length(); index++) {
            int nibble = octets.get(index / 2) >> (4 * (index % 2)) & 0x0F;
            if (nibble != FILLER) {
                digits.append(NIBBLES.charAt(nibble));
            }
        }
        return new Address(type, code & 0x0F, digits.toString());
    }

    /** Returns the length in semi-octets, the type and the value. */
    public Bytes encode() {
        int code = 0x80 | TYPES.indexOf(type) << 4 | plan;
        if (type == Type.ALPHANUMERIC) {
            Bytes septets = GsmAlphabet.DEFAULT.encode(value).orElseThrow();
            return Bytes.of((7 * septets.length() + 3) / 4, code).concat(Septets.pack(Bytes.EMPTY, septets));
        }
        ByteWriter octets = new ByteWriter().u8(value.length()).u8(code);
        for (int index = 0; index < value.length(); index += 2) {
            int high = index + 1 < value.length() ? NIBBLES.indexOf(value.charAt(index + 1)) : FILLER;
            octets.u8(high << 4 | NIBBLES.indexOf(value.charAt(index)));
        }
        return octets.toBytes();
    }

    public String describe() {
        String kind = type.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return this + " (" + (type == Type.UNKNOWN ? "unknown type" : kind)
                + (plan == E164 || plan == 0 ? "" : ", plan " + plan) + ")";
    }

    /** Returns it as people write it. */
    @Override
    public String toString() {
        return type == Type.INTERNATIONAL ? "+" + value : value;
    }
}
