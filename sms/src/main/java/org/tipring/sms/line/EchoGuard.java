package org.tipring.sms.line;

import java.time.Duration;
import org.tipring.core.Bytes;
import org.tipring.modem.FskBurst;
import org.tipring.modem.Sampling;

/** Tells our own signal, coming back from a hybrid somewhere, from the other end's. */
final class EchoGuard {
    private static final long LONGEST_ECHO = Sampling.samples(Duration.ofMillis(600));
    private static final long SLACK = Sampling.samples(Duration.ofMillis(30));
    private static final double FAINTER_DB = 3;
    private static final double MUCH_LOSS_DB = 9;

    private long sentFrom = Long.MIN_VALUE / 2;
    private long sentTo = sentFrom;
    private Bytes sent = Bytes.EMPTY;
    private double peerDbm0;
    private boolean peerKnown;

    /** Until the other end is heard, it is taken to send as loudly as we do, over a line with much loss. */
    EchoGuard(double ownDbm0) {
        peerDbm0 = ownDbm0 - MUCH_LOSS_DB;
    }

    void sent(Bytes frame, Duration from, Duration to) {
        sent = frame;
        sentFrom = Sampling.samples(from);
        sentTo = Sampling.samples(to);
    }

    void heardPeer(FskBurst burst) {
        peerDbm0 = burst.measurement().levelDbm0();
        peerKnown = true;
    }

    /** A frame that began before ours ended cannot be its answer. Only an ERROR is ever answered with itself. */
    boolean isEcho(Frame frame, long frameStart, FskBurst burst) {
        boolean same = frame.encode().equals(sent) && burst.start() < sentFrom + LONGEST_ECHO;
        return frameStart < sentTo || (same && (frame.payload().length() != 1 || isFainter(burst)));
    }

    /** For a burst with no frame in it: the whole of our echo, or a piece that a lost packet cut from it. */
    boolean isEcho(FskBurst burst) {
        boolean asLong = Math.abs(burst.end() - burst.start() - (sentTo - sentFrom)) < SLACK;
        return burst.start() < sentTo
                || (burst.end() < sentTo + LONGEST_ECHO && (isFainter(burst) || (asLong && !peerKnown)));
    }

    private boolean isFainter(FskBurst burst) {
        return burst.measurement().levelDbm0() < peerDbm0 - FAINTER_DB;
    }
}
