package org.tipring.exchange.messages;

import java.time.Duration;
import java.util.Optional;
import org.tipring.sms.message.Party;

/** One recipient's messages, in an outlet's hands. */
public final class Run {
    private final Dispatcher dispatcher;
    private final Lanes.Lease lease;
    private int next;
    private Optional<Outcome.Later> halt = Optional.empty();
    private boolean finished;

    Run(Dispatcher dispatcher, Lanes.Lease lease) {
        this.dispatcher = dispatcher;
        this.lease = lease;
    }

    public Party recipient() {
        return Rows.party(lease.recipient());
    }

    /** Returns the oldest message that has no outcome yet; nothing once one has been put off. */
    public synchronized Optional<Message> current() {
        return halt.isPresent() || finished || next == lease.messages().size()
                ? Optional.empty()
                : Optional.of(lease.messages().get(next));
    }

    /** Tells whether others follow the current message. */
    public synchronized boolean hasMore() {
        return next + 1 < lease.messages().size();
    }

    /** Says what became of the current message, if there is one. */
    public synchronized void settle(Outcome outcome) {
        current().ifPresent(message -> {
            dispatcher.settle(message, outcome);
            next++;
            halt = outcome instanceof Outcome.Later later ? Optional.of(later) : Optional.empty();
        });
    }

    /** Gives the lane back. Whatever has no outcome is offered again at once. */
    public void finish() {
        finish(Duration.ZERO);
    }

    /** As {@link #finish()}, for an outlet that needs a rest first. */
    public synchronized void finish(Duration rest) {
        if (!finished) {
            finished = true;
            dispatcher.release(lease, next > (halt.isPresent() ? 1 : 0) ? 0 : lease.failures(), halt, rest);
        }
    }
}
