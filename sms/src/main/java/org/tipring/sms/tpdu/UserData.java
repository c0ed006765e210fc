package org.tipring.sms.tpdu;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.alphabet.Septets;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.LanguageShift;
import org.tipring.sms.header.Opaque;

/**
 * TP-UD, with its coding (clause 9.2.3.24).
 *
 * @param header in wire order
 * @param body what follows the header: septets one to an octet if it is 7-bit text, and otherwise the octets as sent
 */
public record UserData(DataCoding coding, List<Element> header, Bytes body) {
    /** What a SUBMIT or a DELIVER holds. */
    public static final int MAX_OCTETS = 140;

    /** What the longest of the reports holds. */
    private static final int MAX_IN_REPORT = 159;

    public UserData {
        header = List.copyOf(header);
        if (octets(coding, header.stream().mapToInt(Element::size).sum(), body.length()) > MAX_IN_REPORT) {
            throw new IllegalArgumentException("user data does not fit a TPDU; a Splitter cuts it into segments");
        }
    }

    /** Returns the octets that a header's elements and a body take together. */
    public static int octets(DataCoding coding, int elementOctets, int bodyLength) {
        int header = elementOctets == 0 ? 0 : 1 + elementOctets;
        return coding.isSeptets() ? Septets.octetsFor(Septets.covering(header) + bodyLength) : header + bodyLength;
    }

    public boolean hasHeader() {
        return !header.isEmpty();
    }

    /** Returns the last element of a kind, since the last wins where only one is allowed. */
    public <E extends Element> Optional<E> find(Class<E> kind) {
        return header.stream().filter(kind::isInstance).map(kind::cast).reduce((first, second) -> second);
    }

    /** Returns the tables that the header chooses for 7-bit text. */
    public GsmAlphabet gsmAlphabet() {
        GsmAlphabet alphabet = GsmAlphabet.DEFAULT;
        for (Element element : header) {
            if (element instanceof LanguageShift shift) {
                alphabet = shift.locking()
                        ? new GsmAlphabet(shift.language(), alphabet.singleShift())
                        : new GsmAlphabet(alphabet.locking(), shift.language());
            }
        }
        return alphabet;
    }

    /** Returns this segment's text; nothing if it is 8-bit or compressed data. */
    public Optional<String> text() {
        return text(coding, gsmAlphabet(), body);
    }

    /** Returns the text of a body of any length. */
    public static Optional<String> text(DataCoding coding, GsmAlphabet alphabet, Bytes body) {
        if (coding.isSeptets()) {
            return Optional.of(alphabet.decode(body));
        }
        if (coding.isCompressed() || coding.alphabet() != DataCoding.Alphabet.UCS2) {
            return Optional.empty();
        }
        // Not through a charset, which would spoil half of a surrogate pair whose other half is in the next segment.
        return Optional.of(ByteBuffer.wrap(body.toArray()).asCharBuffer().toString());
    }

    /** Returns TP-UDL and TP-UD. */
    Bytes encode() {
        ByteWriter elements = new ByteWriter();
        for (Element element : header) {
            if (element.id() != Opaque.BROKEN_HEADER) {
                elements.u8(element.id()).u8(element.data().length());
            }
            elements.bytes(element.data());
        }
        Bytes start = hasHeader() ? Bytes.of(elements.length()).concat(elements.toBytes()) : Bytes.EMPTY;
        return coding.isSeptets()
                ? Bytes.of(Septets.covering(start.length()) + body.length()).concat(Septets.pack(start, body))
                : Bytes.of(start.length() + body.length()).concat(start).concat(body);
    }
}
