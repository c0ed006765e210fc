package org.tipring.telemetry.biis;

import java.util.List;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Packing;

/**
 * The body of a telephone call, of short data and of some channel changes (ETS 300 230 figures 14 and 17). Its first
 * hex digit, NCW, counts the blocks after the first. No finer length is sent.
 */
public final class CountedBlocks {
    public static final int MAX_BLOCKS = 16;

    private static final int DIGITS_A_BLOCK = 12;
    private static final int MAX_DIGITS = MAX_BLOCKS * DIGITS_A_BLOCK - 1;

    private CountedBlocks() {}

    /** Returns how many blocks a body that starts with this one has. */
    public static int length(Codeword first) {
        return first.field(1, 4) + 1;
    }

    /** Packs bytes from the fifth bit on, and fills the last block with zeros. */
    public static List<Codeword> ofData(Bytes data) {
        Limits.within("the bytes of short data", data.length(), 0, MAX_DIGITS / 2);
        return pack(data.toHex(), "0");
    }

    /** Packs a number by annex C. */
    public static List<Codeword> ofNumber(String number) {
        if (!number.matches("[0-9*#]*")) {
            throw new IllegalArgumentException("a telephone number has only digits, * and #, unlike '" + number + "'");
        }
        Limits.within("the digits of a telephone number", number.length(), 1, MAX_DIGITS);
        return pack(number.replace('*', 'B').replace('#', 'C'), "F");
    }

    /** Returns everything after NCW as hex digits, of which there is always an odd number. */
    public static String digits(List<Codeword> body) {
        String all = body.stream()
                .map(block -> block.toString().substring(0, DIGITS_A_BLOCK))
                .collect(Collectors.joining());
        return all.isEmpty() ? all : all.substring(1);
    }

    /** Returns the whole bytes after NCW, with whatever filled the last block. */
    public static Bytes data(List<Codeword> body) {
        String digits = digits(body);
        return Bytes.fromHex(digits.substring(0, digits.length() / 2 * 2));
    }

    /** Returns a number without its filler. The reserved digits stay as A, D and E. */
    public static String number(List<Codeword> body) {
        return digits(body).replace("F", "").replace('B', '*').replace('C', '#');
    }

    private static List<Codeword> pack(String digits, String filler) {
        int following = digits.length() / DIGITS_A_BLOCK;
        String filled = Integer.toHexString(following)
                + digits
                + filler.repeat(DIGITS_A_BLOCK - 1 - digits.length() % DIGITS_A_BLOCK);
        return Packing.blocks(Packing.bits(Bytes.fromHex(filled)));
    }
}
