package org.tipring.videotex.x25;

import java.util.function.Consumer;
import org.tipring.core.ByteQueue;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** Finds the packets in a TCP stream. Each has a version of 0 and a length before it, in 16 bits each (RFC 1613 4.1). */
public final class XotFrames {
    public static final int PORT = 1998;
    public static final int HEADER = 4;

    /** The largest data packet, with the longer header of modulo 128. */
    public static final int MAX_PACKET = 4096 + 4;

    private final ByteQueue held = new ByteQueue(MAX_PACKET);
    private int wanted = HEADER;
    private boolean inPacket;
    private long offset;

    public XotFrames() {}

    public static Bytes frame(Bytes packet) {
        return new ByteWriter().u16be(0).u16be(packet.length()).bytes(packet).toBytes();
    }

    /**
     * Gives each packet that these octets complete.
     *
     * @throws MalformedException at a wrong header, after which nothing in the stream can be found
     */
    public void accept(Bytes octets, Consumer<Bytes> packets) throws MalformedException {
        for (int at = 0; at < octets.length(); ) {
            int end = Math.min(octets.length(), at + wanted - held.length());
            held.offer(octets.slice(at, end));
            at = end;
            if (held.length() == wanted) {
                Bytes part = held.take(wanted);
                wanted = inPacket ? HEADER : lengthIn(part);
                offset += part.length();
                inPacket = !inPacket;
                if (!inPacket) {
                    packets.accept(part);
                }
            }
        }
    }

    public boolean isBetweenPackets() {
        return !inPacket && held.isEmpty();
    }

    private int lengthIn(Bytes header) throws MalformedException {
        ByteReader reader = new ByteReader(header);
        if (reader.u16be("the version") != 0) {
            throw new MalformedException(
                    offset, "XOT version 0", header.slice(0, 2).toString());
        }
        int length = reader.u16be("the length");
        if (length < Packets.HEADER || length > MAX_PACKET) {
            throw new MalformedException(
                    offset + 2, "a length of " + Packets.HEADER + " to " + MAX_PACKET, "" + length);
        }
        return length;
    }
}
