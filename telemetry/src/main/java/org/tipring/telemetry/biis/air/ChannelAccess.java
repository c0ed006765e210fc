package org.tipring.telemetry.biis.air;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.tipring.telemetry.biis.Message;

/**
 * Says when a station may transmit (ETS 300 230 clause 9). It follows the carrier and our own transmissions. A
 * procedure that has something to send takes a {@link Claim}, and asks about it at each step.
 */
public final class ChannelAccess {
    /** The rules. */
    public enum Manner {
        /** Whether the channel is free or not. */
        IMPOLITE,
        /** When it has been free for the observation time. */
        POLITE,
        /** At once if it has stayed free, and otherwise politely. */
        RETRY,
        /** As soon as the other station's carrier drops, which is within any reversion time TRV. */
        REPLY
    }

    /**
     * A wish to transmit.
     *
     * @param since when the watch on the channel began
     * @param due the earliest time to transmit; for a reply, the latest
     * @param observation TO
     */
    public record Claim(Manner manner, Duration since, Duration due, Duration observation) {}

    /** What a claim allows now. */
    public enum Verdict {
        WAIT,
        GO,
        /** The channel was not free within TC. */
        GIVE_UP
    }

    private static final int RETRY_SLOTS = 4;

    private final AirParameters air;
    private final RandomGenerator random;
    private boolean busy;
    private Duration freeSince = Duration.ZERO;
    private Duration sendingUntil = Duration.ZERO;
    private Duration occupiedSince = Duration.ZERO;

    public ChannelAccess(AirParameters air, RandomGenerator random) {
        this.air = air;
        this.random = random;
    }

    /** Returns the first of some deadlines. */
    public static Optional<Duration> earliest(List<Optional<Duration>> deadlines) {
        return deadlines.stream().flatMap(Optional::stream).min(Comparator.naturalOrder());
    }

    public void carrier(boolean present, Duration now) {
        if (present) {
            occupiedSince = occupiedSince(now);
        } else if (busy) {
            freeSince = now;
        }
        busy = present;
    }

    public boolean isBusy() {
        return busy;
    }

    /** Returns when our latest transmission ends. */
    public Duration sendingUntil() {
        return sendingUntil;
    }

    /** Returns since when the channel has had no pause in which another station could have taken it. */
    public Duration occupiedSince(Duration now) {
        Duration open = later(freeSince, sendingUntil).plus(air.tof()).plus(air.toi());
        return !busy && now.compareTo(open) >= 0 ? now : occupiedSince;
    }

    public Claim impolite(Duration due) {
        return new Claim(Manner.IMPOLITE, due, due, Duration.ZERO);
    }

    public Claim polite(Duration from) {
        return new Claim(Manner.POLITE, from, from, observation());
    }

    /** Returns a claim that falls due if our latest transmission gets no answer. */
    public Claim retry(AnswerTimers timers) {
        Duration unanswered = sendingUntil.plus(timers.answer());
        Duration pause = timers.fixed().plus(timers.increment().multipliedBy(random.nextInt(RETRY_SLOTS)));
        return new Claim(Manner.RETRY, unanswered, unanswered.plus(pause), observation());
    }

    public Claim reply(Duration now, Duration latest) {
        return new Claim(Manner.REPLY, now, latest, Duration.ZERO);
    }

    public Verdict judge(Claim claim, Duration now) {
        if (clearAt(claim).filter(time -> time.compareTo(now) <= 0).isPresent()) {
            return Verdict.GO;
        }
        return deadline(claim).compareTo(now) <= 0 ? Verdict.GIVE_UP : Verdict.WAIT;
    }

    /** Returns when the verdict on a claim will change, if the carrier does not. */
    public Duration deadline(Claim claim) {
        // A channel that is free when TC ends gets the rest of its observation time.
        return clearAt(claim).orElse(claim.due().plus(air.tc()));
    }

    /** Returns the transmission of some messages, and notes that it starts now. */
    public Transmission send(List<Message> messages, Duration now) {
        Transmission transmission = new Transmission(messages, air.coding(), air.let());
        occupiedSince = occupiedSince(now);
        sendingUntil = later(now, sendingUntil).plus(transmission.duration());
        return transmission;
    }

    private Optional<Duration> clearAt(Claim claim) {
        Duration observed = later(claim.since(), later(freeSince, sendingUntil)).plus(claim.observation());
        Optional<Duration> politely = busy ? Optional.empty() : Optional.of(later(observed, claim.due()));
        Optional<Duration> clear = switch (claim.manner()) {
            case IMPOLITE -> Optional.of(claim.due());
            case POLITE -> politely;
            case RETRY -> !busy && freeSince.compareTo(claim.since()) <= 0 ? Optional.of(claim.due()) : politely;
            case REPLY -> Optional.of(busy ? claim.due() : claim.since());
        };
        return clear.map(time -> later(time, sendingUntil));
    }

    private Duration observation() {
        return air.tof().plus(air.toi().multipliedBy(1L + random.nextInt(air.m())));
    }

    private static Duration later(Duration one, Duration other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
