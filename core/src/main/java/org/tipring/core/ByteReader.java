package org.tipring.core;

/**
 * Reads unsigned values from {@link Bytes} without ever passing the end.
 *
 * <p>Each read says what it is reading, and running out turns that into a {@link Fault}. A failed read consumes
 * nothing. Offsets count from the start of the outermost input, also in a {@link #section}.
 */
public final class ByteReader {
    private final Bytes input;
    private final int end;
    private int offset;

    public ByteReader(Bytes input) {
        this(input, 0, input.length());
    }

    private ByteReader(Bytes input, int offset, int end) {
        this.input = input;
        this.offset = offset;
        this.end = end;
    }

    /** Returns the offset of the next octet. */
    public int offset() {
        return offset;
    }

    public int remaining() {
        return end - offset;
    }

    public boolean hasRemaining() {
        return offset < end;
    }

    /** Returns how many octets come before the next that has this value; all that are left if none has. */
    public int distanceTo(int octet) {
        int at = offset;
        while (at < end && input.get(at) != octet) {
            at++;
        }
        return at - offset;
    }

    public int u8(String what) throws MalformedException {
        return input.get(consume(1, what));
    }

    public int u16be(String what) throws MalformedException {
        int at = consume(2, what);
        return input.get(at) << 8 | input.get(at + 1);
    }

    public int u16le(String what) throws MalformedException {
        return Integer.reverseBytes(u16be(what)) >>> 16;
    }

    public long u32be(String what) throws MalformedException {
        ByteReader halves = section(4, what);
        return (long) halves.u16be(what) << 16 | halves.u16be(what);
    }

    public long u32le(String what) throws MalformedException {
        return Long.reverseBytes(u32be(what)) >>> 32;
    }

    public Bytes take(int count, String what) throws MalformedException {
        int at = consume(count, what);
        return input.slice(at, at + count);
    }

    /** Consumes {@code count} octets and returns a reader confined to them. */
    public ByteReader section(int count, String what) throws MalformedException {
        int at = consume(count, what);
        return new ByteReader(input, at, at + count);
    }

    /** Consumes and returns all that is left. */
    public Bytes rest() {
        Bytes rest = input.slice(offset, end);
        offset = end;
        return rest;
    }

    /** Fails if anything is left after {@code what}. */
    public void requireEnd(String what) throws MalformedException {
        if (hasRemaining()) {
            throw new MalformedException(offset, "the end of " + what, octets(remaining()) + " more");
        }
    }

    private int consume(int count, String what) throws MalformedException {
        if (count < 0 || count > remaining()) {
            String found = hasRemaining() ? "only " + octets(remaining()) : "the end of the data";
            throw new MalformedException(offset, what + " (" + octets(count) + ")", found);
        }
        offset += count;
        return offset - count;
    }

    private static String octets(int count) {
        return count == 1 ? "1 byte" : count + " bytes";
    }
}
