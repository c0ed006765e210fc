package org.tipring.sms.alphabet;

import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * A main table, and the table that the escape reaches. Septets are held one to an octet.
 *
 * @param locking chooses the main table
 * @param singleShift chooses the other
 */
public record GsmAlphabet(Language locking, Language singleShift) {
    public static final GsmAlphabet DEFAULT = new GsmAlphabet(Language.DEFAULT, Language.DEFAULT);
    public static final int ESCAPE = 0x1B;

    /** Returns nothing if it lacks one of the characters. */
    public Optional<Bytes> encode(String text) {
        String main = Tables.locking(locking);
        String shifted = Tables.singleShift(singleShift);
        ByteWriter septets = new ByteWriter();
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == Tables.UNASSIGNED || (main.indexOf(character) < 0 && shifted.indexOf(character) < 0)) {
                return Optional.empty();
            }
            if (main.indexOf(character) >= 0) {
                septets.u8(main.indexOf(character));
            } else {
                septets.u8(ESCAPE).u8(shifted.indexOf(character));
            }
        }
        return Optional.of(septets.toBytes());
    }

    /** An escape to an empty cell shows the main table's character, and any other empty cell shows a space. */
    public String decode(Bytes septets) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < septets.length(); index++) {
            char character = Tables.UNASSIGNED;
            if (septets.get(index) == ESCAPE && index + 1 < septets.length()) {
                character = Tables.singleShift(singleShift).charAt(septets.get(++index) & 0x7F);
            }
            if (character == Tables.UNASSIGNED) {
                character = Tables.locking(locking).charAt(septets.get(index) & 0x7F);
            }
            text.append(character == Tables.UNASSIGNED ? ' ' : character);
        }
        return text.toString();
    }
}
