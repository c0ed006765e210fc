package org.tipring.telemetry.plq.message;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;

/** What one end says to the other (P4.4.3.4). */
public sealed interface Message {
    /** The messages that are an address block alone. */
    enum Signal implements Message {
        POLL(7, 0),
        /** The application's acknowledgement of every alarm that has been delivered. */
        ALARM_ACK(7, 1),
        ABORT(7, 2),
        /** Says only that a message, or a group of them, came intact. */
        ACK(2, 2),
        NAK(2, 7);

        final int mode;

        Signal(int category, int function) {
            mode = category << 3 | function;
        }
    }

    /**
     * The poll file. Its values have no tags: the station's parameters say what they are.
     *
     * @param complete false if some could not be computed yet
     */
    record PollReply(boolean complete, StationStatus status, Bytes data) implements Message {
        public static final int MAX_DATA = 381;

        public PollReply {
            if (data.length() > MAX_DATA) {
                throw new IllegalArgumentException("a poll reply has at most 381 bytes, not " + data.length());
            }
        }
    }

    /**
     * Asks for the records from one time to another, both included.
     *
     * @param references one or two, or none for every record
     */
    record ReadFile(StationFile file, LocalDateTime from, LocalDateTime to, List<Reference> references)
            implements Message {
        public ReadFile {
            references = List.copyOf(references);
            if (references.size() > 2) {
                throw new IllegalArgumentException("a request names at most two channels, not " + references.size());
            }
        }
    }

    /** Asks for one parameter, or for {@link #ALL}. */
    record ReadParameter(int id) implements Message {
        public static final int ALL = 0xFFFF;
    }

    /** Says that the parameters were written. */
    record Accepted() implements Message {}

    /**
     * A station's call for attention.
     *
     * @param channel empty if a bit of the status rose, and then the status is the value
     * @param value four bytes, of which a shorter format uses the last
     */
    record Alarm(LocalDateTime time, Optional<Reference> channel, Bytes value) implements Message {
        public Alarm {
            if (value.length() != 4) {
                throw new IllegalArgumentException("an alarm's value has 4 bytes, not " + value.length());
            }
        }
    }

    /**
     * One of the messages of a long request or reply.
     *
     * @param status the station's, with a file; otherwise zero
     * @param number from 0
     * @param count of all the messages
     */
    record Part(Content content, StationStatus status, int number, int count, Bytes data) implements Message {
        public static final int MAX_COUNT = 1 << 16;

        public Part {
            if (number < 0 || number >= count || count > MAX_COUNT || data.length() > Assumptions.PART_SIZE) {
                throw new IllegalArgumentException(
                        "there is no message " + number + " of " + count + " with " + data.length() + " bytes");
            }
        }

        /** Cuts data into messages. If there is none, a header goes alone. */
        public static List<Message> split(Content content, StationStatus status, Bytes data) {
            int size = Assumptions.PART_SIZE;
            int count = Math.max(1, (data.length() + size - 1) / size);
            List<Message> parts = new ArrayList<>();
            for (int number = 0; number < count; number++) {
                Bytes piece = data.slice(number * size, Math.min(data.length(), (number + 1) * size));
                parts.add(new Part(content, status, number, count, piece));
            }
            return parts;
        }

        public boolean isLast() {
            return number == count - 1;
        }
    }

    /** What a run of {@link Part}s carries. */
    enum Content {
        WRITE(0x03),
        ROLLING(0x81),
        ARCHIVE(0x82),
        PARAMETERS(0x84),
        /** The parameters of a write that were wrong, or not allowed. */
        REFUSED(0xC3);

        final int code;

        Content(int code) {
            this.code = code;
        }

        public static Content of(StationFile file) {
            return file == StationFile.ROLLING ? ROLLING : ARCHIVE;
        }
    }
}
