package org.tipring.sms.message;

import java.time.OffsetDateTime;
import java.util.Optional;
import org.tipring.sms.Address;

/**
 * A whole message. On a line, the party at the telephone's end is known from the call and not from the message.
 *
 * @param time when the centre took it
 */
public record ShortMessage(
        Optional<Party> from, Optional<Party> to, Content content, Optional<OffsetDateTime> time, Options options) {
    /** Returns a message as a telephone submits it. */
    public static ShortMessage to(Address recipient, Content content) {
        return new ShortMessage(
                Optional.empty(), Optional.of(Party.of(recipient)), content, Optional.empty(), Options.NONE);
    }

    /** Returns this message as a centre passes it on. */
    public ShortMessage accepted(Optional<Party> sender, OffsetDateTime when) {
        return new ShortMessage(sender, to, content, Optional.of(when), options);
    }

    public ShortMessage with(Options other) {
        return new ShortMessage(from, to, content, time, other);
    }

    public Party requireRecipient() {
        return to.orElseThrow(() -> new IllegalArgumentException("a message that is submitted needs a recipient"));
    }

    public OffsetDateTime requireTime() {
        return time.orElseThrow(() -> new IllegalArgumentException("a message that is delivered needs a time"));
    }
}
