package org.tipring.telemetry.plq.message;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.SerialFormat;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.Timestamps;

/** Lays a message out in blocks. */
final class MessageWriter {
    /** A poll reply goes as short data when it can (P4.4.3.6). */
    private static final int MAX_SHORT_POLL = 93;

    private final ByteWriter out = new ByteWriter();
    private final Envelope envelope;
    private final SerialFormat format;

    private MessageWriter(Envelope envelope, SerialFormat format) {
        this.envelope = envelope;
        this.format = format;
    }

    static Bytes write(Envelope envelope, SerialFormat format) {
        MessageWriter writer = new MessageWriter(envelope, format);
        writer.message(envelope.message());
        return writer.out.toBytes();
    }

    private void message(Message message) {
        ByteWriter body = new ByteWriter();
        if (message instanceof Message.Signal signal) {
            address(signal.mode);
        } else if (message instanceof Message.PollReply reply) {
            pollReply(reply);
        } else if (message instanceof Message.ReadFile read) {
            body.u8(read.file() == StationFile.ROLLING ? Blocks.READ_ROLLING : Blocks.READ_ARCHIVE);
            body.bytes(Timestamps.encode(read.from())).bytes(Timestamps.encode(read.to()));
            read.references().forEach(reference -> body.u8(reference.code()));
            for (int unused = read.references().size(); unused < 2; unused++) {
                body.u8(Reference.NONE);
            }
            shortData(0, body);
        } else if (message instanceof Message.ReadParameter read) {
            shortData(0, body.u8(Blocks.READ_PARAMETER).u16be(0).u16be(read.id()));
        } else if (message instanceof Message.Alarm alarm) {
            body.u8(Blocks.ALARM).bytes(Timestamps.encode(alarm.time()));
            body.u8(alarm.channel().map(Reference::code).orElse(Reference.NONE));
            shortData(0, body.bytes(alarm.value()));
        } else if (message instanceof Message.Part part) {
            body.u8(part.content().code).u8(part.status().bits());
            longData(
                    part.number(),
                    body.u16be(part.count() - 1).u16be(part.number()).bytes(part.data()));
        } else {
            longData(0, body.u8(Blocks.ACCEPTED).bytes(Assumptions.AFTER_ACCEPTED));
        }
    }

    private void pollReply(Message.PollReply reply) {
        int unused = Math.floorMod(-3 - reply.data().length(), Blocks.INFORMATION);
        ByteWriter body = new ByteWriter()
                .u8(reply.complete() ? Blocks.COMPLETE : Blocks.INCOMPLETE)
                .u8(reply.status().bits());
        if (reply.data().length() <= MAX_SHORT_POLL) {
            shortData(unused, body.bytes(reply.data()));
        } else {
            longData(0, body.u8(unused).bytes(reply.data()));
        }
    }

    private void shortData(int nibble, ByteWriter body) {
        address(Blocks.SHORT);
        int following = Blocks.count(1 + body.length()) - 1;
        data(Bytes.of(following << 4 | nibble).concat(body.toBytes()));
    }

    /** The control block is that of a BIIS information frame: N(S), then NDW and NLB. */
    private void longData(int number, ByteWriter body) {
        address(Blocks.LONG);
        long following = Blocks.count(body.length()) - 1L;
        long lastBits = Byte.SIZE * (body.length() - following * Blocks.INFORMATION);
        block((long) Assumptions.CONTROL_ADDRESS << 40 | (number % 8L) << 36 | following << 26 | lastBits << 20);
        data(body.toBytes());
    }

    private void address(int mode) {
        if (format == SerialFormat.SYNC) {
            out.bytes(Blocks.SYNC);
        }
        Address from = envelope.from();
        Address to = envelope.to();
        if (from.country() == to.country() && from.network() == to.network()) {
            addressBlock(mode, from, from.unit(), to.unit());
        } else {
            addressBlock(Blocks.EXTERNAL, from, from.unit(), Blocks.NOBODY);
            addressBlock(mode, to, Blocks.NOBODY, to.unit());
        }
    }

    private void addressBlock(long mode, Address common, long sender, long receiver) {
        block(mode << 42 | (long) common.country() << 36 | (long) common.network() << 24 | sender << 12 | receiver);
    }

    private void data(Bytes bytes) {
        for (int offset = 0; offset < bytes.length(); offset += Blocks.INFORMATION) {
            block(Blocks.information(bytes, offset));
        }
    }

    private void block(long information) {
        out.u16be((int) (information >> 32)).u32be(information & 0xFFFF_FFFFL);
        if (format != SerialFormat.BARE) {
            out.u16be(Blocks.redundancy(information));
        }
    }
}
