package org.tipring.callerid.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.callerid.CallerId;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;

/** A data link message (ETS 300 659-1 clause 5.2). */
public sealed interface Message extends CallerId
        permits ParameterMessage, SingleDataMessage, SingleDataWaiting, RawMessage {
    /** The type, length and checksum octets. */
    int OVERHEAD = 3;

    int MAX_BODY = 255;

    int type();

    /** Returns what lies between the length and the checksum. */
    Bytes body();

    /** Explains the body, with offsets in the whole frame. */
    List<Field> bodyFields();

    /**
     * Reads one whole frame, from type to checksum. A body that does not fit its type gives a {@link RawMessage}.
     *
     * @throws MalformedException if the length or the checksum is wrong
     */
    static Message decode(Bytes frame, Dialect dialect) throws MalformedException {
        ByteReader reader = new ByteReader(frame);
        int type = reader.u8("the message type");
        Bytes body = reader.take(reader.u8("the message length"), "the message body");
        int found = reader.u8("the checksum");
        reader.requireEnd("the message");
        int last = frame.length() - 1;
        int expected = checksum(frame.slice(0, last));
        if (found != expected) {
            throw new MalformedException(
                    last, "checksum " + Bytes.of(expected), Bytes.of(found).toHex());
        }
        return of(type, body, dialect);
    }

    /**
     * As {@link #decode}, for a terminal that discards what EN 300 659-3 clause 5.1.3 advises it to. Real networks send
     * such messages: BT gives a name together with a reason for its absence.
     *
     * @throws MalformedException also if the type is unknown, the body does not fit it, or there is a {@link #conflict}
     */
    static Message decodeStrictly(Bytes frame, Dialect dialect) throws MalformedException {
        Message message = decode(frame, dialect);
        if (MessageType.find(message.type()).isEmpty()) {
            throw new MalformedException(
                    0, "a standard message type", Bytes.of(message.type()).toHex());
        }
        if (message instanceof RawMessage) {
            throw new MalformedException(
                    2, "a body that fits the message type", message.body().toHex());
        }
        Optional<String> conflict = message.conflict();
        if (conflict.isPresent()) {
            throw new MalformedException(2, "parameters that agree", conflict.get());
        }
        return message;
    }

    /** Returns the typed message for a body, or a raw one. */
    static Message of(int type, Bytes body, Dialect dialect) {
        Optional<? extends Message> typed = Optional.empty();
        if (type == MessageType.SINGLE_DATA.code()) {
            typed = SingleDataMessage.read(body);
        } else if (type == MessageType.SINGLE_DATA_WAITING.code()) {
            typed = SingleDataWaiting.read(body);
        } else if (MessageType.hasParameters(type)) {
            typed = ParameterMessage.read(type, body, dialect);
        }
        return typed.isPresent() ? typed.get() : new RawMessage(type, body);
    }

    /** Returns the octet that brings the sum of {@code octets} to 0 modulo 256. */
    static int checksum(Bytes octets) {
        return -octets.stream().sum() & 0xFF;
    }

    /** Returns how its parameters contradict each other, if they do (EN 300 659-3 clause 5.1.3). */
    default Optional<String> conflict() {
        return Optional.empty();
    }

    /** Returns the frame, from type to checksum. */
    default Bytes encode() {
        Bytes body = body();
        ByteWriter writer = new ByteWriter().u8(type()).u8(body.length()).bytes(body);
        return writer.u8(checksum(writer.toBytes())).toBytes();
    }

    @Override
    default Optional<Bytes> frame() {
        return Optional.of(encode());
    }

    @Override
    default String title() {
        return MessageType.titleOf(type());
    }

    @Override
    default List<Field> fields() {
        Bytes frame = encode();
        int last = frame.length() - 1;
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Message type", Bytes.of(type()) + " " + title(), 0, 1));
        fields.add(Field.of("Message length", Integer.toString(frame.get(1)), 1, 1));
        fields.addAll(bodyFields());
        fields.add(Field.of("Checksum", Bytes.of(frame.get(last)).toHex(), last, 1));
        return List.copyOf(fields);
    }
}
