package org.tipring.telemetry.plq.link;

import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.message.Envelope;
import org.tipring.telemetry.plq.message.Message;

/** A request or a reply that is being sent, a group at a time. */
final class Outgoing {
    /** However large a group may be, no more than this is given to the line at once. */
    private static final int MAX_GROUP_BYTES = 1 << 18;

    private final List<Message> messages;
    private final LinkSettings settings;
    private final Address from;
    private final Address to;
    private int next;
    private int repeats;
    private Bytes group = Bytes.EMPTY;

    Outgoing(List<Message> messages, LinkSettings settings, Address from, Address to) {
        this.messages = messages;
        this.settings = settings;
        this.from = from;
        this.to = to;
    }

    Message first() {
        return messages.get(0);
    }

    boolean isAllSent() {
        return next == messages.size();
    }

    /** A group ends at the configured count, or before it would outlast TT (P4.4.3.7). */
    Bytes nextGroup() {
        ByteWriter bytes = new ByteWriter();
        for (int count = 0; count < settings.group() && !isAllSent(); count++, next++) {
            Bytes message = new Envelope(from, to, messages.get(next)).toBytes(settings.format());
            int length = bytes.length() + message.length();
            boolean late = !settings.tt().isZero() && settings.airtime(length).compareTo(settings.tt()) > 0;
            if (count > 0 && (late || length > MAX_GROUP_BYTES)) {
                break;
            }
            bytes.bytes(message);
        }
        repeats = 0;
        group = bytes.toBytes();
        return group;
    }

    /** Returns the last group again, unless it has been repeated often enough. */
    Optional<Bytes> repeat() {
        return repeats++ < settings.repeats() ? Optional.of(group) : Optional.empty();
    }
}
