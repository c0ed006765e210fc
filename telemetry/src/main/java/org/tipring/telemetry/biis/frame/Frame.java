package org.tipring.telemetry.biis.frame;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.MalformedException;
import org.tipring.modem.Bits;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Limits;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Packing;

/**
 * The body of a dialogue data message (ETS 300 230 clause 10.2).
 *
 * @param blocks the data blocks of I and UI, or the extra control block of SREJ
 */
public record Frame(Codeword control, List<Codeword> blocks) {
    public static final int MAX_BLOCKS = 64;
    public static final int MAX_BITS = MAX_BLOCKS * Codeword.INFORMATION_BITS;

    /** The sub-address of every terminal of a station (clause 10.3.1). */
    public static final int ALL_TERMINALS = 127;

    public Frame {
        blocks = List.copyOf(blocks);
        Limits.within("the data blocks of a frame", blocks.size(), 0, MAX_BLOCKS);
    }

    /** Returns a command with every other field at zero. */
    public static Frame command(FrameType type) {
        return response(type).with(ControlField.COMMAND, true);
    }

    /** Returns a response with every other field at zero. */
    public static Frame response(FrameType type) {
        return new Frame(Codeword.ZERO, List.of()).with(ControlField.CONT, type.code());
    }

    /** Returns the frame in a message, if it is dialogue data with a control block. */
    public static Optional<Frame> in(Message message) {
        List<Codeword> body = message.body();
        return message.mode() == OperatingMode.DIALOGUE_DATA && !body.isEmpty()
                ? Optional.of(new Frame(body.get(0), body.subList(1, body.size())))
                : Optional.empty();
    }

    public Message toMessage(Address from, Address to) {
        return Message.of(
                OperatingMode.DIALOGUE_DATA,
                from,
                to,
                Stream.concat(Stream.of(control), blocks.stream()).toList());
    }

    public FrameType type() {
        return FrameType.of(get(ControlField.CONT));
    }

    public int get(ControlField field) {
        return field.read(control);
    }

    public boolean has(ControlField flag) {
        return get(flag) != 0;
    }

    public Frame with(ControlField field, int value) {
        return new Frame(field.write(control, value), blocks);
    }

    public Frame with(ControlField flag, boolean value) {
        return with(flag, value ? 1 : 0);
    }

    /** Returns whether it is a command with P, which demands an answer. */
    public boolean isPoll() {
        return has(ControlField.POLL_FINAL) && has(ControlField.COMMAND);
    }

    /** Returns whether it is a response with F, which answers a poll. */
    public boolean isFinal() {
        return has(ControlField.POLL_FINAL) && !has(ControlField.COMMAND);
    }

    /** Returns a copy that carries 1 to 3072 bits, with NDW and NLB to match (clause 10.4). */
    public Frame withData(Bits data) {
        Limits.within("the bits in a frame", data.length(), 1, MAX_BITS);
        List<Codeword> packed = Packing.blocks(data);
        return new Frame(control, packed)
                .with(ControlField.NDW, packed.size() - 1)
                .with(ControlField.NLB, data.length() - (packed.size() - 1) * Codeword.INFORMATION_BITS);
    }

    /**
     * Returns the bits of an I or UI frame.
     *
     * @throws MalformedException if NDW and NLB do not describe its blocks; offsets count from the control block
     */
    public Bits data() throws MalformedException {
        int last = get(ControlField.NLB);
        int count = get(ControlField.NDW) + 1;
        if (last < 1 || last > Codeword.INFORMATION_BITS) {
            throw new MalformedException(2, "NLB from 1 to 48", Integer.toString(last));
        }
        if (count != blocks.size()) {
            throw new MalformedException(2, count + " data blocks", Integer.toString(blocks.size()));
        }
        return Packing.bits(blocks, (count - 1) * Codeword.INFORMATION_BITS + last);
    }

    /** Returns a copy of an SREJ that asks for these data blocks, counted from 0 (clause 10.5.4). */
    public Frame wanting(Set<Integer> wanted, boolean extraBlock) {
        long map = 0;
        for (int index : wanted) {
            Limits.within("a block that is wanted", index + 1, 1, extraBlock ? MAX_BLOCKS : Integer.SIZE);
            map |= Long.MIN_VALUE >>> index;
        }
        List<Codeword> extra = extraBlock ? List.of(Codeword.ZERO.with(1, Integer.SIZE, (int) map)) : List.of();
        return new Frame(control, extra).with(ControlField.CMAP, (int) (map >>> Integer.SIZE));
    }

    /** Returns the data blocks that an SREJ asks for, counted from 0, in order. */
    public List<Integer> wanted() {
        int extra = blocks.isEmpty() ? 0 : blocks.get(0).field(1, Integer.SIZE);
        long map = ((long) get(ControlField.CMAP) << Integer.SIZE) | Integer.toUnsignedLong(extra);
        return IntStream.range(0, MAX_BLOCKS)
                .filter(index -> map << index < 0)
                .boxed()
                .toList();
    }

    /** Returns the repeat of an I-frame that holds only some of its blocks (clause 11.2.2.1). */
    public Frame only(List<Integer> wanted) {
        boolean withLast = wanted.contains(blocks.size() - 1);
        return new Frame(control, wanted.stream().map(blocks::get).toList())
                .with(ControlField.NDW, wanted.size() - 1)
                .with(ControlField.NLB, withLast ? get(ControlField.NLB) : Codeword.INFORMATION_BITS);
    }

    /** Returns the frame as HDLC traces write it, such as {@code I P N(S)=2 N(R)=0}. */
    @Override
    public String toString() {
        return type()
                + (isPoll() ? " P" : isFinal() ? " F" : "")
                + (type() == FrameType.I ? " N(S)=" + get(ControlField.SEND_NUMBER) : "")
                + (type().isNumbered() ? " N(R)=" + get(ControlField.RECEIVE_NUMBER) : "");
    }
}
