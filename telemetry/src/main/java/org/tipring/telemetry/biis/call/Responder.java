package org.tipring.telemetry.biis.call;

import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.ChannelAccess;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.air.Transmission;

/**
 * Sends our answers. On a simplex channel an answer waits for the end of the signalling cycle, whose other copies are
 * passed over (clause 5.8).
 */
final class Responder {
    /** What a radio's delays may add to the end of a cycle. */
    private static final Duration SLACK = Duration.ofMillis(30);

    private record Pending(Message answer, ChannelAccess.Claim claim) {}

    private record Timed(Message message, Duration time) {}

    private final CallParameters parameters;
    private final ChannelAccess access;
    private final Step.Builder<Transmission, CallEvent> step;
    private @Nullable Pending pending;

    /** The latest message that was heard whole, and the latest time at which its cycle can end. */
    private @Nullable Timed cycle;

    /** The request that has had an intermediate answer, and when its sender will give up. */
    private @Nullable Timed deferred;

    Responder(CallParameters parameters, ChannelAccess access, Step.Builder<Transmission, CallEvent> step) {
        this.parameters = parameters;
        this.access = access;
        this.step = step;
    }

    /** Returns whether this is only another copy, whole or damaged, of the last message. */
    boolean isCopy(RadioEvent.Heard heard, Duration now) {
        Message message = heard.message();
        boolean whole = heard.damaged().isEmpty();
        if (cycle != null
                && now.compareTo(cycle.time()) <= 0
                && (whole
                        ? cycle.message().equals(message)
                        : cycle.message()
                                .blocks()
                                .get(0)
                                .equals(message.blocks().get(0)))) {
            return true;
        }
        int copies = Math.max(parameters.air().nm(), parameters.air().na());
        cycle = whole ? new Timed(message, cycleEnd(message, copies, now).plus(SLACK)) : null;
        return false;
    }

    /** Answers a message that has just been heard. */
    void answer(Message request, OperatingMode answer, Duration now) {
        Duration latest = cycleEnd(request, parameters.air().nm(), now);
        queue(request, answer, access.isBusy() ? access.reply(now, latest) : access.impolite(latest), now);
    }

    /** Answers the deferred request. The channel has been given up since, so it must be taken again. */
    void conclude(Message request, OperatingMode answer, Duration now) {
        queue(request, answer, access.polite(now), now);
    }

    Optional<Message> deferred(Duration now) {
        return Optional.ofNullable(deferred)
                .filter(timed -> now.compareTo(timed.time()) < 0)
                .map(Timed::message);
    }

    void forgetDeferred() {
        deferred = null;
    }

    boolean isIdle() {
        return pending == null;
    }

    Optional<Duration> deadline() {
        return Optional.ofNullable(pending).map(waiting -> access.deadline(waiting.claim()));
    }

    void advance(Duration now) {
        Pending waiting = pending;
        if (waiting == null) {
            return;
        }
        ChannelAccess.Verdict verdict = access.judge(waiting.claim(), now);
        if (verdict == ChannelAccess.Verdict.GO) {
            step.send(access.send(Collections.nCopies(parameters.air().na(), waiting.answer()), now));
            cycle = null;
        }
        pending = verdict == ChannelAccess.Verdict.WAIT ? waiting : null;
    }

    private void queue(Message request, OperatingMode answer, ChannelAccess.Claim claim, Duration now) {
        pending = new Pending(request.reply(answer), claim);
        if (answer == OperatingMode.INTERMEDIATE_ACK) {
            deferred = new Timed(request, now.plus(parameters.ti()));
        } else if (deferred != null && deferred.message().equals(request)) {
            deferred = null;
        }
    }

    private Duration cycleEnd(Message message, int copies, Duration now) {
        return now.plus(parameters.air().coding().airTime(message).multipliedBy(copies - 1L));
    }
}
