package org.tipring.videotex.naplps.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.Context;
import org.tipring.videotex.naplps.code.GraphicSet;
import org.tipring.videotex.naplps.code.Repertoire;
import org.tipring.videotex.naplps.code.Token;

/** Lists a page's instructions, one to a line, in a form that {@link Assembler} turns back into the same bytes. */
public final class Listing {
    /** The most characters on a line of text. */
    private static final int LONGEST_RUN = 80;

    /** One line, and the bytes that it stands for. */
    public record Line(int offset, Bytes bytes, String text) {}

    private final Bytes page;
    private final Consumer<Line> lines;
    private final Assembler assembler = new Assembler();
    private final List<Token> tokens = new ArrayList<>();
    private int start;
    private int end;

    private Listing(Bytes page, Consumer<Line> lines) {
        this.page = page;
        this.lines = lines;
    }

    /** Gives each line in turn. */
    public static void list(Bytes page, Consumer<Line> lines) {
        Listing listing = new Listing(page, lines);
        new Context(listing::add).write(page);
        listing.endLine();
    }

    /** Returns the whole listing, with the offset before each line. */
    public static String text(Bytes page) {
        StringBuilder text = new StringBuilder();
        list(page, line -> text.append(String.format(Locale.ROOT, "%6d  %s\n", line.offset(), line.text())));
        return text.toString();
    }

    private void add(Token token, int length) {
        if (!tokens.isEmpty() && !joins(tokens.get(0), token)) {
            endLine();
        }
        tokens.add(token);
        end += length;
    }

    private boolean joins(Token first, Token next) {
        if (first instanceof Token.Graphic one && next instanceof Token.Graphic other) {
            boolean alike = Repertoire.isText(one)
                    ? Repertoire.isText(other)
                    : one.set() == other.set() && !Repertoire.isText(other);
            return alike
                    && (tokens.size() < LONGEST_RUN
                            || Repertoire.isMark((Token.Graphic) tokens.get(tokens.size() - 1)));
        }
        return next instanceof Token.Data && (first instanceof Token.Start || first instanceof Token.Data);
    }

    private void endLine() {
        if (tokens.isEmpty()) {
            return;
        }
        Bytes bytes = page.slice(start, end);
        String text = describe();
        if (!gives(text, bytes)) {
            assembler.setEightBit(!assembler.isEightBit());
            if (gives(text, bytes)) {
                lines.accept(new Line(start, Bytes.EMPTY, assembler.isEightBit() ? "BITS 8" : "BITS 7"));
            } else {
                assembler.setEightBit(!assembler.isEightBit());
                text = "BYTES " + bytes + " ; " + text;
            }
        }
        lines.accept(new Line(start, bytes, text));
        assembler.follow(bytes);
        tokens.clear();
        start = end;
    }

    private boolean gives(String text, Bytes bytes) {
        try {
            return assembler.encode(Assembler.words(text)).equals(bytes);
        } catch (IllegalArgumentException unwritable) {
            return false;
        }
    }

    private String describe() {
        Token first = tokens.get(0);
        if (first instanceof Token.Start opening) {
            return line(opening.opcode(), OperandText.write(opening.opcode(), codes(), assembler.domain()).stream());
        } else if (first instanceof Token.Function function) {
            OptionalInt base = Assembler.base(function.control());
            return line(
                    function.control(),
                    function.parameters().stream()
                            .mapToObj(code -> base.isPresent()
                                    ? Integer.toString(code - base.getAsInt())
                                    : Bytes.of(code).toHex()));
        } else if (first instanceof Token.Graphic graphic) {
            return Repertoire.isText(graphic) ? print() : graphic.set() + " " + codes();
        } else if (first instanceof Token.Escape escape) {
            return escape(escape.sequence());
        }
        return first instanceof Token.Data ? GraphicSet.PDI + " " + codes() : "cut short";
    }

    private static String line(Enum<?> name, Stream<String> words) {
        return Stream.concat(Stream.of(Assembler.mnemonic(name)), words).collect(Collectors.joining(" "));
    }

    private static String escape(Bytes sequence) {
        for (GraphicSet set : GraphicSet.values()) {
            int place = sequence.get(0) - (set.has94() ? 0x28 : 0x2C);
            if (sequence.length() == 2
                    && sequence.get(1) == set.finalCode()
                    && place >= (set.has94() ? 0 : 1)
                    && place <= 3) {
                return "DESIGNATE G" + place + " " + set;
            }
        }
        return "ESCAPE " + sequence;
    }

    private String print() {
        String text =
                Repertoire.decode(tokens.stream().map(Token.Graphic.class::cast).toList());
        return "PRINT \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    private Bytes codes() {
        ByteWriter codes = new ByteWriter();
        for (Token token : tokens) {
            if (token instanceof Token.Data data) {
                codes.u8(0x40 | data.bits());
            } else if (token instanceof Token.Graphic graphic) {
                codes.u8(graphic.code());
            }
        }
        return codes.toBytes();
    }
}
