package org.tipring.gateway.smgp.content;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/** The MsgContent of a submit. The serial number echoes that of the request which it answers. */
public sealed interface Envelope {
    int MAX_LENGTH = 252;

    /** Returns its operation code (clause 7.6). */
    int opcode();

    static Envelope decode(Bytes content) throws MalformedException {
        return Layout.read(content, "the envelope", at -> Envelopes.layout(at, Envelopes.isSealed(content)));
    }

    default Bytes encode() {
        Bytes content = Layout.write(this, at -> Envelopes.layout(at, this instanceof Sealed));
        if (content.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("an envelope holds " + MAX_LENGTH + " octets, not " + content.length());
        }
        return content;
    }

    default List<Field> fields(int offset) {
        return Layout.explain(this, offset, at -> Envelopes.layout(at, this instanceof Sealed));
    }

    default Piece toPiece() {
        return new Piece(Piece.BINARY, false, encode());
    }

    /** Returns it enciphered, with DES if the key has 8 octets and 3DES if it has 16. */
    default Sealed seal(Bytes key) {
        return Envelopes.seal(this, key);
    }

    /** A message from one person to another (clause 5.3.4.1). */
    record Personal(String text) implements Envelope {
        /** Its C string may have 140 octets. */
        private static final int MAX_TEXT = 139;

        /** Returns the envelopes for a text of any length. */
        public static List<Piece> pages(String text) {
            return Piece.pages(text, MAX_TEXT).stream()
                    .map(page -> new Personal(page).toPiece())
                    .toList();
        }

        @Override
        public int opcode() {
            return 0;
        }
    }

    /**
     * One step through a provider's menus (clause 5.3.4.2.2.1.1).
     *
     * @param service names this level of the menus
     * @param price in fen
     * @param scope 0 for a local service, and 1 for a national one
     */
    record Step(long serial, String service, String feeType, long price, int scope, Question question)
            implements Envelope {
        public static final int OPCODE = 0x8081;

        public static Step free(long serial, String service, Question question) {
            return new Step(serial, service, "00", 0, 0, question);
        }

        @Override
        public int opcode() {
            return OPCODE;
        }
    }

    /** Something to keep. Its opcode is 808x, or within a dialogue 908x, which the terminal acknowledges. */
    record Goods(int opcode, long serial, String provider, String service, Download download) implements Envelope {
        public static final int SUBSCRIBED_ITEM = 0x8082;
        public static final int ITEM = 0x8083;
        public static final int RING_TONE = 0x8085;
        public static final int PICTURE = 0x8089;
        public static final int IN_DIALOGUE = 0x1000;
    }

    /** A step or goods that only the terminal can read. {@code data} is all that follows the cipher's code. */
    record Sealed(int opcode, long serial, int cipher, Bytes data) implements Envelope {
        public Envelope open(Bytes key) throws MalformedException {
            return Envelopes.open(this, key);
        }
    }
}
