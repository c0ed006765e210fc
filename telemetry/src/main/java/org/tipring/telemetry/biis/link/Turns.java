package org.tipring.telemetry.biis.link;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.air.ChannelAccess;
import org.tipring.telemetry.biis.air.Transmission;

/** Decides when it is a link's turn to send, and for how long (clause 12). */
final class Turns {
    enum Turn {
        NONE,
        /** The other station has just finished. */
        REPLY,
        /** We have taken the channel ourselves. */
        OWN,
        /** We could not, within TC. */
        BLOCKED
    }

    private final LinkParameters parameters;
    private final ChannelAccess access;
    private Optional<ChannelAccess.Claim> own = Optional.empty();
    private Optional<ChannelAccess.Claim> reply = Optional.empty();

    /** When the answer to our poll is due, while one is outstanding. */
    private Optional<Duration> answerDue = Optional.empty();

    private Duration room = Duration.ZERO;
    private boolean owesOneFrame;

    Turns(LinkParameters parameters, RandomGenerator random) {
        this.parameters = parameters;
        access = new ChannelAccess(parameters.air(), random);
    }

    void carrier(boolean present, Duration now) {
        access.carrier(present, now);
    }

    /** Says that a frame came for us. A poll ends its sender's turn; after anything else more may follow. */
    void offered(boolean poll, Duration now) {
        reply = Optional.of(access.reply(now, poll ? now : now.plus(parameters.tt())));
    }

    /** Asks for the channel, unless that has been done. */
    void want(Duration from) {
        if (own.isEmpty()) {
            own = Optional.of(access.polite(from));
        }
    }

    /** Returns whether a command may be sent: no poll is outstanding, or its answer is late. */
    boolean mayPoll(Duration now) {
        return answerDue.map(due -> due.compareTo(now) <= 0).orElse(true);
    }

    /** Stops waiting, for an answer or for the channel. */
    void settle() {
        answerDue = Optional.empty();
        own = Optional.empty();
    }

    /** Returns the turn that has come, if any, and uses it up. */
    Turn take(Duration now) {
        ChannelAccess.Verdict verdict =
                own.map(claim -> access.judge(claim, now)).orElse(ChannelAccess.Verdict.WAIT);
        if (verdict == ChannelAccess.Verdict.GIVE_UP) {
            settle();
            return Turn.BLOCKED;
        }
        Duration held = now.minus(access.occupiedSince(now));
        room = parameters.tt().minus(held).minus(parameters.air().let());
        owesOneFrame = verdict == ChannelAccess.Verdict.GO;
        if (verdict == ChannelAccess.Verdict.GO) {
            settle();
            reply = Optional.empty();
            return Turn.OWN;
        }
        if (reply.filter(claim -> access.judge(claim, now) == ChannelAccess.Verdict.GO)
                .isPresent()) {
            reply = Optional.empty();
            return Turn.REPLY;
        }
        return Turn.NONE;
    }

    /** Returns whether a command fits in what is left of TT, and counts it if so. Our own turn always has room for one. */
    boolean fits(Message command) {
        Duration left = room.minus(parameters.air().coding().airTime(command));
        if (left.isNegative() && !owesOneFrame) {
            return false;
        }
        room = left;
        owesOneFrame = false;
        return true;
    }

    Transmission send(List<Message> messages, boolean polls, Duration now) {
        Transmission transmission = access.send(messages, now);
        if (polls) {
            answerDue =
                    Optional.of(access.sendingUntil().plus(parameters.timers().answer()));
            own = Optional.of(access.retry(parameters.timers()));
        }
        return transmission;
    }

    Optional<Duration> deadline() {
        return ChannelAccess.earliest(List.of(own.map(access::deadline), reply.map(access::deadline)));
    }
}
