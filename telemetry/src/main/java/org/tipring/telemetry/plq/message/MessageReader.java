package org.tipring.telemetry.plq.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Fault;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.SerialFormat;

/**
 * Finds messages in a stream of bytes. It holds at most one, of up to 540 bytes.
 *
 * <p>After damage it cannot tell where the next starts, so it drops everything until {@link #pause} says that the line
 * has been silent.
 */
public final class MessageReader {
    /** A message, or damage. */
    public sealed interface Result {
        /** Returns the bytes as they came. */
        Bytes bytes();
    }

    /** A message that passed every check. */
    public record Intact(Envelope envelope, Bytes bytes) implements Result {}

    /**
     * Bytes that are no message.
     *
     * @param route who it was from and for, if that much was intact
     */
    public record Broken(Fault fault, Optional<Route> route, Bytes bytes) implements Result {
        /** Tells whether it is an address block with the right redundancy, and a function that PLQ 2000 does not use. */
        public boolean hasNoFunction() {
            return fault.expected().equals(FUNCTION);
        }
    }

    /** What the address blocks say. */
    public record Route(Address from, Address to) {}

    private static final String FUNCTION = "a function of PLQ 2000";

    private final SerialFormat format;
    private final byte[] pending = new byte[Blocks.SYNC.length() + (2 + 1 + 64) * 8];
    private int length;
    private int blockEnd;
    private boolean lost;

    private ByteWriter body = new ByteWriter();
    private @Nullable Address externalSender;
    private @Nullable Route route;
    private int mode;
    private int blocksLeft;
    private int used;

    public MessageReader(SerialFormat format) {
        this.format = format;
    }

    public List<Result> read(Bytes bytes) {
        List<Result> results = new ArrayList<>();
        for (int index = 0; index < bytes.length() && !lost; index++) {
            if (length == 0) {
                // No message starts with AA, which would be category 5.
                blockEnd = format.blockSize() + (bytes.get(index) == 0xAA ? Blocks.SYNC.length() : 0);
            }
            pending[length++] = (byte) bytes.get(index);
            if (length == blockEnd) {
                try {
                    block().ifPresent(envelope -> results.add(new Intact(envelope, reset())));
                } catch (MalformedException damage) {
                    results.add(new Broken(damage.fault(), Optional.ofNullable(route), reset()));
                    lost = true;
                }
            }
        }
        return results;
    }

    /** Tells whether it is in a message, or dropping what followed damage. */
    public boolean isBusy() {
        return lost || length > 0;
    }

    /** Says that the line is silent, and returns the message that this has cut short. */
    public Optional<Broken> pause() {
        lost = false;
        Fault fault = new Fault(length, "the rest of a message", "its end");
        return length == 0 ? Optional.empty() : Optional.of(new Broken(fault, Optional.ofNullable(route), reset()));
    }

    private Optional<Envelope> block() throws MalformedException {
        int start = blockEnd - format.blockSize();
        Bytes block = Bytes.copyOf(pending, start, format.blockSize());
        blockEnd += format.blockSize();
        long information = Blocks.information(block, 0);
        int redundancy = Blocks.redundancy(information);
        if (format != SerialFormat.BARE && redundancy != (block.get(6) << 8 | block.get(7))) {
            throw new MalformedException(
                    start + 6L,
                    String.format("redundancy %04X", redundancy),
                    block.slice(6, 8).toHex());
        }
        Route known = route;
        if (known == null) {
            return address(information, start);
        }
        if (mode == Blocks.LONG && blocksLeft == 0) {
            control(information);
            return Optional.empty();
        }
        if (blocksLeft == 0) {
            blocksLeft = (block.get(0) >> 4) + 1;
        }
        body.bytes(block.slice(0, Blocks.INFORMATION));
        if (--blocksLeft > 0) {
            return Optional.empty();
        }
        Bytes data = body.toBytes();
        Message message = mode == Blocks.LONG ? MessageBodies.longData(data, used) : MessageBodies.shortData(data);
        return Optional.of(new Envelope(known.from(), known.to(), message));
    }

    private Optional<Envelope> address(long information, int offset) throws MalformedException {
        mode = (int) (information >> 42);
        int country = (int) (information >> 36 & 0x3F);
        int network = (int) (information >> 24 & 0xFFF);
        Address sender = new Address(country, network, (int) (information >> 12 & 0xFFF));
        if (mode == Blocks.EXTERNAL && externalSender == null) {
            externalSender = sender;
            return Optional.empty();
        }
        Address from = externalSender == null ? sender : externalSender;
        Address to = new Address(country, network, (int) (information & 0xFFF));
        if (mode == Blocks.SHORT || mode == Blocks.LONG) {
            route = new Route(from, to);
            return Optional.empty();
        }
        for (Message.Signal signal : Message.Signal.values()) {
            if (signal.mode == mode) {
                return Optional.of(new Envelope(from, to, signal));
            }
        }
        throw new MalformedException(offset, FUNCTION, (mode >> 3) + "/" + (mode & 7));
    }

    private void control(long information) {
        int following = (int) (information >> 26 & 0x3F);
        int lastBytes = (int) (information >> 20 & 0x3F) / Byte.SIZE;
        blocksLeft = following + 1;
        boolean sensible = lastBytes > 0 && lastBytes <= Blocks.INFORMATION;
        used = following * Blocks.INFORMATION + (sensible ? lastBytes : Blocks.INFORMATION);
    }

    private Bytes reset() {
        Bytes bytes = Bytes.copyOf(pending, 0, length);
        length = 0;
        blocksLeft = 0;
        body = new ByteWriter();
        externalSender = null;
        route = null;
        return bytes;
    }
}
