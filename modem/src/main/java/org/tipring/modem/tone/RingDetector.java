package org.tipring.modem.tone;

import java.util.List;
import java.util.function.Consumer;
import org.tipring.modem.Level;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Partial;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.Spectrogram;

/**
 * Finds bursts of ringing current.
 *
 * <p>A recorder's coupling turns ringing into a clipped wave or a train of clicks, so nothing can be assumed but that
 * it is loud, starts suddenly, and repeats 15 to 68 times a second. The sudden start sets it apart from mains hum.
 */
public final class RingDetector {
    /** The period is sought in the means of this many samples, which is at 500 Hz. */
    private static final int STRIDE = 16;

    private static final int SHORTEST_PERIOD = 7;
    private static final int LONGEST_PERIOD = 34;

    /** 176 ms, which fits in the shortest ring pulse (ETS 300 659-1 clause 6.3.2). */
    private static final int SPAN = 88;

    private static final int SPAN_FRAMES = SPAN * STRIDE / Spectrogram.HOP;
    private static final double REPEATS = 0.85;
    private static final double FAINTEST = Math.pow(Level.amplitude(-36), 2);

    /** Ringing starts with a rise of 15 dB. */
    private static final float ONSET_RISE = 30;

    /** Longer than the 33 ms between the clicks of the slowest ringing. */
    private static final int QUIET_FRAMES = 6;

    private static final int LAST_LOW_BIN = 1;
    private static final double LEAST_LOW_SHARE = 0.01;

    private enum State {
        QUIET,
        RISING,
        RINGING
    }

    private final History history;
    private final Consumer<LineEvent> listener;
    private final float[] means = new float[SPAN];
    private State state = State.QUIET;
    private float background;
    private long start;
    private long lastLoud;
    private int frames;
    private float loudest;
    private double lowSum;
    private double totalSum;
    private double frequencyHz;
    private double levelDbm0;

    public RingDetector(History history, Consumer<LineEvent> listener) {
        this.history = history;
        this.listener = listener;
    }

    public void accept(Spectrogram spectrum) {
        float total = spectrum.power(0, Spectrogram.BINS - 1);
        if (state == State.QUIET) {
            if (!(total > FAINTEST && total > ONSET_RISE * background)) {
                background += 0.25f * (total - background);
                return;
            }
            state = State.RISING;
            start = spectrum.centre();
            frames = 0;
            loudest = 0;
            lowSum = 0;
            totalSum = 0;
        }
        follow(spectrum, total);
    }

    /** Ends the ringing, if any, no later than {@code now}. */
    public void finish(long now) {
        if (state == State.RINGING) {
            long end = Math.min(now, edge(lastLoud + Spectrogram.WINDOW, -1));
            listener.accept(new LineEvent.ToneEnded(
                    ToneKind.RING, LineEvent.NO_SYMBOL, start, end, List.of(new Partial(frequencyHz, levelDbm0))));
        }
        state = State.QUIET;
    }

    private void follow(Spectrogram spectrum, float total) {
        frames++;
        loudest = Math.max(total, 0.99f * loudest);
        lowSum += spectrum.power(0, LAST_LOW_BIN);
        totalSum += total;
        if (total > 0.1f * loudest) {
            lastLoud = spectrum.centre();
        } else if (spectrum.centre() - lastLoud >= QUIET_FRAMES * Spectrogram.HOP) {
            background = total;
            finish(spectrum.end());
            return;
        }
        if (state == State.RISING && frames > SPAN_FRAMES && frames % 4 == 3) {
            if (lowSum > LEAST_LOW_SHARE * totalSum && findPeriod(spectrum.end()) && !isHum()) {
                state = State.RINGING;
                levelDbm0 = Level.dbm0(Math.sqrt(totalSum / frames));
                start = Math.max(0, edge(start - Spectrogram.WINDOW / 2, 1));
                listener.accept(new LineEvent.ToneBegan(ToneKind.RING, LineEvent.NO_SYMBOL, start));
            } else if (frames > 2 * SPAN_FRAMES || lowSum < LEAST_LOW_SHARE * totalSum) {
                background = (float) (totalSum / frames);
                state = State.QUIET;
            }
        } else if (state == State.RINGING && frames % SPAN_FRAMES == 0 && lastLoud - start > 10 * Sampling.RATE) {
            background = total;
            finish(spectrum.end());
        }
    }

    /** Hum that was there when the recording began has no onset but the recording's own. */
    private boolean isHum() {
        return start <= Spectrogram.WINDOW && frequencyHz > 45;
    }

    /** Returns the first sample from {@code from}, in the given direction, that is well above the background. */
    private long edge(long from, int direction) {
        double threshold = Math.max(0.1 * Math.sqrt(loudest), 3 * Math.sqrt(background));
        for (int step = 0; step < 2 * Spectrogram.WINDOW; step++) {
            long time = Math.min(history.end() - 1, from + (long) direction * step);
            if (Math.abs(history.samples()[history.indexOf(time)]) > threshold) {
                return time;
            }
        }
        return from + (long) direction * Spectrogram.WINDOW / 2;
    }

    /** Looks for the shortest lag at which the wave repeats, having first been unlike itself. */
    private boolean findPeriod(long end) {
        takeMeans(end);
        boolean differed = false;
        double before = 1;
        double here = likeness(1);
        for (int lag = 1; lag <= LONGEST_PERIOD; lag++) {
            double after = likeness(lag + 1);
            differed |= here < 0.3;
            double offset = 0.5 * (after - before) / (2 * here - before - after);
            if (differed && here >= before && here > after && here + 0.25 * (after - before) * offset > REPEATS) {
                frequencyHz = Sampling.RATE / (STRIDE * (lag + offset));
                return lag >= SHORTEST_PERIOD;
            }
            before = here;
            here = after;
        }
        return false;
    }

    /** Averages under a triangle two strides wide, so that a voice's harmonics do not fold down. */
    private void takeMeans(long end) {
        float[] samples = history.samples();
        int first = history.indexOf(end) - (SPAN + 1) * STRIDE;
        float mean = 0;
        for (int index = 0; index < SPAN; index++) {
            int from = first + index * STRIDE;
            float sum = 0;
            for (int tap = 0; tap < STRIDE; tap++) {
                sum += tap * samples[from + tap] + (STRIDE - tap) * samples[from + STRIDE + tap];
            }
            means[index] = sum;
            mean += sum / SPAN;
        }
        for (int index = 0; index < SPAN; index++) {
            means[index] -= mean;
        }
    }

    private double likeness(int lag) {
        float product = 0;
        float energy = Float.MIN_NORMAL;
        for (int index = lag; index < SPAN; index++) {
            product += means[index] * means[index - lag];
            energy += means[index] * means[index] + means[index - lag] * means[index - lag];
        }
        return 2 * product / energy;
    }
}
