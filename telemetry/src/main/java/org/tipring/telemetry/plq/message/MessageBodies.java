package org.tipring.telemetry.plq.message;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;

/** Reads the data blocks of a message whose redundancy has been checked. Offsets are within their information. */
final class MessageBodies {
    private MessageBodies() {}

    static Message shortData(Bytes blocks) throws MalformedException {
        ByteReader reader = new ByteReader(blocks);
        int unused = reader.u8("the block count") & 0x0F;
        int code = reader.u8("PAR");
        return switch (code) {
            case Blocks.COMPLETE, Blocks.INCOMPLETE -> pollReply(code, reader.u8("the status"), unused, reader);
            case Blocks.READ_ROLLING -> readFile(StationFile.ROLLING, reader);
            case Blocks.READ_ARCHIVE -> readFile(StationFile.ARCHIVE, reader);
            case Blocks.READ_PARAMETER -> {
                reader.u16be("two reserved bytes");
                yield new Message.ReadParameter(reader.u16be("a parameter"));
            }
            case Blocks.ALARM ->
                new Message.Alarm(
                        Timestamps.read(reader), Reference.of(reader.u8("a channel")), reader.take(4, "a value"));
            default -> throw unknown(1, code);
        };
    }

    /** The control block says how many bytes are {@code used}. */
    static Message longData(Bytes blocks, int used) throws MalformedException {
        int code = blocks.get(0);
        if (code == Blocks.ACCEPTED) {
            if (blocks.length() > Blocks.INFORMATION) {
                throw new MalformedException(Blocks.INFORMATION, "the end of an acceptance", "another block");
            }
            return new Message.Accepted();
        }
        if (code == Blocks.COMPLETE || code == Blocks.INCOMPLETE) {
            ByteReader reader = new ByteReader(blocks);
            reader.take(3, "the header");
            return pollReply(code, blocks.get(1), blocks.get(2), reader);
        }
        Message.Content content = Stream.of(Message.Content.values())
                .filter(known -> known.code == code)
                .findFirst()
                .orElseThrow(() -> unknown(0, code));
        ByteReader reader = new ByteReader(blocks.slice(0, used));
        StationStatus status = new StationStatus(reader.u16be("the status") & 0xFF);
        int count = reader.u16be("the message count") + 1;
        int number = reader.u16be("the message number");
        if (number >= count) {
            throw new MalformedException(4, "a message number below " + count, Integer.toString(number));
        }
        return new Message.Part(content, status, number, count, reader.rest());
    }

    private static Message pollReply(int code, int status, int unused, ByteReader reader) throws MalformedException {
        if (unused > Math.min(reader.remaining(), Blocks.INFORMATION - 1)) {
            throw new MalformedException(reader.offset(), "fewer unused bytes than a block", Integer.toString(unused));
        }
        Bytes data = reader.take(reader.remaining() - unused, "the values");
        return new Message.PollReply(code == Blocks.COMPLETE, new StationStatus(status), data);
    }

    private static Message readFile(StationFile file, ByteReader reader) throws MalformedException {
        LocalDateTime from = Timestamps.read(reader);
        LocalDateTime to = Timestamps.read(reader);
        List<Reference> references = new ArrayList<>();
        reader.take(2, "two references").stream()
                .forEach(code -> Reference.of(code).ifPresent(references::add));
        return new Message.ReadFile(file, from, to, references);
    }

    private static MalformedException unknown(int offset, int code) {
        return new MalformedException(offset, "a PAR of PLQ 2000", String.format("%02X", code));
    }
}
