package org.tipring.telemetry.biis;

import java.util.List;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.biis.code.Codeword;

/**
 * An address block, or two, and the blocks that follow (ETS 300 230 clause 7.1). {@link CountedBlocks} and
 * {@code link.Frame} read the body.
 *
 * @param external whether each address has a block of its own (clause 7.1.4), as it must if they differ in region or
 *     common part
 */
public record Message(OperatingMode mode, Address from, Address to, boolean external, List<Codeword> body) {
    /** A control block and 64 data blocks. */
    public static final int MAX_BODY = 65;

    /** What external addressing puts in the unit fields that it does not use (clause 7.2.3.8). */
    private static final int UNUSED = 0xFFF;

    public Message {
        body = List.copyOf(body);
        Limits.within("the blocks after the address", body.size(), 0, MAX_BODY);
        if (mode == OperatingMode.EXTERNAL_ADDRESSING) {
            throw new IllegalArgumentException(
                    "external addressing is not a message; it is used when the addresses need it");
        }
        if (!external && needsExternal(from, to)) {
            throw new IllegalArgumentException("a message from " + from + " to " + to + " needs external addressing");
        }
    }

    public static Message of(OperatingMode mode, Address from, Address to) {
        return of(mode, from, to, List.of());
    }

    /** Returns a message that uses external addressing only if it must. */
    public static Message of(OperatingMode mode, Address from, Address to, List<Codeword> body) {
        return new Message(mode, from, to, needsExternal(from, to), body);
    }

    /** Returns a call to a number of digits, stars and hashes, through a gateway (clause 7.2.3.4). */
    public static Message telephoneCall(Address from, Address gateway, String number) {
        return of(OperatingMode.TELEPHONE_CALL, from, gateway, CountedBlocks.ofNumber(number));
    }

    /** Returns up to 95 bytes of short data (clause 7.2.5.2). */
    public static Message shortData(Address from, Address to, Bytes data) {
        return of(OperatingMode.SHORT_DATA, from, to, CountedBlocks.ofData(data));
    }

    /** Returns a system control message, which has 24 free bits in place of the two units (clause 7.2.5.1). */
    public static Message systemControl(Address fleet, int custom) {
        Limits.within("the bits of a system control message", custom, 0, 0xFF_FFFF);
        return of(OperatingMode.SYSTEM_CONTROL, fleet.withUnit(custom >> 12), fleet.withUnit(custom & 0xFFF));
    }

    /**
     * Reads the addresses, and takes all the other blocks as the body.
     *
     * @throws MalformedException if external addressing is incomplete or misused, or there are too many blocks
     */
    public static Message decode(List<Codeword> blocks) throws MalformedException {
        int addresses = blocks.isEmpty() ? 1 : addressBlocks(blocks.get(0));
        if (blocks.size() < addresses) {
            throw new MalformedException((long) Codeword.BYTES * blocks.size(), "an address block", "the end");
        }
        Codeword first = blocks.get(0);
        Codeword last = blocks.get(addresses - 1);
        if (modeOf(last) == OperatingMode.EXTERNAL_ADDRESSING) {
            throw new MalformedException(Codeword.BYTES, "the function of the message", "external addressing again");
        }
        if (addresses == 2 && (first.field(37, 12) != UNUSED || last.field(25, 12) != UNUSED)) {
            throw new MalformedException(4, "FFF in the unused fields of external addressing", first + " " + last);
        }
        if (blocks.size() > addresses + MAX_BODY) {
            throw new MalformedException(
                    (long) Codeword.BYTES * (addresses + MAX_BODY), "the end of the message", "more blocks");
        }
        return new Message(
                modeOf(last),
                address(first, 25),
                address(last, 37),
                addresses == 2,
                blocks.subList(addresses, blocks.size()));
    }

    /** Returns the operating mode of an address block. */
    public static OperatingMode modeOf(Codeword block) {
        return OperatingMode.of(block.field(1, 6));
    }

    /** Returns how many address blocks a message that starts with this one has. */
    public static int addressBlocks(Codeword first) {
        return modeOf(first) == OperatingMode.EXTERNAL_ADDRESSING ? 2 : 1;
    }

    /** Returns the 24 bits that a system control message has in place of the two units. */
    public int custom() {
        return (from.unit() << 12) | to.unit();
    }

    /** Returns an answer to the sender, addressed in the same way. */
    public Message reply(OperatingMode answer) {
        return new Message(answer, to, from, external, List.of());
    }

    /** Returns every block, in the order sent. */
    public List<Codeword> blocks() {
        Stream<Codeword> addresses = external
                ? Stream.of(
                        block(OperatingMode.EXTERNAL_ADDRESSING, from, from.unit(), UNUSED),
                        block(mode, to, UNUSED, to.unit()))
                : Stream.of(block(mode, from, from.unit(), to.unit()));
        return Stream.concat(addresses, body.stream()).toList();
    }

    /** Returns the codewords, without synchronisation. */
    public Bytes toBytes() {
        return blocks().stream().map(Codeword::toBytes).reduce(Bytes.EMPTY, Bytes::concat);
    }

    private static boolean needsExternal(Address from, Address to) {
        return !from.withUnit(0).equals(to.withUnit(0));
    }

    private static Codeword block(OperatingMode mode, Address fleet, int sender, int receiver) {
        return Codeword.ZERO
                .with(1, 6, mode.code())
                .with(7, 6, fleet.region())
                .with(13, 12, fleet.common())
                .with(25, 12, sender)
                .with(37, 12, receiver);
    }

    private static Address address(Codeword block, int unitBit) {
        return new Address(block.field(7, 6), block.field(13, 12), block.field(unitBit, 12));
    }
}
