package org.tipring.telemetry.biis.link;

import java.time.Duration;
import java.util.Optional;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Limits;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.air.AirParameters;
import org.tipring.telemetry.biis.air.AnswerTimers;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.Packet;

/**
 * The parameters of the data link (ETS 300 230 table A.2).
 *
 * @param timers TAD, T1F and T1I. TAD must be longer than the round trip, or one poll's answer is taken for the next's
 * @param terminal ADR, the sub-address that both ends use
 * @param n1 the most data blocks in a frame
 * @param n2 the most tries that bring no progress
 * @param k the most frames that await acknowledgement
 * @param tt TT, the longest that the channel is held
 * @param t3 T3, how long a member waits for its group's sender, for each member of the group
 * @param verified whether our I-frames have the integrity check of annex J
 */
public record LinkParameters(
        AirParameters air,
        AnswerTimers timers,
        int terminal,
        int n1,
        int n2,
        int k,
        Duration tt,
        Duration t3,
        boolean verified) {
    /** Annex A's values where it has any. The others are ours. */
    public static final LinkParameters SUGGESTED = new LinkParameters(
            AirParameters.SUGGESTED,
            AnswerTimers.SUGGESTED,
            1,
            Frame.MAX_BLOCKS,
            5,
            7,
            Duration.ofSeconds(30),
            Duration.ofSeconds(30),
            true);

    public LinkParameters {
        Limits.within("ADR", terminal, 0, Frame.ALL_TERMINALS);
        Limits.within("N1", n1, 1, Frame.MAX_BLOCKS);
        Limits.within("N2", n2, 1, 100);
        Limits.within("K", k, 1, 7);
        Limits.timer("TT", tt);
        Limits.timer("T3", t3);
    }

    public LinkParameters withAir(AirParameters otherAir, AnswerTimers otherTimers) {
        return new LinkParameters(otherAir, otherTimers, terminal, n1, n2, k, tt, t3, verified);
    }

    public LinkParameters withLimits(int blocks, int tries, int window) {
        return new LinkParameters(air, timers, terminal, blocks, tries, window, tt, t3, verified);
    }

    /** Returns a packet as an I-frame, if it fits in one. */
    Frame frame(Packet packet) {
        return limited(packet.toFrame(verified));
    }

    Frame limited(Frame frame) {
        Limits.within("the data blocks of a frame (N1)", frame.blocks().size(), 1, n1);
        return frame;
    }

    Message message(Frame frame, Address from, Address to) {
        return frame.with(ControlField.ADR, terminal).toMessage(from, to);
    }

    /** Returns the frame in a message, if it is for our terminal and its control block is whole (clause 11). */
    Optional<Frame> frameIn(RadioEvent.Heard heard) {
        return Frame.in(heard.message())
                .filter(frame -> !heard.damaged().contains(0))
                .filter(frame ->
                        frame.get(ControlField.ADR) == terminal || frame.get(ControlField.ADR) == Frame.ALL_TERMINALS);
    }
}
