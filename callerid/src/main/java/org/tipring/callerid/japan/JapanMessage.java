package org.tipring.callerid.japan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.Summary;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.modem.CharacterFormat;

/**
 * A Number Display message.
 *
 * @param type 40 for caller ID
 * @param items its parameters, in wire order
 */
public record JapanMessage(int type, List<Item> items) implements CallerId {
    public static final int NUMBER_DISPLAY = 0x40;
    public static final int CALLING_NUMBER = 0x02;
    public static final int ABSENCE = 0x04;
    public static final int CALLED_NUMBER = 0x09;
    public static final int CALLING_NUMBER_TYPE = 0x21;
    public static final int CALLED_NUMBER_TYPE = 0x22;

    /** DLE SOH, the header 07, DLE STX, each with its parity. */
    public static final Bytes OPENING = Bytes.fromHex("90 81 87 90 82");

    /** Every frame ends with DLE ETX and then two octets of CRC. */
    private static final Bytes CLOSING = Bytes.fromHex("90 03");

    private static final int DLE = 0x10;
    private static final int MAX_BODY = 127;
    /** The CRC leaves out the first DLE SOH. */
    private static final int CRC_FROM = 2;

    /** One parameter, without parity. */
    public record Item(int code, Bytes value) {}

    public JapanMessage {
        items = List.copyOf(items);
        Bytes body = body(items);
        if (type >>> 7 != 0 || body.length() > MAX_BODY || body.stream().anyMatch(octet -> octet > 0x7F)) {
            throw new IllegalArgumentException(
                    "a Japanese message holds at most " + MAX_BODY + " characters of 7 bits");
        }
    }

    public static JapanMessage ofNumber(String number) {
        return new JapanMessage(NUMBER_DISPLAY, List.of(new Item(CALLING_NUMBER, Bytes.ofLatin1(number))));
    }

    public static JapanMessage ofAbsence(Absence reason) {
        return new JapanMessage(NUMBER_DISPLAY, List.of(new Item(ABSENCE, Bytes.of(reason.letter()))));
    }

    /** Returns the length of the frame that {@code octets} start with, or of them all if it does not close. */
    public static int frameLength(Bytes octets) {
        for (int at = OPENING.length(); at + 1 < octets.length(); at++) {
            if (octets.get(at) == CLOSING.get(0)) {
                if (octets.get(at + 1) == CLOSING.get(1)) {
                    return Math.min(octets.length(), at + 4);
                }
                at++;
            }
        }
        return octets.length();
    }

    /** Reads one whole frame as it was sent, with parity. */
    public static JapanMessage decode(Bytes frame) throws MalformedException {
        ByteReader reader = new ByteReader(frame);
        expect(reader, OPENING, "the opening");
        int type = character(reader, "the message type");
        int left = character(reader, "the message length");
        List<Item> items = new ArrayList<>();
        while (left > 0) {
            int code = character(reader, "a parameter type");
            int length = character(reader, "a parameter length");
            left -= 2 + length;
            if (left < 0) {
                throw new MalformedException(
                        reader.offset() - 1, "a parameter that ends within the message", "length " + length);
            }
            ByteWriter value = new ByteWriter();
            while (value.length() < length) {
                value.u8(character(reader, "a parameter value"));
            }
            items.add(new Item(code, value.toBytes()));
        }
        expect(reader, CLOSING, "the closing");
        expect(reader, crc(frame.slice(CRC_FROM, reader.offset())), "the CRC");
        reader.requireEnd("the message");
        return new JapanMessage(type, items);
    }

    /** Returns the frame as it is sent. The length leaves out doubled DLEs, and the CRC covers them. */
    public Bytes encode() {
        Bytes body = body(items);
        Bytes frame = OPENING.concat(onWire(Bytes.of(type, body.length()).concat(body)))
                .concat(CLOSING);
        return frame.concat(crc(frame.slice(CRC_FROM, frame.length())));
    }

