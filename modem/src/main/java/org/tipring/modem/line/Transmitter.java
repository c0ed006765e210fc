package org.tipring.modem.line;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.Level;
import org.tipring.modem.Partial;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;

/** Plays a queue of signals as samples. */
public final class Transmitter {
    public static final int MAX_QUEUED = 65_536;

    private static final double RING_LEVEL_DBM0 = -3;

    private final Queue<Signal> queue = new ArrayDeque<>();
    private final FskModulator modulator = new FskModulator();
    private @Nullable Signal playing;
    private long played;

    public Transmitter() {}

    /** Returns the whole of {@code signals} as samples. */
    public static float[] render(List<? extends Signal> signals) {
        Transmitter transmitter = new Transmitter();
        long length = 0;
        for (Signal signal : signals) {
            transmitter.send(signal);
            length += Sampling.samples(signal.duration());
        }
        float[] samples = new float[Math.toIntExact(length)];
        return Arrays.copyOf(samples, transmitter.read(samples, 0, samples.length));
    }

    /**
     * Queues a signal.
     *
     * @throws IllegalStateException if {@link #MAX_QUEUED} are waiting already
     */
    public void send(Signal signal) {
        if (queue.size() == MAX_QUEUED) {
            throw new IllegalStateException("more than " + MAX_QUEUED + " signals are waiting to be sent");
        }
        queue.add(signal);
    }

    /** Cuts off what is playing and empties the queue. */
    public void stop() {
        queue.clear();
        playing = null;
        modulator.reset();
    }

    public boolean isIdle() {
        return playing == null && queue.isEmpty();
    }

    /** Fills the range, with silence once the queue has run out, and returns how many samples came before that. */
    public int read(float[] samples, int offset, int length) {
        Arrays.fill(samples, offset, offset + length, 0);
        int done = 0;
        while (done < length && !isIdle()) {
            if (playing == null) {
                playing = queue.remove();
                played = 0;
            }
            done += playing instanceof Signal.Fsk fsk
                    ? playFsk(fsk, samples, offset + done, length - done)
                    : playSines(playing, samples, offset + done, length - done);
        }
        if (done < length) {
            modulator.reset();
        }
        return done;
    }

    private int playFsk(Signal.Fsk fsk, float[] samples, int offset, int length) {
        int count = modulator.modulate(fsk, samples, offset, length);
        if (modulator.finishIfDone(fsk)) {
            playing = null;
        }
        return count;
    }

    private int playSines(Signal signal, float[] samples, int offset, int length) {
        modulator.reset();
        long total = Sampling.samples(signal.duration());
        int count = (int) Math.min(length, total - played);
        for (Partial partial : partials(signal)) {
            double amplitude = Level.amplitude(partial.levelDbm0());
            double step = Sampling.radiansPerSample(partial.frequencyHz());
            for (int index = 0; index < count; index++) {
                samples[offset + index] += (float) (amplitude * Math.sin(step * (double) (played + index)));
            }
        }
        played += count;
        if (played == total) {
            playing = null;
        }
        return count;
    }

    private static List<Partial> partials(Signal signal) {
        if (signal instanceof Signal.Ring ring) {
            return List.of(new Partial(ring.frequencyHz(), RING_LEVEL_DBM0));
        }
        return signal instanceof Signal.Tone tone ? tone.partials() : List.of();
    }
}
