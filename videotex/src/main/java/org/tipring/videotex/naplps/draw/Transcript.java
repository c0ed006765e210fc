package org.tipring.videotex.naplps.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the text that is on the screen, for searching and for those who cannot see the picture. */
public final class Transcript implements Consumer<Drawing> {
    private static final int COLUMNS = Point.UNITS;

    /** Letters whose middles are within the same fiftieth of the display are on one line. */
    private static final int ROWS = 50;

    private static final double ROW_HEIGHT = Box.DISPLAY.height() / ROWS;

    /** Gaps are measured in pens, of which a field is about eight wide however narrow its letter. */
    private static final double SPACE_PENS = 4.5;

    private static final double APART_PENS = 13;

    /** Words of one colour that stand together on a line. */
    public record Phrase(String text, Box box, int colour) {}

    private Drawing.@Nullable Letter[] letters = new Drawing.Letter[ROWS * COLUMNS];

    public Transcript() {}

    @Override
    public void accept(Drawing drawing) {
        if (drawing instanceof Drawing.Letter letter) {
            put(letter);
        } else if (drawing instanceof Drawing.Clear) {
            Arrays.fill(letters, null);
        } else if (drawing instanceof Drawing.Block block) {
            erase(block.box());
        } else if (drawing instanceof Drawing.Fill fill
                && fill.tile().isEmpty()
                && fill.outline().size() == 4) {
            Box box = Box.around(fill.outline());
            if (fill.outline().containsAll(box.corners())) {
                erase(box);
            }
        } else if (drawing instanceof Drawing.Scroll scroll) {
            scroll(scroll);
        }
    }

    /** Returns the lines from the top, with one space wherever there is a gap. */
    public List<String> lines() {
        return IntStream.range(0, ROWS)
                .mapToObj(row ->
                        phrases(ROWS - 1 - row).stream().map(Phrase::text).collect(Collectors.joining(" ")))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns the phrases in reading order. */
    public List<Phrase> phrases() {
        return IntStream.range(0, ROWS)
                .boxed()
                .flatMap(row -> phrases(ROWS - 1 - row).stream())
                .toList();
    }

    private List<Phrase> phrases(int row) {
        List<Phrase> phrases = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            Drawing.Letter letter = letters[row * COLUMNS + column];
            if (letter == null || letter.text().isBlank()) {
                continue;
            }
            Box box = letter.box();
            Phrase last = phrases.isEmpty() ? null : phrases.get(phrases.size() - 1);

            double gap = last == null
                    ? 0
                    : (box.left() - last.box().right()) / letter.pen().x();
            boolean spaced = gap > SPACE_PENS;
            if (last == null || gap > APART_PENS || (spaced && letter.colour() != last.colour())) {
                phrases.add(new Phrase(letter.text(), box, letter.colour()));
            } else {
                Box both = new Box(
                        last.box().left(),
                        last.box().bottom(),
                        box.right(),
                        last.box().top());
                phrases.set(
                        phrases.size() - 1,
                        new Phrase(last.text() + (spaced ? " " : "") + letter.text(), both, last.colour()));
            }
        }
        return phrases;
    }

    /** A letter replaces those under it, so that text with a shadow is read once. */
    private void put(Drawing.Letter letter) {
        Box box = letter.box();
        int row = (int) Math.floor((box.bottom() + box.top()) / 2 / ROW_HEIGHT);
        int column = (int) Math.floor((box.left() + box.right()) / 2 * COLUMNS);
        if (row >= 0 && row < ROWS && column >= 0 && column < COLUMNS) {
            erase(box);
            letters[row * COLUMNS + column] = letter;
        }
    }

    private void erase(Box box) {
        Box shown = box.within(Box.DISPLAY);
        int left = (int) Math.round(shown.left() * COLUMNS);
        int right = (int) Math.round(shown.right() * COLUMNS);
        long top = Math.round(shown.top() / ROW_HEIGHT);
        for (int row = (int) Math.round(shown.bottom() / ROW_HEIGHT); row < top && left < right; row++) {
            Arrays.fill(letters, row * COLUMNS + left, row * COLUMNS + right, null);
        }
    }

    private void scroll(Drawing.Scroll scroll) {
        Drawing.@Nullable Letter[] before = letters;
        letters = before.clone();
        erase(scroll.box());
        for (Drawing.Letter letter : before) {
            if (letter != null && scroll.box().contains(letter.box())) {
                Box moved = letter.box().moved(scroll.by());
                if (scroll.box().contains(moved)) {
                    put(new Drawing.Letter(letter.text(), moved, List.of(), letter.pen(), letter.colour()));
                }
            }
        }
    }
}
