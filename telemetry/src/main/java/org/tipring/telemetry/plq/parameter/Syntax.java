package org.tipring.telemetry.plq.parameter;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;

/** How the bytes of a setting are put into words, and back. */
interface Syntax {
    /** Shows any bytes, even wrong ones: those give words that {@link #parse} refuses. */
    String show(Bytes value, Scale scale);

    /** Returns {@code size} bytes, or as many as a list needs. Throws {@link IllegalArgumentException} if it cannot. */
    Bytes parse(String text, int size, Scale scale);

    /** Returns the words that it is made of, in English, each with its French. */
    default Map<String, String> vocabulary() {
        return Map.of();
    }

    static long toNumber(Bytes bytes) {
        return bytes.stream().asLongStream().reduce(0, (bits, octet) -> bits << 8 | octet);
    }

    static Bytes toBytes(long number, int size) {
        return new ByteWriter().u32be(number & 0xFFFF_FFFFL).toBytes().slice(4 - size, 4);
    }

    static IllegalArgumentException expected(String what, String found) {
        return new IllegalArgumentException("expected " + what + ", found '" + Printable.escape(found) + "'");
    }

    /** Splits a list at commas and spaces. "none" is an empty one. */
    static List<String> words(String text) {
        return Stream.of(text.split("[, ]+", -1))
                .filter(word -> !word.isEmpty() && !isNone(word))
                .toList();
    }

    static boolean isNone(String word) {
        return word.equalsIgnoreCase("none") || word.equalsIgnoreCase("aucun");
    }
}
