package org.tipring.modem.rtp;

import java.time.Duration;
import org.tipring.modem.Sampling;

/**
 * Says when each packet is due, at the rate of the far end's clock. Otherwise its jitter buffer would slowly fill or
 * empty, and then drop or repeat a packet: at 100 ppm, once every 200 seconds.
 *
 * <p>Jitter only ever delays a packet, so the quickest one in each few seconds shows how the clocks have moved.
 */
public final class Pacer {
    private static final long WINDOW_NANOS = 2_000_000_000L;
    /** No real clock is out by more than 500 ppm. */
    private static final long MOST_DRIFT_NANOS = WINDOW_NANOS / 2000;
    /** A greater change is a new route or a new timestamp. */
    private static final long STEP_NANOS = 10 * MOST_DRIFT_NANOS;
    /** After a longer stall, sending all that is owed would only overflow the far end. */
    private static final long MOST_OWED_NANOS = 1_000_000_000L;

    private static final long NANOS_PER_SAMPLE = 1_000_000_000L / Sampling.RATE;
    private static final long NONE = Long.MAX_VALUE;

    private long due;
    private long windowEnd;
    private long quickest = NONE;
    private long followed = NONE;
    private long sourceTime;

    public Pacer(Duration start) {
        due = start.toNanos();
        windowEnd = due + WINDOW_NANOS;
    }

    /** Returns when the next packet is to be sent. */
    public Duration due() {
        return Duration.ofNanos(due);
    }

    public void sent(int samples, Duration now) {
        due = Math.max(due + samples * NANOS_PER_SAMPLE, now.toNanos() - MOST_OWED_NANOS);
    }

    /** Takes the timestamp of a packet of audio that has just come. */
    public void arrived(int timestamp, Duration now) {
        int advance = timestamp - (int) sourceTime;
        sourceTime += advance;
        quickest = Math.min(quickest, now.toNanos() - sourceTime * NANOS_PER_SAMPLE);
        if (now.toNanos() < windowEnd) {
            return;
        }
        if (followed == NONE || Math.abs(quickest - followed) > STEP_NANOS) {
            followed = quickest;
        }
        long change = Math.max(-MOST_DRIFT_NANOS, Math.min(MOST_DRIFT_NANOS, quickest - followed));
        followed += change;
        due += change;
        quickest = NONE;
        windowEnd = now.toNanos() + WINDOW_NANOS;
    }
}
