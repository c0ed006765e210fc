package org.tipring.core;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable run of octets, each read as 0 to 255, that compares by content. */
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final byte[] octets;

    private Bytes(byte[] octets) {
        this.octets = octets;
    }

    /** Returns the given octets, each of which must be 0 to 255. */
    public static Bytes of(int... octets) {
        ByteWriter writer = new ByteWriter();
        for (int octet : octets) {
            writer.u8(octet);
        }
        return writer.toBytes();
    }

    public static Bytes copyOf(byte[] array) {
        return new Bytes(array.clone());
    }

    public static Bytes copyOf(byte[] array, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, array.length);
        return new Bytes(Arrays.copyOfRange(array, offset, offset + length));
    }

    /**
     * Reads pairs of hex digits in either case, ignoring white space.
     *
     * @throws IllegalArgumentException on any other character, or an odd number of digits
     */
    public static Bytes fromHex(String hex) {
        return new Bytes(HEX.parseHex(hex.replaceAll("\\s", "")));
    }

    /**
     * Returns one octet for each character.
     *
     * @throws IllegalArgumentException if a character is beyond U+00FF
     */
    public static Bytes ofLatin1(String text) {
        return of(text.chars().toArray());
    }

    public int length() {
        return octets.length;
    }

    public boolean isEmpty() {
        return octets.length == 0;
    }

    public int get(int index) {
        return octets[index] & 0xFF;
    }

    /** Returns the octets from {@code from} up to but excluding {@code to}. */
    public Bytes slice(int from, int to) {
        return copyOf(octets, from, to - from);
    }

    public Bytes concat(Bytes tail) {
        return new ByteWriter().bytes(this).bytes(tail).toBytes();
    }

    public boolean startsWith(Bytes prefix) {
        int count = prefix.length();
        return count <= length() && Arrays.equals(octets, 0, count, prefix.octets, 0, count);
    }

    public IntStream stream() {
        return IntStream.range(0, octets.length).map(this::get);
    }

    public byte[] toArray() {
        return octets.clone();
    }

    void copyTo(byte[] target, int offset) {
        System.arraycopy(octets, 0, target, offset, octets.length);
    }

    /** Returns upper-case hex with no spaces. */
    public String toHex() {
        return HEX.formatHex(octets);
    }

    /** Returns one character for each octet, so that {@link #ofLatin1} gives the same bytes back. */
    public String toLatin1() {
        return toText(StandardCharsets.ISO_8859_1);
    }

    public String toText(Charset charset) {
        return new String(octets, charset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(octets, bytes.octets);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(octets);
    }

    /** Returns upper-case hex with a space between octets. */
    @Override
    public String toString() {
        return HEX.withDelimiter(" ").formatHex(octets);
    }
}
