package org.tipring.videotex.prestel;

import org.tipring.core.Bytes;

/** A command from a viewdata keypad. The # key sends 5F, since 23 is the pound sign. */
public sealed interface Keying {
    /** Returns the codes that a terminal sends for it. */
    Bytes keys();

    /** A digit, which follows that route of the frame at once. */
    record Route(int digit) implements Keying {
        public Route {
            if (digit < 0 || digit > 9) {
                throw new IllegalArgumentException("a route is 0 to 9, not " + digit);
            }
        }

        @Override
        public Bytes keys() {
            return Bytes.of('0' + digit);
        }
    }

    /** {@code *n#}, for the first frame of a page. */
    record GoTo(int page) implements Keying {
        public GoTo {
            if (page < 0 || page > FrameId.LAST_PAGE) {
                throw new IllegalArgumentException("a page has up to nine digits, not " + page);
            }
        }

        @Override
        public Bytes keys() {
            return Bytes.ofLatin1("*" + page + "_");
        }
    }

    /** The commands that have no number. */
    enum Fixed implements Keying {
        NEXT_FRAME("_"),
        PREVIOUS_FRAME("*_"),
        /** The same frame again, free of charge. */
        REPEAT("*00"),
        /** The frame fetched afresh. */
        REFRESH("*09"),
        MAIN_INDEX("*0_"),
        LEAVE("*90_"),
        /** Forgets what has been keyed since the star. */
        CANCEL("**"),
        /** A page number of more than nine digits. */
        MISTAKE("*9999999999_");

        private final String keys;

        Fixed(String keys) {
            this.keys = keys;
        }

        @Override
        public Bytes keys() {
            return Bytes.ofLatin1(keys);
        }
    }
}
