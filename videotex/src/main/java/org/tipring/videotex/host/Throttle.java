package org.tipring.videotex.host;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.Step;

/** Hands a page to the line a little at a time, so that XOFF can stop it and a key can cut it short. */
final class Throttle {
    /** A quarter of a second at 1200 bit/s, which a terminal that says XOFF still has room for. */
    private static final int PIECE = 32;

    /** An XON may be lost, and an XOFF may be noise. */
    private static final Duration LONGEST_STOP = Duration.ofMinutes(2);

    private final Step.Builder<HostOutput, HostEvent> step;
    private final int charactersPerSecond;
    private final ByteQueue held = new ByteQueue(4 * HostFrame.MAX_LENGTH);
    private Duration stoppedUntil = Duration.ZERO;
    private Duration pacedUntil = Duration.ZERO;
    private boolean lineBusy;

    /** A pace of 0 leaves it to the line. */
    Throttle(Step.Builder<HostOutput, HostEvent> step, int charactersPerSecond) {
        this.step = step;
        this.charactersPerSecond = charactersPerSecond;
    }

    /** Tells whether there was room. */
    boolean send(Bytes codes) {
        return held.offer(codes);
    }

    /** Drops what is held. A terminal that has stopped the flow must still be told to drop what it holds. */
    void cut() {
        held.clear();
        stoppedUntil = Duration.ZERO;
    }

    void stop(Duration now) {
        stoppedUntil = now.plus(LONGEST_STOP);
    }

    void resume() {
        stoppedUntil = Duration.ZERO;
    }

    void drained() {
        lineBusy = false;
    }

    void flush(Duration now) {
        Duration due = Collections.max(List.of(stoppedUntil, pacedUntil));
        step.stopTimer();
        if (held.isEmpty() || lineBusy) {
            return;
        }
        if (now.compareTo(due) < 0) {
            step.wakeAt(due);
            return;
        }
        Bytes piece = held.take(charactersPerSecond == 0 ? PIECE : Math.max(1, charactersPerSecond / 20));
        step.send(new HostOutput.Codes(piece));
        lineBusy = true;
        pacedUntil = charactersPerSecond == 0
                ? now
                : now.plus(Duration.ofSeconds(piece.length()).dividedBy(charactersPerSecond));
    }
}
