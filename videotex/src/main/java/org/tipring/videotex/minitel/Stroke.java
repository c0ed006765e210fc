package org.tipring.videotex.minitel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Size;

/** The last few codes of a page that is being encoded, with those before and the state that they leave. */
final class Stroke {
    private static final int LONGEST_REPEAT = 63;
    private static final int REPEAT_LENGTH = 2;

    /** No walk that is longer beats an address and setting the attributes again. */
    private static final int LONGEST_WALK = 10;

    /** With the set as index, the final code of the escape sequence that makes it standard again. */
    private static final int[] STANDARD_SET = {0x40, 0x63};

    /**
     * All that bears on what the next codes will cost.
     *
     * @param redefined a bit for each set that is designated as redefined
     * @param last the codes of the character just written; empty after anything else
     * @param repeats how often it has been repeated, counted only as far as makes a difference
     */
    record State(Pen pen, Position cursor, int redefined, Bytes last, int repeats) {}

    private final @Nullable Stroke before;
    private final Bytes codes;
    private final State state;
    private final int length;

    private Stroke(@Nullable Stroke before, Bytes codes, State state, int cost) {
        this.before = before;
        this.codes = codes;
        this.state = state;
        this.length = cost + (before == null ? 0 : before.length);
    }

    static Stroke afterClearing() {
        return new Stroke(null, Bytes.of(Controls.FF), new State(Pen.RESET, new Position(1, 0), 0, Bytes.EMPTY, 0), 1);
    }

    static Bytes address(Position place) {
        return Bytes.of(Controls.US, VideotexDecoder.BIAS + place.row(), VideotexDecoder.BIAS + place.column() + 1);
    }

    State state() {
        return state;
    }

    Pen pen() {
        return state.pen();
    }

    Position cursor() {
        return state.cursor();
    }

    /** Returns the length of the page so far. */
    int length() {
        return length;
    }

    /** Returns the ways to a place: by address, which resets the pen, and if it is near, by steps, which do not. */
    List<Stroke> movesTo(Position place) {
        List<Stroke> moves = new ArrayList<>();
        moves.add(then(address(place), Pen.RESET, place, state.redefined()));
        walk(cursor(), place).ifPresent(steps -> moves.add(then(steps, pen(), place, state.redefined())));
        return moves;
    }

    /** Takes up a pen and writes a glyph at the cursor. */
    Stroke write(Pen wanted, Glyph glyph) {
        ByteWriter changes = new ByteWriter();
        Pen pen = pen().changeTo(wanted, changes);
        Bytes character = codesOf(glyph);
        int redefined = state.redefined();
        boolean sameInEitherSet = character.length() > 1 || character.get(0) == ' ' || character.get(0) == Controls.DEL;
        if (!sameInEitherSet) {
            redefined = designate(redefined, pen.mosaics() ? 1 : 0, glyph instanceof Glyph.Redefined, changes);
        }
        Stroke ready = then(changes.toBytes(), pen, cursor(), redefined);
        int repeats = ready.state.last().equals(character) ? ready.state.repeats() + 1 : 0;
        int cost =
                repeats == 0 ? character.length() : repeatCost(character, repeats) - repeatCost(character, repeats - 1);
        State after =
                new State(pen.afterWriting(glyph), advanced(pen.size()), redefined, character, Math.min(repeats, 2));
        return new Stroke(ready, character, after, cost);
    }

    /** Leaves the terminal with the sets that the next page will expect. */
    Stroke withStandardSets() {
        ByteWriter changes = new ByteWriter();
        int redefined = designate(designate(state.redefined(), 0, false, changes), 1, false, changes);
        return then(changes.toBytes(), pen(), cursor(), redefined);
    }

    /** Returns the page so far, with runs of a character as REP. */
    Bytes toBytes() {
        Deque<Stroke> strokes = new ArrayDeque<>();
        for (Stroke stroke = this; stroke != null; stroke = stroke.before) {
            strokes.addFirst(stroke);
        }
        ByteWriter out = new ByteWriter();
        while (!strokes.isEmpty()) {
            Bytes first = strokes.removeFirst().codes;
            int repeats = 0;
            while (!strokes.isEmpty() && strokes.getFirst().state.repeats() > 0) {
                strokes.removeFirst();
                repeats++;
            }
            out.bytes(first);
            for (; repeats > 0; repeats -= LONGEST_REPEAT) {
                Bytes repeat = Bytes.of(Controls.REP, VideotexDecoder.BIAS + Math.min(repeats, LONGEST_REPEAT));
                out.bytes(repeatCost(first, repeats) < REPEAT_LENGTH ? first : repeat);
            }
        }
        return out.toBytes();
    }

    private Stroke then(Bytes controls, Pen pen, Position cursor, int redefined) {
        return controls.isEmpty()
                ? this
                : new Stroke(this, controls, new State(pen, cursor, redefined, Bytes.EMPTY, 0), controls.length());
    }

    private Position advanced(Size size) {
        int row = cursor().row();
        int column = cursor().column() + size.columns();
        if (column < VideotexPage.COLUMNS || row == 0) {
            return new Position(row, Math.min(column, VideotexPage.COLUMNS - 1));
        }
        return new Position(row + size.rows() > PageMemory.LAST_ROW ? size.rows() : row + size.rows(), 0);
    }

    private static int repeatCost(Bytes character, int repeats) {
        return Math.min(repeats * character.length(), REPEAT_LENGTH);
    }

    private static Bytes codesOf(Glyph glyph) {
        if (glyph instanceof Glyph.Letter letter) {
            return Repertoire.encode(letter.character()).orElse(Bytes.of('?'));
        }
        return Bytes.of(Zone.code(glyph));
    }

    private static int designate(int redefined, int set, boolean wanted, ByteWriter out) {
        if ((redefined >> set & 1) == (wanted ? 1 : 0)) {
            return redefined;
        }
        out.u8(Controls.ESC).u8(RedefinedSets.DESIGNATE + set);
        out.bytes(wanted ? Bytes.of(' ', RedefinedSets.FIRST_SET + set) : Bytes.of(STANDARD_SET[set]));
        return redefined ^ (1 << set);
    }

    private static Optional<Bytes> walk(Position from, Position to) {
        int down = to.row() - from.row();
        int across = to.column() - from.column();
        if (down != 0 && (from.row() == 0 || to.row() == 0)) {
            return Optional.empty();
        }
        boolean returns = 1 + to.column() < Math.abs(across);
        int right = returns ? to.column() : across;
        if (Math.abs(down) + Math.abs(right) > LONGEST_WALK) {
            return Optional.empty();
        }
        return Optional.of(Bytes.ofLatin1((returns ? "\r" : "")
                + steps(down, Controls.LF, Controls.VT)
                + steps(right, Controls.HT, Controls.BS)));
    }

    private static String steps(int count, int forward, int backward) {
        return Character.toString(count < 0 ? backward : forward).repeat(Math.abs(count));
    }
}
