package org.tipring.modem.rtp;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.Level;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneCode;

/** Puts signalled keys back into the audio as DTMF, as a gateway would, so that nothing above need know of both forms. */
final class KeyTones {
    private static final double LEVEL_DBM0 = -10;
    private static final int SHORTEST = 400;
    private static final int PAUSE = 400;
    /** A key whose end was lost sounds this much longer than was last reported. */
    private static final int OVERRUN = 480;

    private static final int MAX_WAITING = 512;

    private static final class Press {
        final int timestamp;
        TelephoneEvent event;

        Press(int timestamp, TelephoneEvent event) {
            this.timestamp = timestamp;
            this.event = event;
        }

        int length() {
            return Math.max(SHORTEST, event.samples() + (event.ended() ? 0 : OVERRUN));
        }
    }

    private final Deque<Press> waiting = new ArrayDeque<>();
    private @Nullable Press latest;
    private @Nullable Press previous;
    private int played;
    private int paused;

    void accept(int timestamp, TelephoneEvent event) {
        if (latest != null && latest.timestamp == timestamp) {
            latest.event = latest.event.ended() ? latest.event : event;
        } else if ((previous == null || previous.timestamp != timestamp) && waiting.size() < MAX_WAITING) {
            previous = latest;
            latest = new Press(timestamp, event);
            waiting.add(latest);
        }
    }

    boolean isSounding() {
        return !waiting.isEmpty();
    }

    /** Replaces the first samples, for as long as there are keys to play. */
    void overlay(float[] samples, int length) {
        for (int index = 0; index < length && !waiting.isEmpty(); index++) {
            Press press = waiting.getFirst();
            boolean sounding = paused == 0 && played < press.length();
            samples[index] = sounding ? sample(ToneCode.DTMF.pair(press.event.key()), played++) : 0;
            if (!sounding && ++paused == PAUSE) {
                waiting.removeFirst();
                played = 0;
                paused = 0;
            }
        }
    }

    private static float sample(ToneCode.Pair pair, int time) {
        return (float) (Level.amplitude(LEVEL_DBM0)
                * (Math.sin(Sampling.radiansPerSample(pair.lowHz()) * time)
                        + Math.sin(Sampling.radiansPerSample(pair.highHz()) * time)));
    }
}
