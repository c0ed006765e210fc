package org.tipring.videotex.minitel;

import org.tipring.videotex.Controls;

/**
 * Finds the photographs and sounds in a page, which a terminal that has only text must skip by their length (ETS 300
 * 177 clauses 5 and 6): ESC 70, a mode, an identifier, 7F, a length in groups of five bits, and that many bytes.
 */
final class EntitySkipper {
    private static final int PICTURE_CODING_DELIMITER = 0x70;
    private static final int PHOTO = 0x23;
    private static final int AUDIO = 0x24;
    private static final int LONGEST = 1 << 20;

    private enum State {
        OUTSIDE,
        ESCAPE,
        MODE,
        IDENTIFIER,
        LENGTH_LEAD,
        LENGTH,
        BODY
    }

    private State state = State.OUTSIDE;
    private int length;
    private int entities;

    int entities() {
        return entities;
    }

    /** Tells whether a code belongs to an entity. The opening ESC 70 is let through, as the screen ignores it. */
    boolean swallows(int code) {
        State was = state;
        state = switch (was) {
            case OUTSIDE -> outside(code);
            case ESCAPE -> code == PICTURE_CODING_DELIMITER ? State.MODE : outside(code);
            case MODE -> code == PHOTO || code == AUDIO ? State.IDENTIFIER : outside(code);
            case IDENTIFIER -> State.LENGTH_LEAD;
            case LENGTH_LEAD -> {
                length = 0;
                yield code == Controls.DEL ? State.LENGTH : outside(code);
            }
            case LENGTH -> lengthGroup(code);
            case BODY -> --length == 0 ? State.OUTSIDE : State.BODY;
        };
        return was == State.BODY || !(state == State.OUTSIDE || state == State.ESCAPE || state == State.MODE);
    }

    private State lengthGroup(int code) {
        length = length << 5 | (code & 0x1F);
        if (code < 0x40 || length > LONGEST || (code < 0x60 && length == 0)) {
            return outside(code);
        }
        if (code >= 0x60) {
            return State.LENGTH;
        }
        entities++;
        return State.BODY;
    }

    private static State outside(int code) {
        return code == Controls.ESC ? State.ESCAPE : State.OUTSIDE;
    }
}
