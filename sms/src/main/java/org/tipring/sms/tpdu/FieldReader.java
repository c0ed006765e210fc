package org.tipring.sms.tpdu;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;
import org.tipring.sms.alphabet.Septets;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.Opaque;

/** Reads the fields that TPDUs share, explaining each and noting whatever makes the reading doubtful. */
final class FieldReader {
    /** A reading with this much against it is probably of the wrong type. */
    static final int IMPLAUSIBLE = 4;

    private static final int MAX_USER_DATA = 159;

    private final Bytes input;
    private final ByteReader reader;
    private final List<Field> fields = new ArrayList<>();
    private int explained;
    private int doubt;

    FieldReader(Bytes input) {
        this.input = input;
        reader = new ByteReader(input);
    }

    List<Field> fields() {
        return List.copyOf(fields);
    }

    int doubt() {
        return doubt;
    }

    void doubt(int amount) {
        doubt += amount;
    }

    /** Returns the next octet without reading it, or -1 at the end. */
    int peek() {
        return reader.hasRemaining() ? input.get(reader.offset()) : -1;
    }

    int octet(String name, IntFunction<String> meaning) throws MalformedException {
        int value = reader.u8(what(name));
        explain(name, meaning.apply(value));
        return value;
    }

    int number(String name) throws MalformedException {
        return octet(name, Integer::toString);
    }

    /** Reads the address that AT commands put first, whose length counts octets (TS 27.005 clause 3.1). */
    Optional<Address> centre() throws MalformedException {
        int octets = reader.u8("the length of the service centre's address");
        doubt(octets > 0 && peek() < 0x80 ? IMPLAUSIBLE : 0);
        Optional<Address> centre = octets == 0
                ? Optional.empty()
                : Optional.of(Address.read(reader, 2 * (octets - 1), "the service centre's address"));
        explain("Service centre", centre.map(Address::describe).orElse("the default"));
        return centre;
    }

    Address address(String name) throws MalformedException {
        int start = reader.offset();
        Address address = Address.read(reader, what(name));
        doubt(input.get(start + 1) < 0x80 ? IMPLAUSIBLE - 1 : 0);
        explain(name, address.describe());
        return address;
    }

    ProtocolId protocol() throws MalformedException {
        return new ProtocolId(octet("Protocol identifier", code -> new ProtocolId(code).describe()));
    }

    DataCoding coding() throws MalformedException {
        return new DataCoding(octet("Data coding", code -> new DataCoding(code).describe()));
    }

    Timestamp time(String name) throws MalformedException {
        Timestamp time = new Timestamp(reader.take(Timestamp.LENGTH, what(name)));
        doubt(time.time().isEmpty() ? IMPLAUSIBLE - 1 : 0);
        explain(name, time.describe());
        return time;
    }

    Validity validity(int format) throws MalformedException {
        Validity validity = new Validity(format, reader.take(Validity.lengthOf(format), "the validity period"));
        if (format != 0) {
            explain("Validity period", validity.describe());
        }
        return validity;
    }

    /** A failure cause has its top bit set, and a parameter indicator in practice never has. */
    Optional<FailureCause> failure() throws MalformedException {
        return peek() >= 0x80
                ? Optional.of(new FailureCause(octet("Failure cause", code -> new FailureCause(code).describe())))
                : Optional.empty();
    }

    int indicator() throws MalformedException {
        int first = reader.u8("the parameter indicator");
        for (int octet = first; octet >= 0x80; ) {
            octet = reader.u8("more of the parameter indicator");
        }
        doubt(first > 7 ? IMPLAUSIBLE - 1 : 0);
        explain("Parameter indicator", Bytes.of(first).toHex());
        return first;
    }

    Extras extras(int indicator, boolean header) throws MalformedException {
        Optional<ProtocolId> protocol = (indicator & 1) != 0 ? Optional.of(protocol()) : Optional.empty();
        Optional<DataCoding> coding = (indicator & 2) != 0 ? Optional.of(coding()) : Optional.empty();
        return new Extras(
                protocol,
                coding,
                (indicator & 4) != 0 ? Optional.of(userData(coding.orElse(DataCoding.GSM), header)) : Optional.empty());
    }

    UserData userData(DataCoding coding, boolean hasHeader) throws MalformedException {
        int length = octet("User data length", count -> count + (coding.isSeptets() ? " septets" : " octets"));
        int start = reader.offset();
        int size = coding.isSeptets() ? Septets.octetsFor(length) : length;
        // One less than the most leaves room for the septet that some senders' lengths lack after a header.
        if (size > MAX_USER_DATA - (coding.isSeptets() && hasHeader ? 1 : 0)) {
            throw new MalformedException(start - 1, "user data that fits a TPDU", "a length of " + size + " octets");
        }
        ByteReader section = reader.section(size, "the user data");
        List<Element> header = hasHeader && size > 0 ? header(section) : List.of();
        int headerOctets = section.offset() - start;
        Bytes body = coding.isSeptets()
                ? Septets.unpack(input.slice(start, start + size), Septets.covering(headerOctets), length)
                : section.rest();
        UserData data = new UserData(coding, header, body);
        if (!body.isEmpty()) {
            explain(
                    data.text().isPresent() ? "Text" : coding.isCompressed() ? "Compressed data" : "Data",
                    data.text().orElse(body.toString()));
        }
        explained = reader.offset();
        return data;
    }

    /** Returns whether nothing is left but the FF with which a SIM card pads. */
    boolean isAtEnd() {
        return input.slice(reader.offset(), input.length()).stream().allMatch(octet -> octet == 0xFF);
    }

    void finish() {
        doubt(isAtEnd() ? 0 : Math.min(IMPLAUSIBLE, 1 + reader.remaining() / 2));
        if (reader.hasRemaining()) {
            explain("After the end", reader.rest().toString());
        }
    }

    private List<Element> header(ByteReader section) throws MalformedException {
        ByteReader elements = section.section(section.u8("the header length"), "the user data header");
        Bytes whole = input.slice(elements.offset(), section.offset());
        List<Element> header = new ArrayList<>();
        List<Field> parts = new ArrayList<>();
        try {
            while (elements.hasRemaining()) {
                int start = elements.offset();
                int id = elements.u8("an element");
                Element element = Element.decode(id, elements.take(elements.u8("its length"), "its data"));
                header.add(element);
                parts.add(Field.of("Element " + Bytes.of(id), element.describe(), start, elements.offset() - start));
            }
        } catch (MalformedException overrun) {
            header.clear();
            parts.clear();
        }
        if (header.isEmpty()) {
            header.add(new Opaque(Opaque.BROKEN_HEADER, whole));
        }
        String value = parts.isEmpty() && !whole.isEmpty() ? header.get(0).describe() : whole.length() + " octets";
        fields.add(Field.of("User data header", value, explained, section.offset() - explained)
                .withParts(parts));
        explained = section.offset();
        return header;
    }

    private void explain(String name, String value) {
        fields.add(Field.of(name, value, explained, reader.offset() - explained));
        explained = reader.offset();
    }

    private static String what(String name) {
        return "the " + name.toLowerCase(Locale.ROOT);
    }
}
