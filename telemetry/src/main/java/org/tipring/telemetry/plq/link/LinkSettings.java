package org.tipring.telemetry.plq.link;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.SerialFormat;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;

/**
 * The parameters of the protocol (P4.4.3.17), and what is known of the line.
 *
 * @param tac how long a sender waits for an acknowledgement; half of it in silence ends a group
 * @param repeats how often a group is sent again
 * @param group the most messages before an acknowledgement
 * @param tt the longest transmission, or zero for no limit
 * @param talt the time that a radio needs to turn round
 * @param bitRate of the slowest part of the line, from which the end of a transmission is reckoned
 */
public record LinkSettings(
        SerialFormat format,
        Duration tac,
        int repeats,
        int group,
        Duration tt,
        Duration talt,
        int bitRate,
        Set<Option> options) {
    /** A modem at 2400 bit/s, with the timing of the specification. */
    public static final LinkSettings TELEPHONE = new LinkSettings(
            Assumptions.FORMAT,
            Assumptions.TAC,
            Assumptions.REPEATS,
            Assumptions.GROUP,
            Duration.ZERO,
            Duration.ZERO,
            2400,
            Set.of());

    /** The same without the pauses, for a line on which both ends can talk at once. */
    public static final LinkSettings PROMPT = TELEPHONE.with(Option.PROMPT_ACK);

    /** A start bit, eight of data, parity and a stop bit (P4.2). */
    private static final int BITS_A_CHARACTER = 11;

    /** Departures from the plain exchange. */
    public enum Option {
        /** Neither a poll nor its reply is acknowledged, to save time on the air. Both ends must agree. */
        NO_POLL_ACK,
        /** A group is acknowledged as soon as it is known to be whole, not after TAC/2 of silence. */
        PROMPT_ACK,
        /** Others use the channel too, so damage is answered only if it is known to have been meant for us. */
        SHARED_CHANNEL
    }

    public LinkSettings {
        options = Set.copyOf(options);
        if (tac.toMillis() < 100 || repeats < 0 || group < 1 || bitRate < 1 || tt.isNegative() || talt.isNegative()) {
            throw new IllegalArgumentException(
                    "TAC is at least 0.1 s, a group has a message, and no time, rate or count is negative");
        }
    }

    /** Returns those of one of a station's links (S14.5.6.2). One with no modem is taken to be a radio. */
    public static LinkSettings of(Parameters parameters, Reference link) {
        Subject subject = Subject.of(link);
        Set<Option> options = EnumSet.noneOf(Option.class);
        if (!parameters.isOn(subject, Aspect.POLL_ACK)) {
            options.add(Option.NO_POLL_ACK);
        }
        if (parameters.isOn(subject, Aspect.PROMPT_ACK)) {
            options.add(Option.PROMPT_ACK);
        }
        if (parameters.is(subject, Aspect.MODEM, "none")) {
            options.add(Option.SHARED_CHANNEL);
        }
        SerialFormat framing = parameters.is(subject, Aspect.FRAMING, "sync") ? SerialFormat.SYNC : Assumptions.FORMAT;
        return new LinkSettings(
                parameters.is(subject, Aspect.CRC, "modem") ? SerialFormat.BARE : framing,
                Duration.ofMillis(100L * parameters.number(subject, Aspect.TAC)),
                parameters.number(subject, Aspect.REPEATS),
                parameters.number(subject, Aspect.GROUP),
                Duration.ofSeconds(parameters.number(subject, Aspect.TT)),
                Duration.ofMillis(parameters.number(subject, Aspect.TALT)),
                Integer.parseInt(parameters.show(subject, Aspect.SPEED)),
                options);
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    public LinkSettings with(Option option) {
        Set<Option> more = EnumSet.of(option);
        more.addAll(options);
        return new LinkSettings(format, tac, repeats, group, tt, talt, bitRate, more);
    }

    public LinkSettings withFormat(SerialFormat newFormat) {
        return new LinkSettings(newFormat, tac, repeats, group, tt, talt, bitRate, options);
    }

    public LinkSettings withTac(Duration newTac) {
        return new LinkSettings(format, newTac, repeats, group, tt, talt, bitRate, options);
    }

    /** Returns how long so many bytes take to send. */
    public Duration airtime(int bytes) {
        return Duration.ofSeconds((long) bytes * BITS_A_CHARACTER).dividedBy(bitRate);
    }
}
