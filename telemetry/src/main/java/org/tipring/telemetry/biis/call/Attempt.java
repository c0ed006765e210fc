package org.tipring.telemetry.biis.call;

import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.ChannelAccess;
import org.tipring.telemetry.biis.air.Transmission;

/** Our one procedure in progress: it gets the channel, sends, awaits the answer and tries again (clauses 8 and 9.2). */
final class Attempt {
    /** The standard sets no limit on how often the wait may be prolonged. */
    private static final int MAX_INTERMEDIATE = 60;

    private final Message request;
    private final Set<OperatingMode> answers;
    private final CallParameters parameters;
    private final ChannelAccess access;
    private final Step.Builder<Transmission, CallEvent> step;
    private ChannelAccess.Claim claim;
    private int sent;
    private int intermediates;
    private boolean over;

    Attempt(
            Message request,
            boolean toGroup,
            CallParameters parameters,
            ChannelAccess access,
            Step.Builder<Transmission, CallEvent> step,
            Duration now) {
        this.request = request;
        this.parameters = parameters;
        this.access = access;
        this.step = step;
        answers = toGroup ? Set.of() : Answers.to(request.mode());
        boolean impolite = request.mode() == OperatingMode.PRIORITY_CALL && parameters.impolitePriority();
        claim = impolite ? access.impolite(now) : access.polite(now);
    }

    Message request() {
        return request;
    }

    boolean isOver() {
        return over;
    }

    /** Returns whether the other station may be acting on it. */
    boolean awaitsAnswer() {
        return !over && sent > 0 && !answers.isEmpty();
    }

    Optional<Duration> deadline() {
        return over ? Optional.empty() : Optional.of(access.deadline(claim));
    }

    /** Does what is due, and returns whether a message that needs no answer has just gone. */
    boolean advance(Duration now) {
        ChannelAccess.Verdict verdict = over ? ChannelAccess.Verdict.WAIT : access.judge(claim, now);
        if (verdict == ChannelAccess.Verdict.WAIT) {
            return false;
        }
        if (verdict == ChannelAccess.Verdict.GIVE_UP) {
            fail(CallEvent.Failure.CHANNEL_BUSY);
        } else if (answers.isEmpty() && sent > 0) {
            over = true;
            step.report(new CallEvent.Sent(request));
            return true;
        } else if (intermediates > 0 || sent > parameters.nr()) {
            fail(CallEvent.Failure.NO_ANSWER);
        } else {
            sent++;
            step.send(access.send(Collections.nCopies(parameters.air().nm(), request), now));
            claim = answers.isEmpty() ? access.impolite(access.sendingUntil()) : access.retry(parameters.timers());
        }
        return false;
    }

    /** Takes a message that is addressed to us, and returns whether it was an answer to this. */
    boolean hear(Message message, Duration now) {
        OperatingMode answer = message.mode();
        if (!awaitsAnswer() || !message.from().equals(request.to()) || !answers.contains(answer)) {
            return false;
        }
        if (answer == OperatingMode.REPEAT_ACK && sent <= parameters.nr()) {
            intermediates = 0;
            claim = access.reply(now, now.plus(parameters.timers().answer()));
            return true;
        }
        step.report(new CallEvent.Answered(request, answer));
        over = answer != OperatingMode.INTERMEDIATE_ACK;
        if (!over && ++intermediates <= MAX_INTERMEDIATE) {
            claim = access.impolite(now.plus(parameters.ti()));
        }
        return true;
    }

    void fail(CallEvent.Failure why) {
        if (!over) {
            over = true;
            step.report(new CallEvent.Failed(request, why));
        }
    }
}
