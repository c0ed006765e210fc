package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tipring.videotex.naplps.code.GraphicSet;
import org.tipring.videotex.naplps.code.Repertoire;
import org.tipring.videotex.naplps.code.Token;
import org.tipring.videotex.naplps.draw.Point;

/** Sets characters along the line: accents, repeats and word wrap (X3.110 5.2, 6.2.7). */
final class Typesetter {
    private static final int MOST_MARKS = 4;

    /** No line is longer, unless its characters have no width. */
    private static final int LONGEST_LINE = 512;

    /** A word may be broken after one of these (6.2.7.11). */
    private static final String BREAKS = "!\"$%()[]<>{}^*+-/,.:;=?_~";

    private static final Token.Graphic SPACE = new Token.Graphic(GraphicSet.PRIMARY, ' ');

    private final Cursor cursor;
    private final Lettering lettering;
    private final Fields fields;
    private final Output output;
    private final List<Token.Graphic> marks = new ArrayList<>();
    private final List<Lettering.Cluster> word = new ArrayList<>();
    private Token.@Nullable Graphic last;
    private boolean wrapping;

    /** Whether the last character filled its line. */
    private boolean lineFilled;

    Typesetter(Cursor cursor, Lettering lettering, Fields fields, Output output) {
        this.cursor = cursor;
        this.lettering = lettering;
        this.fields = fields;
        this.output = output;
    }

    void setWrapping(boolean on) {
        wrapping = on;
    }

    void write(Token.Graphic graphic) {
        if (Repertoire.isMark(graphic)) {
            if (marks.size() < MOST_MARKS) {
                marks.add(graphic);
            }
            last = null;
            return;
        }
        Lettering.Cluster cluster = new Lettering.Cluster(List.copyOf(marks), graphic);
        marks.clear();
        last = graphic;
        if (!wrapping || graphic.set() == GraphicSet.MOSAIC) {
            endWord();
            put(cluster);
        } else if (graphic.equals(SPACE)) {
            endWord();
            if (lineFilled) {
                lineFilled = false;
            } else {
                put(cluster);
            }
        } else {
            if (word.size() == LONGEST_LINE || (isBreakable() && Character.isLetter(graphic.code()))) {
                endWord();
            }
            word.add(cluster);
        }
    }

    void repeat(int count) {
        Token.Graphic repeated = last;
        for (int done = 0; repeated != null && done < count && !output.isExhausted(); done++) {
            write(repeated);
        }
    }

    void repeatToEndOfLine() {
        Token.Graphic repeated = last;
        endWord();
        for (int done = 0; repeated != null && !lineFilled && done < LONGEST_LINE && !output.isExhausted(); done++) {
            put(new Lettering.Cluster(List.of(), repeated));
        }
    }

    /** Draws whatever is held back, since something other than text has come. */
    void interrupt() {
        endWord();
        if (!marks.isEmpty()) {
            lettering.draw(new Lettering.Cluster(List.copyOf(marks), SPACE), cursor.style(), cursor.origin());
            marks.clear();
        }
        last = null;
        lineFilled = false;
    }

    private boolean isBreakable() {
        Token.Graphic end = word.size() > 1 ? word.get(word.size() - 1).base() : SPACE;
        return end.set() == GraphicSet.PRIMARY && BREAKS.indexOf(end.code()) >= 0;
    }

    private void endWord() {
        if (word.isEmpty()) {
            return;
        }
        Point toLast = Point.ZERO;
        for (Lettering.Cluster cluster : word.subList(0, word.size() - 1)) {
            toLast = toLast.plus(cursor.style().advance(cluster.widthClass()));
        }
        if (!cursor.hasRoom(toLast) && !cursor.isAtLineStart()) {
            cursor.newLine();
        }
        word.forEach(this::put);
        word.clear();
    }

    private void put(Lettering.Cluster cluster) {
        TextStyle style = cursor.style();
        output.spend(1);
        lettering.draw(cluster, style, cursor.origin());
        if (Repertoire.isText(cluster.base())) {
            fields.written(Repertoire.compose(cluster.marks(), cluster.base()));
        }
        boolean whole = cluster.base().set() == GraphicSet.MOSAIC && style.isProportional();
        lineFilled = cursor.advance(
                (whole ? style.withSpacing(TextStyle.Spacing.ONE) : style).advance(cluster.widthClass()));
    }
}
