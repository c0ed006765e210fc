package org.tipring.sms.header;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * The look of a stretch of text (clause 9.2.3.24.10.1.1).
 *
 * @param length 0 makes it the default from {@code start} on
 * @param mode an alignment, a size and any styles, or-ed together
 * @param colours the text's in the low four bits and the background's in the high four
 */
public record TextFormat(int start, int length, int mode, OptionalInt colours) implements Element {
    public static final int LEFT = 0x00;
    public static final int CENTRE = 0x01;
    public static final int RIGHT = 0x02;
    public static final int UNALIGNED = 0x03;
    public static final int LARGE = 0x04;
    public static final int SMALL = 0x08;
    public static final int BOLD = 0x10;
    public static final int ITALIC = 0x20;
    public static final int UNDERLINED = 0x40;
    public static final int STRUCK = 0x80;
    static final int ID = 0x0A;

    private static final List<String> ALIGNMENTS = List.of("left", "centred", "right", "default alignment");
    private static final List<String> STYLES =
            List.of("large", "small", "bold", "italic", "underlined", "struck through");
    private static final List<String> COLOURS = List.of(
            "black",
            "dark grey",
            "dark red",
            "dark yellow",
            "dark green",
            "dark cyan",
            "dark blue",
            "dark magenta",
            "grey",
            "white",
            "red",
            "yellow",
            "green",
            "cyan",
            "blue",
            "magenta");

    static TextFormat read(ByteReader reader) throws MalformedException {
        Bytes fixed = reader.take(3, "the start, length and mode");
        OptionalInt colours = reader.hasRemaining() ? OptionalInt.of(reader.u8("the colours")) : OptionalInt.empty();
        return new TextFormat(fixed.get(0), fixed.get(1), fixed.get(2), colours);
    }

    /** Returns the same look for another stretch. */
    public TextFormat over(int newStart, int newLength) {
        return new TextFormat(newStart, newLength, mode, colours);
    }

    @Override
    public int id() {
        return ID;
    }

    @Override
    public Bytes data() {
        return Bytes.of(start, length, mode).concat(Bytes.of(colours.stream().toArray()));
    }

    @Override
    public String describe() {
        List<String> looks = new ArrayList<>(List.of(ALIGNMENTS.get(mode & 3)));
        BitSet.valueOf(new long[] {mode >> 2}).stream().mapToObj(STYLES::get).forEach(looks::add);
        colours.ifPresent(pair -> looks.add(COLOURS.get(pair & 0x0F) + " on " + COLOURS.get(pair >> 4)));
        return (length == 0 ? "text" : length + " characters") + " from " + start + ": " + String.join(", ", looks);
    }
}
