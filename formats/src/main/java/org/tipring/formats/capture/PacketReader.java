package org.tipring.formats.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;

/** Reads the frames of a pcap or pcapng file. */
final class PacketReader {
    static final int PCAP_MICROSECONDS = 0xA1B2C3D4;
    static final int PCAP_NANOSECONDS = 0xA1B23C4D;
    static final int SECTION = 0x0A0D0D0A;

    private static final int SECTION_ORDER = 0x1A2B3C4D;
    private static final int INTERFACE = 1;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int TIME_RESOLUTION = 9;
    private static final int MAX_BLOCK = 1 << 22;
    private static final int MAX_INTERFACES = 1024;

    private record Interface(int linkType, double ticksPerSecond) {}

    private final InputStream stream;
    private final List<Interface> interfaces = new ArrayList<>();
    private final boolean blocks;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private Duration time = Duration.ZERO;
    private long offset;

    PacketReader(Input input) throws IOException {
        stream = input.stream();
        int magic = ByteBuffer.wrap(input.peek(4).toArray()).getInt();
        blocks = magic == SECTION;
        if (!blocks) {
            order = magic >>> 16 == PCAP_MICROSECONDS >>> 16 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            ByteBuffer header = take(24);
            interfaces.add(new Interface(header.getInt(20) & 0xFFFF, header.getInt(0) == PCAP_NANOSECONDS ? 1e9 : 1e6));
        }
    }

    /** Returns the next frame, or nothing at the end of a whole file. */
    Optional<Frame> next() throws IOException {
        while (hasMore()) {
            long start = offset;
            try {
                Optional<Frame> frame = blocks ? block() : Optional.of(record());
                if (frame.isPresent()) {
                    return frame;
                }
            } catch (IndexOutOfBoundsException overrun) {
                throw new UnreadableException("the block at byte " + start + " is damaged");
            }
        }
        return Optional.empty();
    }

    private boolean hasMore() throws IOException {
        stream.mark(1);
        boolean more = stream.read() >= 0;
        stream.reset();
        return more;
    }

    private Frame record() throws IOException {
        ByteBuffer header = take(16);
        Interface only = interfaces.get(0);
        long nanos = (long) (Integer.toUnsignedLong(header.getInt(4)) * 1e9 / only.ticksPerSecond());
        time = Duration.ofSeconds(Integer.toUnsignedLong(header.getInt(0)), nanos);
        return new Frame(time, only.linkType(), bytes(take(header.getInt(8))));
    }

    private Optional<Frame> block() throws IOException {
        ByteBuffer header = take(8);
        if (header.getInt(0) == SECTION) {
            order = take(4).order(ByteOrder.BIG_ENDIAN).getInt() == SECTION_ORDER
                    ? ByteOrder.BIG_ENDIAN
                    : ByteOrder.LITTLE_ENDIAN;
            interfaces.clear();
            take(header.order(order).getInt(4) - 12);
            return Optional.empty();
        }
        ByteBuffer body = take(header.getInt(4) - 8);
        int type = header.getInt(0);
        if (type == INTERFACE && interfaces.size() < MAX_INTERFACES) {
            interfaces.add(new Interface(body.getChar(0), ticksPerSecond(body)));
        } else if (type == ENHANCED_PACKET) {
            Interface source = interfaces.get(body.getInt(0));
            double ticks = Integer.toUnsignedLong(body.getInt(4)) * 0x1p32 + Integer.toUnsignedLong(body.getInt(8));
            time = Duration.ofNanos((long) (ticks * (1e9 / source.ticksPerSecond())));
            return Optional.of(new Frame(time, source.linkType(), bytes(body).slice(20, 20 + body.getInt(12))));
        } else if (type == SIMPLE_PACKET) {
            int end = (int) Math.min(body.limit() - 4L, 4 + Integer.toUnsignedLong(body.getInt(0)));
            return Optional.of(
                    new Frame(time, interfaces.get(0).linkType(), bytes(body).slice(4, end)));
        }
        return Optional.empty();
    }

    private static double ticksPerSecond(ByteBuffer description) {
        for (int at = 8; at + 8 < description.limit(); at += 4 + (description.getChar(at + 2) + 3) / 4 * 4) {
            if (description.getChar(at) == TIME_RESOLUTION) {
                int resolution = description.get(at + 4);
                return Math.pow(resolution < 0 ? 2 : 10, resolution & 0x7F);
            }
        }
        return 1e6;
    }

    private static Bytes bytes(ByteBuffer buffer) {
        byte[] all = new byte[buffer.limit()];
        buffer.get(0, all);
        return Bytes.copyOf(all);
    }

    private ByteBuffer take(int count) throws IOException {
        if (count < 0 || count > MAX_BLOCK) {
            throw new UnreadableException(
                    "it is damaged before byte " + offset + ", where a length of " + count + " is given");
        }
        byte[] bytes = stream.readNBytes(count);
        offset += bytes.length;
        if (bytes.length < count) {
            throw new UnreadableException("it is cut off at byte " + offset + ", within a packet or header");
        }
        return ByteBuffer.wrap(bytes).order(order);
    }
}
