package org.tipring.modem.rtp;

import java.util.Map;
import java.util.TreeMap;
import org.tipring.modem.Level;
import org.tipring.modem.Sampling;
import org.tipring.modem.line.Device;

/**
 * The jitter buffer. It has no playing clock: audio goes to the device when it comes, unless something before it is
 * missing. So a modem never meets a sample dropped or repeated, however the two clocks differ.
 */
public final class Playout {
    /** How long later packets wait for a missing one: 60 ms. */
    private static final int REORDERING = 480;
    /** A sender that stops in the middle of a sound has more likely been delayed than fallen silent: 400 ms. */
    private static final int STALL = 3200;

    private static final int MAX_WAITING = 64;
    /** A timestamp this far from where it should be has jumped, as some senders' do after a re-INVITE. */
    private static final int JUMP = 2 * Sampling.RATE;
    /** Packets that keep coming from the past are no stragglers: the timestamp has stepped back. */
    private static final int MOST_LATE = 5;
    /** What is heard may run this far ahead of our clock before silence is skipped: 40 ms. */
    private static final int SLACK = 320;
    /** Audio that comes faster than time is dropped, so that a flood cannot use up the processor. */
    private static final int MAX_LEAD = 10 * Sampling.RATE;
    /** The pauses that protocols measure are shorter than this, and are never touched. */
    private static final int LONG_SILENCE = 800;

    private static final float QUIET = (float) Level.amplitude(-42);

    private final Device device;
    private final KeyTones keys = new KeyTones();
    private final TreeMap<Long, float[]> waiting = new TreeMap<>();
    private boolean started;
    private long source;
    /** The timestamp that follows the last audio, without wrapping. */
    private long expected;
    /** How much has been declared missing since that audio. */
    private long filled;

    private long heard;
    private long clock;
    private int waited;
    private int late;
    private long quietFor = LONG_SILENCE;
    private long missing;

    public Playout(Device device) {
        this.device = device;
    }

    /** Takes a packet's samples, and keeps the array. */
    public void audio(long ssrc, int timestamp, float[] samples) {
        if (samples.length == 0 || heard - clock > MAX_LEAD) {
            return;
        }
        int ahead = timestamp - (int) expected;
        late = ahead < 0 ? late + 1 : 0;
        if (!started || ssrc != source || ahead < -JUMP || ahead > filled + JUMP || late > MOST_LATE) {
            while (!waiting.isEmpty()) {
                skipHole();
            }
            started = true;
            source = ssrc;
            expected = timestamp;
            ahead = 0;
            late = 0;
        }
        if (ahead >= 0) {
            waiting.putIfAbsent(expected + ahead, samples);
            playInOrder();
        }
        if (waiting.size() > MAX_WAITING) {
            skipHole();
        }
    }

    public void key(int timestamp, TelephoneEvent event) {
        keys.accept(timestamp, event);
    }

    /** Says that our clock has moved on. */
    public void tick(int samples) {
        clock += samples;
        // After our own process has stalled, the packets that came meanwhile have yet to be read.
        waited += Math.min(samples, REORDERING / 3);
        if (!waiting.isEmpty()) {
            if (waited > REORDERING) {
                skipHole();
            }
        } else if (waited > (quietFor > 0 || keys.isSounding() ? REORDERING : STALL) || filled > 0) {
            int length = (int) Math.max(0, Math.min(JUMP, clock - REORDERING - heard));
            filled += length;
            miss(length);
        }
    }

    /** Returns how many samples were missing between packets that came. */
    public long missing() {
        return missing;
    }

    private void skipHole() {
        long hole = waiting.firstKey() - expected;
        missing += hole;
        miss((int) Math.max(0, hole - filled));
        expected += hole;
        playInOrder();
    }

    private void playInOrder() {
        while (!waiting.isEmpty() && waiting.firstKey() <= expected) {
            Map.Entry<Long, float[]> next = waiting.pollFirstEntry();
            if (next.getKey() == expected) {
                expected += next.getValue().length;
                filled = 0;
                waited = 0;
                play(next.getValue());
            }
        }
    }

    private void play(float[] samples) {
        keys.overlay(samples, samples.length);
        quietFor = isQuiet(samples) ? quietFor + samples.length : 0;
        if (quietFor <= LONG_SILENCE + samples.length || heard - clock <= SLACK) {
            heard += samples.length;
            device.hear(samples, 0, samples.length);
        }
    }

    private void miss(int length) {
        if (length == 0) {
            return;
        }
        heard += length;
        if (keys.isSounding()) {
            float[] tones = new float[Math.min(length, JUMP)];
            keys.overlay(tones, tones.length);
            device.hear(tones, 0, tones.length);
        } else {
            device.miss(length);
        }
    }

    private static boolean isQuiet(float[] samples) {
        for (float sample : samples) {
            if (Math.abs(sample) > QUIET) {
                return false;
            }
        }
        return true;
    }
}
