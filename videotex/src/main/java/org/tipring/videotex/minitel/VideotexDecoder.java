package org.tipring.videotex.minitel;

import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Glyph;

/** Finds the sequences in a stream of videotex codes, and applies each to the page. */
final class VideotexDecoder {
    /** Counts, rows and columns are sent with this added, to keep them clear of the controls. */
    static final int BIAS = 0x40;

    // Either of these three codes in a row ends screen transparency.
    private static final int RETURN_TO_ISO_2022 = 0x1B2540;

    private static final int END_OF_TRANSPARENCY = 0x1B2F3F;
    /** Selects the Minitel's own syntax, which a terminal with photographs must understand (ETS 300 177 5.1). */
    private static final int DATA_SYNTAX_II = 0x1B2544;

    private static final int WHOLE_SCREEN_ATTRIBUTE = 0x2320;

    private enum State {
        GROUND,
        ESCAPE,
        INTERMEDIATES,
        CSI,
        SWALLOW_ONE,
        REPEAT,
        SUPPLEMENT,
        ACCENTED,
        ADDRESS_ROW,
        ADDRESS_COLUMN,
        LOADING,
        TRANSPARENT
    }

    private final VideotexPage page;
    private final Model model;
    private final Runnable bell;
    private State state = State.GROUND;
    private ControlSequence sequence = new ControlSequence();

    /** The earlier codes of the sequence in hand, the latest in the low byte. */
    private int held;

    private int lastCode = Controls.SPACE;
    private char lastSupplement;

    VideotexDecoder(VideotexPage page, Model model, Runnable bell) {
        this.page = page;
        this.model = model;
        this.bell = bell;
    }

    void reset() {
        state = State.GROUND;
    }

    void accept(int code) {
        if (code == Controls.NUL) {
            return;
        }
        state = code < Controls.SPACE && state != State.TRANSPARENT ? control(code) : next(code);
    }

    /** A control code abandons any sequence, and is obeyed. */
    private State control(int code) {
        return switch (code) {
            case Controls.ESC -> State.ESCAPE;
            case Controls.REP -> State.REPEAT;
            case Controls.SEP, Controls.SS3 -> State.SWALLOW_ONE;
            case Controls.US -> State.ADDRESS_ROW;
            // Many pages of the 1980s have SYN where the standard has SS2.
            case Controls.SS2, Controls.SYN -> page.isInMosaics() ? State.GROUND : State.SUPPLEMENT;
            case Controls.BEL -> done(bell);
            default -> done(() -> page.control(code));
        };
    }

    private State next(int code) {
        return switch (state) {
            case GROUND -> character(code, '\0');
            case ESCAPE -> escape(code);
            case INTERMEDIATES -> code < '0' ? hold(code, State.INTERMEDIATES) : done(() -> finishEscape(code));
            case CSI -> sequence.accept(code) ? done(() -> page.memory().obey(sequence)) : State.CSI;
            case SWALLOW_ONE -> State.GROUND;
            case REPEAT -> repeat(code - BIAS);
            case SUPPLEMENT -> supplement(code);
            case ACCENTED -> accented(code);
            case ADDRESS_ROW -> addressRow(code);
            case ADDRESS_COLUMN -> done(() -> address(held, code));
            case LOADING -> page.redefinedSets().accept(code) ? State.LOADING : State.GROUND;
            case TRANSPARENT -> transparent(code);
        };
    }

    private State escape(int code) {
        held = 0;
        if (code == '%') {
            held = Controls.ESC;
            return hold(code, State.TRANSPARENT);
        }
        if (code == '[') {
            sequence = new ControlSequence();
            return State.CSI;
        }
        if (code < '0') {
            return hold(code, State.INTERMEDIATES);
        }
        // ESC 35, 36 and 37 start, stop and pause the device that the next code names.
        return code >= 0x35 && code <= 0x37 ? State.SWALLOW_ONE : done(() -> page.attribute(code));
    }

    private void finishEscape(int code) {
        if (held == WHOLE_SCREEN_ATTRIBUTE && (code == 'X' || code == '_')) {
            page.setMasking(code == 'X');
        }
        for (int set = 0; set <= 1 && model.hasRedefinableCharacters(); set++) {
            if (held == RedefinedSets.DESIGNATE + set) {
                page.designate(set, false);
            } else if (held == ((RedefinedSets.DESIGNATE + set) << 8 | ' ') && code == RedefinedSets.FIRST_SET + set) {
                page.designate(set, true);
            }
        }
    }

    private State transparent(int code) {
        hold(code, State.TRANSPARENT);
        boolean ours = held == DATA_SYNTAX_II && model.showsPhotographs();
        return ours || held == RETURN_TO_ISO_2022 || held == END_OF_TRANSPARENCY ? State.GROUND : State.TRANSPARENT;
    }

    private State addressRow(int code) {
        if (code == RedefinedSets.LOAD && model.hasRedefinableCharacters()) {
            page.redefinedSets().beginLoad();
            return State.LOADING;
        }
        held = code;
        return State.ADDRESS_COLUMN;
    }

    /** Old pages give the row as two decimal digits, and mean its first column. */
    private void address(int first, int second) {
        if (Character.isDigit(first) && Character.isDigit(second)) {
            page.address(10 * (first - '0') + second - '0', 0);
        } else {
            page.address(first - BIAS, second - BIAS - 1);
        }
    }

    private State supplement(int code) {
        if (Repertoire.isAccent(code)) {
            held = code;
            return State.ACCENTED;
        }
        char sign = Repertoire.sign(code);
        return character(code, model.draws(sign) ? sign : '_');
    }

    private State accented(int code) {
        char letter = Repertoire.accented(held, code);
        return character(code, model.draws(letter) ? letter : '\0');
    }

    private State character(int code, char supplement) {
        lastCode = code;
        lastSupplement = supplement;
        return repeat(1);
    }

    private State repeat(int count) {
        for (int written = 0; written < count; written++) {
            if (lastSupplement == '\0' || page.isInMosaics()) {
                page.write(lastCode);
            } else {
                page.write(new Glyph.Letter(lastSupplement));
            }
        }
        return State.GROUND;
    }

    private State hold(int code, State next) {
        held = (held << 8 | code) & 0xFFFFFF;
        return next;
    }

    private static State done(Runnable action) {
        action.run();
        return State.GROUND;
    }
}
