package org.tipring.videotex.minitel;

import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.videotex.Controls;
import org.tipring.videotex.minitel.ScreenModule.Notice;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/** The screen in the mixed and téléinformatique modes: a small subset of ISO 6429, in one colour. */
final class EightyColumnDecoder {
    private static final int COLUMNS = 80;
    private static final int TAB = 8;

    private enum State {
        GROUND,
        ESCAPE,
        CSI,
        SWALLOW_ONE,
        ADDRESS_ROW,
        ADDRESS_COLUMN
    }

    private record Saved(Position place, Style style, boolean french) {
        static final Saved HOME = new Saved(new Position(1, 0), Style.PLAIN, false);
    }

    private final PageMemory<Cell> memory = new PageMemory<>(COLUMNS, Cell.BLANK);
    private final Consumer<Notice> listener;
    private State state = State.GROUND;
    private ControlSequence sequence = new ControlSequence();
    private Style style = Style.PLAIN;
    private boolean french;
    private int addressedRow;
    private Saved saved = Saved.HOME;
    private Saved beforeStatusRow = Saved.HOME;

    EightyColumnDecoder(Consumer<Notice> listener) {
        this.listener = listener;
        memory.setScrolling(true);
    }

    PageMemory<Cell> memory() {
        return memory;
    }

    /** The cursor cannot be hidden in these modes. */
    Screen screen() {
        return Screen.of(Layout.MINITEL_80, memory::get).withCursor(Optional.of(memory.cursor()));
    }

    void accept(int code) {
        if (code == Controls.NUL) {
            return;
        }
        State was = state;
        state = State.GROUND;
        if (code < Controls.SPACE) {
            control(code);
            return;
        }
        switch (was) {
            case GROUND -> character(code);
            case ESCAPE -> escape(code);
            case CSI -> controlSequence(code);
            case SWALLOW_ONE -> {}
            case ADDRESS_ROW -> {
                addressedRow = code - VideotexDecoder.BIAS;
                state = State.ADDRESS_COLUMN;
            }
            case ADDRESS_COLUMN -> enterStatusRow(code - VideotexDecoder.BIAS - 1);
        }
    }

    private void control(int code) {
        switch (code) {
            case Controls.BEL -> listener.accept(Notice.BELL);
            case Controls.BS -> memory.moveTo(memory.row(), memory.column() - 1);
            case Controls.HT -> memory.moveTo(memory.row(), (memory.column() / TAB + 1) * TAB);
            case Controls.LF, Controls.VT, Controls.FF -> {
                if (memory.row() != 0) {
                    memory.feed(1);
                } else if (code == Controls.LF) {
                    restore(beforeStatusRow);
                }
            }
            case Controls.CR -> memory.moveTo(memory.row(), 0);
            case Controls.SO, Controls.SI -> french = code == Controls.SO;
            case Controls.CAN, Controls.SUB -> write(Controls.DEL, '█');
            case Controls.ESC -> state = State.ESCAPE;
            case Controls.SEP -> state = State.SWALLOW_ONE;
            case Controls.US -> state = State.ADDRESS_ROW;
            default -> {}
        }
    }

    private void character(int code) {
        if (code != Controls.DEL) {
            write(code, french ? Repertoire.french(code) : (char) code);
        }
    }

    private void write(int code, char letter) {
        Style shown = memory.row() == 0 ? Style.PLAIN : style;
        memory.write(memory.row(), memory.column(), new Cell(code, new Glyph.Letter(letter), shown, Part.WHOLE));
        if (memory.column() < COLUMNS - 1 || memory.row() == 0) {
            memory.moveTo(memory.row(), memory.column() + 1);
        } else {
            newLine();
        }
    }

    private void escape(int code) {
        if (code == '[') {
            sequence = new ControlSequence();
            state = State.CSI;
        } else if (code < '0') {
            state = State.SWALLOW_ONE;
        } else if (memory.row() != 0) {
            switch (code) {
                case 'D' -> memory.feed(1);
                case 'E' -> newLine();
                case 'M' -> memory.feed(-1);
                case '7' -> saved = new Saved(memory.cursor(), style, french);
                case '8' -> restore(saved);
                case 'c' -> reset();
                default -> {}
            }
        }
    }

    private void controlSequence(int code) {
        if (!sequence.accept(code)) {
            state = State.CSI;
        } else if (sequence.isPrivate()) {
            if (code == '{') {
                listener.accept(Notice.RETURN_TO_VIDEOTEX);
            }
        } else if (memory.row() != 0) {
            memory.obey(sequence);
            switch (code) {
                case 'L', 'M' -> memory.moveTo(memory.row(), 0);
                case 'm' -> selectRendition();
                case 'i' -> listener.accept(Notice.PRINT);
                case 'h', 'l' -> {
                    if (sequence.parameter(0) == 2) {
                        listener.accept(code == 'h' ? Notice.LOCK_KEYBOARD : Notice.UNLOCK_KEYBOARD);
                    }
                }
                default -> {}
            }
        }
    }

    /** Real terminals read only one or two parameters. Reading them all does no harm to a page made for those. */
    private void selectRendition() {
        for (int index = 0; index < sequence.parameterCount(); index++) {
            int parameter = sequence.parameter(index);
            style = switch (parameter) {
                case 0 -> Style.PLAIN;
                case 1, 22 -> style.with(Effect.BOLD, parameter == 1);
                case 4, 24 -> style.with(Effect.UNDERLINED, parameter == 4);
                case 5, 25 -> style.with(Effect.BLINKING, parameter == 5);
                case 7, 27 -> style.with(Effect.INVERSE, parameter == 7);
                default -> style;
            };
        }
    }

    private void enterStatusRow(int column) {
        if (addressedRow == 0 && column >= 0) {
            if (memory.row() != 0) {
                beforeStatusRow = new Saved(memory.cursor(), style, french);
            }
            memory.moveTo(0, column);
        }
    }

    private void newLine() {
        memory.moveTo(memory.row(), 0);
        memory.feed(1);
    }

    private void reset() {
        memory.clear();
        memory.stopInserting();
        saved = Saved.HOME;
        restore(saved);
    }

    private void restore(Saved earlier) {
        memory.moveTo(earlier.place().row(), earlier.place().column());
        style = earlier.style();
        french = earlier.french();
    }
}
