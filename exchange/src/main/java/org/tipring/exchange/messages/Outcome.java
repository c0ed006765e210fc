package org.tipring.exchange.messages;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tipring.sms.tpdu.Status;

/** What became of one attempt at a message. Losses are what the outlet could not carry, in words. */
public sealed interface Outcome {
    /** It has reached its end, well or badly. */
    record Final(Status status, String reason, List<String> losses) implements Outcome {}

    /** A provider has it, and will send receipts. */
    record Forwarded(List<String> losses) implements Outcome {}

    /**
     * It is to be tried again, and all behind it wait.
     *
     * @param partsDone how many of its parts need not be sent again
     * @param pause how long to wait, if the outlet knows; otherwise it counts as a failure, and the wait grows
     */
    record Later(Status status, String reason, int partsDone, Optional<Duration> pause) implements Outcome {}

    static Outcome delivered(List<String> losses) {
        return new Final(Status.DELIVERED, "", losses);
    }

    static Outcome failed(Status status, String reason) {
        return new Final(status, reason, List.of());
    }

    static Outcome later(Status status, String reason, int partsDone) {
        return new Later(status, reason, partsDone, Optional.empty());
    }
}
