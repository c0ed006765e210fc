package org.tipring.gateway;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;

/**
 * The content of one PDU.
 *
 * @param format MsgFormat or MessageCoding
 * @param hasHeader whether the octets begin with a user data header
 */
public record Piece(int format, boolean hasHeader, Bytes octets) {
    public static final int ASCII = 0;
    public static final int BINARY = 4;
    public static final int UCS2 = 8;

    /** GB18030 in SMGP, and its subset GBK in SGIP. */
    public static final int GB = 15;

    public static final Charset GB18030 = Charset.forName("GB18030");
    public static final int USUAL_SIZE = 140;
    public static final Map<Integer, String> FORMATS =
            Labels.of("ASCII; 3=card write; binary; 8=UCS-2; 15=GB18030; 246=SIM data");

    private static final int HEADER = 6;
    private static final int MOST_PARTS = 255;
    private static final int MOST_PAGES = 99;

    /** Which part of a long message something is; the index counts from 1. */
    public record Part(int reference, int total, int index) {}

    /** Some senders put a concatenation header in and leave TP_udhi out. No text begins as one does. */
    public static Piece received(int format, boolean flagged, Bytes octets) {
        Piece headed = new Piece(format, true, octets);
        boolean looksHeaded =
                format != BINARY && (octets.startsWith(Bytes.of(5, 0, 3)) || octets.startsWith(Bytes.of(6, 8, 4)));
        return flagged || (looksHeaded && headed.part().isPresent()) ? headed : new Piece(format, false, octets);
    }

    /**
     * Cuts a text into pieces of at most {@code size} octets, never within a character.
     *
     * @param format {@link #GB} or {@link #UCS2}, for whatever is not ASCII
     */
    public static List<Piece> split(String text, int format, int size, int reference) {
        int chosen = text.chars().allMatch(letter -> letter < 0x80) ? ASCII : format;
        Bytes whole = Bytes.copyOf(text.getBytes(charset(chosen)));
        if (whole.length() <= size) {
            return List.of(new Piece(chosen, false, whole));
        }
        List<String> parts = cut(text, charset(chosen), size - HEADER, MOST_PARTS);
        return IntStream.range(0, parts.size())
                .mapToObj(index -> new Piece(
                                chosen, false, Bytes.copyOf(parts.get(index).getBytes(charset(chosen))))
                        .numbered(new Part(reference, parts.size(), index + 1)))
                .toList();
    }

    /** Cuts a text into pages that begin like {@code (1/3)}, for SMGP 1.38, which has no headers (annex A.5). */
    public static List<String> pages(String text, int size) {
        if (text.getBytes(GB18030).length <= size) {
            return List.of(text);
        }
        List<String> pages = cut(text, GB18030, size - "(99/99)".length(), MOST_PAGES);
        return IntStream.range(0, pages.size())
                .mapToObj(index -> "(" + (index + 1) + "/" + pages.size() + ")" + pages.get(index))
                .toList();
    }

    /** Returns this, which has no header, with one that numbers it. */
    public Piece numbered(Part part) {
        return new Piece(
                format,
                true,
                Bytes.of(5, 0, 3, part.reference() & 0xFF, part.total(), part.index())
                        .concat(octets));
    }

    /** Returns what follows the header. */
    public Bytes body() {
        return hasHeader && !octets.isEmpty()
                ? octets.slice(Math.min(octets.length(), 1 + octets.get(0)), octets.length())
                : octets;
    }

    public Optional<Part> part() {
        int end = octets.length() - body().length();
        for (int at = 1; at + 2 <= end && at + 2 + octets.get(at + 1) <= end; at += 2 + octets.get(at + 1)) {
            int length = octets.get(at + 1);
            if ((octets.get(at) == 0 && length == 3) || (octets.get(at) == 8 && length == 4)) {
                int reference = octets.get(at + length - 1) | (length == 4 ? octets.get(at + 2) << 8 : 0);
                return Optional.of(new Part(reference, octets.get(at + length), octets.get(at + length + 1)))
                        .filter(part -> part.index() >= 1 && part.index() <= part.total());
            }
        }
        return Optional.empty();
    }

    /** Returns nothing if it is data. Senders often call GB18030 ASCII. */
    public Optional<String> text() {
        return format == ASCII || format == GB || format == UCS2
                ? Optional.of(body().toText(charset(format)))
                : Optional.empty();
    }

    private static Charset charset(int format) {
        return format == UCS2 ? StandardCharsets.UTF_16BE : GB18030;
    }

    private static List<String> cut(String text, Charset charset, int size, int most) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        int used = 0;
        for (int letter : text.codePoints().toArray()) {
            int length = Character.toString(letter).getBytes(charset).length;
            if (used + length > size) {
                parts.add(part.toString());
                part.setLength(0);
                used = 0;
            }
            part.appendCodePoint(letter);
            used += length;
        }
        parts.add(part.toString());
        if (parts.size() > most) {
            throw new IllegalArgumentException("the text needs " + parts.size() + " parts, and may have " + most);
        }
        return parts;
    }
}
