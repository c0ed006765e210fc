package org.tipring.exchange.phones;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.service.Dialler;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Caller;
import org.tipring.transport.Loop;
import org.tipring.transport.Release;
import org.tipring.transport.Scheduler;
import org.tipring.transport.Stages;
import org.tipring.transport.sip.Destination;

/**
 * Delivers by calling telephones.
 *
 * @param lines the centre's numbers; the first for a protocol makes its calls
 * @param capacity the most calls that it makes at once
 * @param ringing how long it lets a telephone ring
 */
public record PhoneOutlet(
        List<SmsLine> lines,
        int capacity,
        Duration ringing,
        Subscribers subscribers,
        Dialler dialler,
        Supplier<Loop> loops)
        implements Outlet {
    /** A line needs a moment to be free again. */
    static final Duration TIME_TO_HANG_UP = Duration.ofSeconds(1);
    /** Long enough for the caller ID, which comes after the first ring. */
    private static final Duration RING_FOR_CALL_BACK = Duration.ofSeconds(8);

    @Override
    public void deliver(Run run) {
        Loop loop = loops.get();
        Stages.whenDone(
                subscribers
                        .find(run.recipient().address().toString())
                        .thenCompose(subscriber -> locate(subscriber)
                                .thenAcceptAsync(destination -> call(run, subscriber, destination, loop), loop)),
                placed -> {},
                failure -> putOff(run, Outcome.later(Statuses.NO_RESPONSE, Stages.explain(failure), partsDone(run))));
    }

    private CompletableFuture<Optional<Destination>> locate(Subscriber subscriber) {
        return subscriber
                .trunk()
                .map(trunk -> CompletableFuture.completedFuture(Optional.of(trunk.destination(subscriber.line()))))
                .orElseGet(() -> dialler.locate(subscriber.line()));
    }

    private void call(Run run, Subscriber subscriber, Optional<Destination> destination, Loop loop) {
        Optional<SmsLine> chosen = lines.stream()
                .filter(line -> line.protocol()
                        == subscriber.protocol().orElse(lines.get(0).protocol()))
                .findFirst();
        if (chosen.isEmpty() || destination.isEmpty()) {
            putOff(
                    run,
                    Outcome.later(
                            Statuses.NO_RESPONSE,
                            chosen.isEmpty()
                                    ? "the dial plan has no centre for the telephone's protocol"
                                    : "the telephone is not registered",
                            partsDone(run)));
            return;
        }
        SmsLine line = chosen.get();
        CentreSide side = CentreSide.of(line.protocol());
        int subaddress =
                run.recipient().mailbox().orElse(subscriber.subaddress().orElse(line.subaddress()));
        LiveCall live = dialler.call(
                        destination.get(),
                        Caller.of(side.callerId(line.callsFrom(), subaddress, subscriber.delivery())),
                        loop)
                .orElseThrow(() -> new IllegalStateException("SIP is turned off"));
        AudioCall call = live.audio().orElseThrow();
        boolean callBack = subscriber.delivery() == Subscriber.Delivery.CALL_BACK;
        Scheduler.Timer limit = call.schedule(
                callBack ? RING_FOR_CALL_BACK : ringing,
                () -> call.hangUp(Release.Cause.NO_ANSWER.because("no answer")));
        call.onAnswer(limit::cancel);
        call.onEnd(why -> {
            if (!call.isAnswered()) {
                putOff(run, unanswered(why, callBack, subscriber, partsDone(run)));
            }
        });
        live.assign("sms", false);
        side.deliver(new Visit(live, call, line, subscribers), run);
    }

    private static Outcome unanswered(Release why, boolean callBack, Subscriber subscriber, int partsDone) {
        if (why.cause() == Release.Cause.UNKNOWN_NUMBER && subscriber.trunk().isPresent()) {
            return Outcome.failed(Statuses.UNOBTAINABLE, why.reason());
        }
        if (why.cause() == Release.Cause.SHUTDOWN) {
            return new Outcome.Later(Statuses.WAITING, why.reason(), partsDone, Optional.of(TIME_TO_HANG_UP));
        }
        boolean busy = why.cause() == Release.Cause.BUSY;
        return Outcome.later(
                busy ? Statuses.BUSY : Statuses.NO_RESPONSE,
                callBack && (busy || why.cause() == Release.Cause.NO_ANSWER)
                        ? "the telephone was asked to call back"
                        : busy ? "the line is busy" : why.reason(),
                partsDone);
    }

    private static int partsDone(Run run) {
        return run.current().map(Message::partsDone).orElse(0);
    }

    private static void putOff(Run run, Outcome outcome) {
        run.settle(outcome);
        run.finish();
    }
}
