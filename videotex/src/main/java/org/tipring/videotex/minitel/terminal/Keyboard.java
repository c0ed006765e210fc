package org.tipring.videotex.minitel.terminal;

import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.minitel.Repertoire;
import org.tipring.videotex.minitel.ScreenModule.Mode;

/** The keyboard module (V.1.2): which codes each key sends in each of its modes. */
final class Keyboard {
    // The modes of START_KEYBOARD and STOP_KEYBOARD.
    private static final int EXTENDED = 0x41;
    private static final int C0_CURSOR_KEYS = 0x43;

    private boolean lowerCase;
    private boolean extended;
    private boolean c0CursorKeys;
    private boolean locked;

    /** Takes the standard settings for a mode of the screen. */
    void reset(Mode mode) {
        lowerCase = mode != Mode.VIDEOTEX;
        extended = mode != Mode.VIDEOTEX;
        c0CursorKeys = false;
        locked = false;
    }

    boolean isLowerCase() {
        return lowerCase;
    }

    void setLowerCase(boolean on) {
        lowerCase = on;
    }

    void setLocked(boolean on) {
        locked = on;
    }

    /** Starts or stops a mode, and tells whether there is such a one. */
    boolean set(int mode, boolean on) {
        extended = mode == EXTENDED ? on : extended;
        c0CursorKeys = mode == C0_CURSOR_KEYS ? on : c0CursorKeys;
        return mode == EXTENDED || mode == C0_CURSOR_KEYS;
    }

    int status() {
        return Status.bits(extended, false, c0CursorKeys);
    }

    /** Returns nothing for a key that is dead in the present mode. */
    Bytes codes(Key key, Mode mode, boolean padX3) {
        if (locked) {
            return Bytes.EMPTY;
        }
        if (key instanceof FunctionKey function) {
            return mode == Mode.TELEINFORMATIQUE
                    ? function.ansiCodes().orElse(Bytes.EMPTY)
                    : Status.separator(function.code(), padX3);
        }
        if (key instanceof EditingKey editing) {
            return extended || editing == EditingKey.ENTER ? editing.codes(c0CursorKeys) : Bytes.EMPTY;
        }
        return key instanceof Key.Typed typed ? character(typed.character(), mode) : Bytes.EMPTY;
    }

    private Bytes character(char character, Mode mode) {
        if (character < Controls.SPACE) {
            return extended ? Bytes.of(character) : Bytes.EMPTY;
        }
        if (character < Controls.DEL) {
            return Bytes.of(Character.isLetter(character) && !lowerCase ? character ^ 0x20 : character);
        }
        return (mode == Mode.VIDEOTEX ? Repertoire.encode(character) : Repertoire.encodeFrench(character))
                .orElse(Bytes.EMPTY);
    }
}