    @Override
    public Optional<Bytes> frame() {
        return Optional.of(encode());
    }

    @Override
    public String title() {
        return "Number Display (Japan)";
    }

    @Override
    public Summary summary() {
        Summary summary = Summary.EMPTY.withNumber(text(CALLING_NUMBER));
        String reason = text(ABSENCE);
        return reason.isEmpty() ? summary : summary.withNumberAbsence(Absence.of(reason.charAt(0)));
    }

    @Override
    public List<Field> fields() {
        Bytes frame = encode();
        int bodyLength = body(items).length();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Opening", OPENING.toString(), 0, OPENING.length()));
        append(fields, "Message type", Bytes.of(type).toHex(), Bytes.of(type));
        append(fields, "Message length", Integer.toString(bodyLength), Bytes.of(bodyLength));
        for (Item item : items) {
            append(fields, name(item.code()), meaning(item), body(List.of(item)));
        }
        int crcAt = frame.length() - 2;
        fields.add(Field.of("Closing", CLOSING.toString(), crcAt - 2, 2));
        fields.add(Field.of("CRC", frame.slice(crcAt, frame.length()).toString(), crcAt, 2));
        return List.copyOf(fields);
    }

    private static void append(List<Field> fields, String name, String value, Bytes characters) {
        Field last = fields.get(fields.size() - 1);
        fields.add(Field.of(
                name, value, last.offset() + last.length(), onWire(characters).length()));
    }

    private static String name(int code) {
        return switch (code) {
            case CALLING_NUMBER -> "Calling number";
            case ABSENCE -> "Reason for absence of number";
            case CALLED_NUMBER -> "Called number";
            case CALLING_NUMBER_TYPE -> "Type and plan of calling number";
            case CALLED_NUMBER_TYPE -> "Type and plan of called number";
            default -> "Unknown parameter " + Bytes.of(code);
        };
    }

    private static String meaning(Item item) {
        String text = item.value().toLatin1();
        return switch (item.code()) {
            case CALLING_NUMBER, CALLED_NUMBER -> text;
            case ABSENCE -> Absence.parse(text).map(Absence::label).orElse(text);
            default -> item.value().toString();
        };
    }

    private String text(int code) {
        return items.stream()
                .filter(item -> item.code() == code)
                .findFirst()
                .map(item -> item.value().toLatin1())
                .orElse("");
    }

    private static Bytes body(List<Item> items) {
        ByteWriter body = new ByteWriter();
        items.forEach(item -> body.u8(item.code()).u8(item.value().length()).bytes(item.value()));
        return body.toBytes();
    }

    private static Bytes onWire(Bytes characters) {
        return Bytes.of(characters.stream()
                .flatMap(character -> character == DLE ? IntStream.of(DLE, DLE) : IntStream.of(character))
                .map(CharacterFormat.SEVEN_E_1::word)
                .toArray());
    }

    private static int character(ByteReader reader, String what) throws MalformedException {
        int word = reader.u8(what);
        OptionalInt data = CharacterFormat.SEVEN_E_1.data(word);
        if (data.isEmpty()) {
            throw new MalformedException(
                    reader.offset() - 1, "even parity", Bytes.of(word).toHex());
        }
        if (data.getAsInt() == DLE) {
            expect(reader, Bytes.of(word), "a second DLE");
        }
        return data.getAsInt();
    }

    private static void expect(ByteReader reader, Bytes expected, String what) throws MalformedException {
        int at = reader.offset();
        Bytes found = reader.take(expected.length(), what);
        if (!found.equals(expected)) {
            throw new MalformedException(at, what + " " + expected, found.toString());
        }
    }

    /** The CCITT polynomial, low bit first, starting from 0. */
    private static Bytes crc(Bytes octets) {
        int crc = 0;
        for (int index = 0; index < octets.length(); index++) {
            crc ^= octets.get(index);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0x8408;
            }
        }
        return new ByteWriter().u16le(crc).toBytes();
    }
}
