package org.tipring.sms.line;

import java.util.List;
import java.util.stream.IntStream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** A type, a length, a payload, and a checksum that brings the sum of them all to 0 modulo 256. */
public record Frame(int type, Bytes payload) {
    public static final int OVERHEAD = 3;
    public static final int MAX_PAYLOAD = 255;

    public Frame {
        if (type >>> 8 != 0 || payload.length() > MAX_PAYLOAD) {
            throw new IllegalArgumentException(
                    "a frame has a one-byte type and at most " + MAX_PAYLOAD + " bytes, not " + payload.length());
        }
    }

    public static Frame empty(int type) {
        return new Frame(type, Bytes.EMPTY);
    }

    public static Frame decode(Bytes octets) throws MalformedException {
        ByteReader reader = new ByteReader(octets);
        Frame frame = new Frame(reader.u8("the frame type"), reader.take(reader.u8("the frame length"), "the payload"));
        int found = reader.u8("the checksum");
        reader.requireEnd("the frame");
        int expected = frame.encode().get(octets.length() - 1);
        if (found != expected) {
            throw new MalformedException(
                    octets.length() - 1L,
                    "checksum " + Bytes.of(expected),
                    Bytes.of(found).toHex());
        }
        return frame;
    }

    /** Returns a payload cut into pieces of at most {@code size}; one empty piece if it is empty. */
    public static List<Bytes> segments(Bytes payload, int size) {
        return IntStream.range(0, Math.max(1, (payload.length() + size - 1) / size))
                .mapToObj(index -> payload.slice(index * size, Math.min(payload.length(), (index + 1) * size)))
                .toList();
    }

    public Bytes encode() {
        Bytes start = Bytes.of(type, payload.length()).concat(payload);
        return start.concat(Bytes.of(-start.stream().sum() & 0xFF));
    }

    @Override
    public String toString() {
        return encode().toString();
    }
}
