package org.tipring.sms.smpp;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.header.Element;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.UserData;

/**
 * The text of one PDU.
 *
 * @param octets any header and then the text; the GSM alphabet has one septet to an octet
 */
public record SmppText(int dataCoding, boolean hasHeader, Bytes octets) {
    private static final int LATIN_1 = 3;
    private static final Map<Integer, String> CHARSETS = Map.of(
            1,
            "US-ASCII",
            LATIN_1,
            "ISO-8859-1",
            6,
            "ISO-8859-5",
            7,
            "ISO-8859-8",
            13,
            "EUC-JP",
            14,
            "EUC-KR",
            15,
            "GB18030");

    /** What data_coding 0 stands for, which the specification leaves to each centre. */
    public enum DefaultAlphabet {
        GSM,
        LATIN1
    }

    /** Returns a segment as SMPP carries it. If the default alphabet lacks a character, that becomes a question mark. */
    public static SmppText of(UserData segment, DefaultAlphabet alphabet) {
        ByteWriter elements = new ByteWriter();
        segment.header()
                .forEach(element ->
                        elements.u8(element.id()).u8(element.data().length()).bytes(element.data()));
        Bytes header = segment.hasHeader() ? Bytes.of(elements.length()).concat(elements.toBytes()) : Bytes.EMPTY;
        boolean recoded = segment.coding().equals(DataCoding.GSM) && alphabet == DefaultAlphabet.LATIN1;
        return new SmppText(
                segment.coding().code(),
                segment.hasHeader(),
                header.concat(
                        recoded
                                ? Bytes.copyOf(segment.text().orElseThrow().getBytes(StandardCharsets.ISO_8859_1))
                                : segment.body()));
    }

    /** Returns it as TPDUs hold it: in one segment, or in several if it is too long, with the header on the first. */
    public List<UserData> segments(DefaultAlphabet alphabet) throws MalformedException {
        ByteReader reader = new ByteReader(octets);
        List<Element> header = new ArrayList<>();
        ByteReader elements = reader.section(hasHeader ? reader.u8("the header's length") : 0, "the header");
        while (elements.hasRemaining()) {
            header.add(Element.decode(
                    elements.u8("an element"), elements.take(elements.u8("an element's length"), "an element's data")));
        }
        Bytes body = reader.rest();
        DataCoding coding = new DataCoding(dataCoding == 2 ? DataCoding.OCTETS.code() : dataCoding);
        // Octets beyond seven bits cannot be the GSM alphabet, whatever the sender says.
        boolean latin = coding.alphabet() == DataCoding.Alphabet.GSM
                && ((dataCoding == 0 && alphabet == DefaultAlphabet.LATIN1)
                        || body.stream().anyMatch(octet -> octet > 0x7F));
        if (CHARSETS.containsKey(dataCoding) || (latin && !coding.isCompressed())) {
            String text = body.toText(Charset.forName(CHARSETS.getOrDefault(dataCoding, "ISO-8859-1")));
            Optional<Bytes> septets = GsmAlphabet.DEFAULT.encode(text);
            coding = septets.isPresent() ? DataCoding.GSM : DataCoding.UCS2;
            body = septets.orElseGet(() -> Bytes.copyOf(text.getBytes(StandardCharsets.UTF_16BE)));
        }
        return slice(coding, header, body);
    }

    private static List<UserData> slice(DataCoding coding, List<Element> header, Bytes body) throws MalformedException {
        List<UserData> segments = new ArrayList<>();
        int from = 0;
        do {
            List<Element> elements = segments.isEmpty() ? header : List.of();
            int size = elements.stream().mapToInt(Element::size).sum();
            int length = Math.min(160, body.length() - from);
            while (length >= 0 && UserData.octets(coding, size, length) > UserData.MAX_OCTETS) {
                length--;
            }
            if (length < 0) {
                throw new MalformedException(
                        0, "a header of at most " + UserData.MAX_OCTETS + " octets", size + 1 + " octets");
            }
            segments.add(new UserData(coding, elements, body.slice(from, from + length)));
            from += length;
        } while (from < body.length());
        return segments;
    }
}
