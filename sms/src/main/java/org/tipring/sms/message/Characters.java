package org.tipring.sms.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.LanguageShift;
import org.tipring.sms.tpdu.DataCoding;

/**
 * A body in one coding, as the pieces between which it may be cut.
 *
 * @param announcements the elements that every segment needs for it to be read
 * @param pieces the septets or octets at each position; the second half of a surrogate pair is empty
 */
record Characters(DataCoding coding, List<Element> announcements, List<Bytes> pieces) {
    static Optional<Characters> ofSeptets(GsmAlphabet alphabet, String text) {
        return alphabet.encode(text)
                .map(unused -> new Characters(
                        DataCoding.GSM,
                        LanguageShift.announcing(alphabet),
                        text.chars()
                                .mapToObj(character -> alphabet.encode(Character.toString(character))
                                        .orElseThrow())
                                .toList()));
    }

    static Characters ofUcs2(String text) {
        List<Bytes> pieces = new ArrayList<>();
        text.codePoints().forEach(character -> {
            ByteWriter units = new ByteWriter();
            Character.toString(character).chars().forEach(units::u16be);
            pieces.add(units.toBytes());
            if (Character.isSupplementaryCodePoint(character)) {
                pieces.add(Bytes.EMPTY);
            }
        });
        return new Characters(DataCoding.UCS2, List.of(), pieces);
    }

    static Characters ofOctets(DataCoding coding, Bytes octets) {
        return new Characters(
                coding, List.of(), octets.stream().mapToObj(Bytes::of).toList());
    }

    Bytes between(int from, int to) {
        ByteWriter body = new ByteWriter();
        pieces.subList(from, Math.max(from, to)).forEach(body::bytes);
        return body.toBytes();
    }
}
