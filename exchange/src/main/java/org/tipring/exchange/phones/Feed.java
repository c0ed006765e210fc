package org.tipring.exchange.phones;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.web.Json;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.LineProtocol;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Pending;
import org.tipring.sms.message.Carried;
import org.tipring.sms.message.PlainText;
import org.tipring.sms.tpdu.ProtocolId;

/**
 * Gives a session a run's messages, part by part, and settles each as the telephone answers.
 *
 * @param <M> a part, as the protocol sends it
 */
final class Feed<M> implements Outbox<M> {
    /** A telephone that keeps saying only "error" will never take it. */
    private static final int MOST_VAGUE_REFUSALS = 3;

    /** What a telephone said of a part. */
    enum Verdict {
        TAKEN,
        FULL,
        /** For no reason that it gave. */
        NOT_NOW,
        NEVER
    }

    private final Visit visit;
    private final Run run;

    private Function<Message, Carried<M>> carrier;
    private @Nullable Carried<M> carried;
    private int done;
    private boolean awaitingAnswer;
    private boolean progressed;

    Feed(Visit visit, Run run, Function<Message, Carried<M>> carrier) {
        this.visit = visit;
        this.run = run;
        this.carrier = carrier;
    }

    /** Changes how messages are turned into parts, once the telephone has said what it can take. */
    Feed<M> carriedBy(Function<Message, Carried<M>> other) {
        carrier = other;
        return this;
    }

    /** A session asks for the next part before it reports the answer to the last, so this waits for that. */
    @Override
    public Pending<Optional<M>> next() {
        return new Pending<>() {
            private Optional<Optional<M>> chosen = Optional.empty();

            @Override
            public Optional<Optional<M>> poll(Duration now) {
                if (chosen.isEmpty() && !awaitingAnswer) {
                    chosen = Optional.of(choose());
                }
                return chosen;
            }
        };
    }

    void answered(Verdict verdict, String detail) {
        Message message = run.current().orElse(null);
        awaitingAnswer = false;
        if (message == null
                || carried == null
                || (verdict == Verdict.TAKEN && ++done < carried.parts().size())) {
            progressed = true;
            return;
        }
        // A report that the telephone does not understand must not hold up the messages behind it.
        boolean hopeless = verdict == Verdict.NEVER
                || (verdict == Verdict.NOT_NOW
                        && (message.report().isPresent()
                                || message.history().stream()
                                                        .filter(entry ->
                                                                entry.event().startsWith("the telephone refused"))
                                                        .count()
                                                + 1
                                        >= MOST_VAGUE_REFUSALS));
        progressed |= verdict == Verdict.TAKEN || hopeless;
        settle(
                message,
                verdict == Verdict.TAKEN
                        ? Outcome.delivered(carried.losses())
                        : hopeless
                                ? Outcome.failed(Statuses.REJECTED, "the telephone refused it: " + detail)
                                : Outcome.later(
                                        Statuses.RECIPIENT_ERROR,
                                        verdict == Verdict.FULL
                                                ? "the telephone's memory is full"
                                                : "the telephone refused it: " + detail,
                                        done));
    }

    /** Some telephones take one part a call, which is no failure. */
    void ended(Ending cause) {
        boolean orderly = cause == Ending.RELEASED && progressed;
        run.current()
                .filter(message -> carried != null || !orderly)
                .ifPresent(message -> settle(
                        message,
                        new Outcome.Later(
                                Statuses.NO_RESPONSE,
                                orderly
                                        ? "the rest needs another call"
                                        : "the telephone answered, but the session failed: "
                                                + Json.word(cause).replace('_', ' '),
                                carried == null ? message.partsDone() : done,
                                orderly ? Optional.of(PhoneOutlet.TIME_TO_HANG_UP) : Optional.empty())));
        run.finish(PhoneOutlet.TIME_TO_HANG_UP);
    }

    private Optional<M> choose() {
        for (Message message = run.current().orElse(null);
                message != null && carried == null;
                message = run.current().orElse(null)) {
            try {
                carried = carrier.apply(message);
                done = message.partsDone() < carried.parts().size() ? message.partsDone() : 0;
                if (carried.losses().contains(PlainText.NOT_TEXT)) {
                    throw new IllegalArgumentException("it is data, and the telephone takes only text");
                }
                if (visit.line().protocol() != LineProtocol.ONE
                        && message.payload().protocol().equals(ProtocolId.SILENT)) {
                    throw new IllegalArgumentException(
                            "it is of type 0, to be discarded unseen, and the telephone would show it");
                }
            } catch (IllegalArgumentException unfit) {
                settle(message, Outcome.failed(Statuses.INCOMPATIBLE, String.valueOf(unfit.getMessage())));
            }
        }
        awaitingAnswer = carried != null;
        return Optional.ofNullable(carried).map(parts -> parts.parts().get(done));
    }

    private void settle(Message message, Outcome outcome) {
        visit.live()
                .note("message " + message.id() + ": "
                        + (outcome instanceof Outcome.Later later
                                ? later.reason()
                                : outcome instanceof Outcome.Final end
                                                && !end.reason().isEmpty()
                                        ? end.reason()
                                        : "delivered"));
        run.settle(outcome);
        carried = null;
    }
}
