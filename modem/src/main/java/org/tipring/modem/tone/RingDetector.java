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
 * <p>A recorder's coupling turns ringing into a clipped wave or a train of clicks on a wandering baseline. So nothing
 * is assumed but that it starts suddenly, which mains hum does not, and repeats 15 to 68 times a second. Loudness is
 * taken from the slope of the wave, to which the baseline adds little.
 */
public final class RingDetector {
    private static final int STRIDE = RingPeriod.STRIDE;
    private static final int PERIOD_FRAMES = RingPeriod.SPAN / Spectrogram.HOP;

    /** The square of the steepest step, over one stride, of a 20 Hz sine at -36 dBm0. */
    private static final double FAINTEST = Math.pow(Level.amplitude(-36) * Sampling.radiansPerSample(20) * STRIDE, 2);

    /** Far beyond full scale. Such a frame is not audio, and would linger in the averages. */
    private static final double LOUDEST = 1e4;

    /** Ringing starts with a rise of 15 dB, and is over when it has fallen by 17 dB. */
    private static final float RISE = 30;

    private static final float FALL = 0.02f;

    /** Longer than the 33 ms between the clicks of the slowest ringing. */
    private static final int LONGEST_LULL = 6 * Spectrogram.HOP;

    /** No cadence rings for longer; this is hum that was switched on. */
    private static final int LONGEST_RING = 10 * Sampling.RATE;

    /** Speech has less than this share of its power below 100 Hz, so its period need not be sought. */
    private static final double LEAST_LOW_SHARE = 0.01;

    private enum State {
        QUIET,
        RISING,
        RINGING
    }

    private final History history;
    private final RingPeriod period;
    private final Consumer<LineEvent> listener;
    private State state = State.QUIET;
    private float lastMean;
    private float background;
    private float loudest;
    private long start;
    private long lastLoud;
    private int frames;
    private double lowSum;
    private double highSum;
    private Partial measured = new Partial(0, 0);

    public RingDetector(History history, Consumer<LineEvent> listener) {
        this.history = history;
        this.listener = listener;
        period = new RingPeriod(history);
    }

    public void accept(Spectrogram spectrum) {
        float steepest = 0;
        for (long time = spectrum.centre(); time < spectrum.end(); time += STRIDE) {
            float loudness = loudness(time);
            steepest = loudness > steepest ? loudness : steepest;
            if (state != State.RINGING
                    && loudness > FAINTEST
                    && loudness > RISE * (state == State.QUIET ? background : loudest)) {
                begin(time);
            }
            if (state != State.QUIET && loudness > FALL * loudest) {
                loudest = loudness > loudest ? loudness : loudest;
                lastLoud = time + STRIDE / 2;
            }
        }
        if (state == State.QUIET) {
            background += 0.25f * (steepest - background);
        } else if (spectrum.end() - lastLoud > LONGEST_LULL || lastLoud - start > LONGEST_RING) {
            background = steepest;
            finish();
        } else if (state == State.RISING) {
            examine(spectrum);
        }
    }

    /** Ends the ringing, if any. */
    public void finish() {
        if (state == State.RINGING) {
            long end = history.withinStream(lastLoud);
            listener.accept(new LineEvent.ToneEnded(ToneKind.RING, LineEvent.NO_SYMBOL, start, end, List.of(measured)));
        }
        state = State.QUIET;
    }

    /** Returns the square of the step from the last stride's mean to that of the stride at {@code time}. */
    private float loudness(long time) {
        float[] samples = history.samples();
        int from = history.indexOf(time);
        float sum = 0;
        // Every other sample is enough: only sound near 4 kHz could fold down, and a line has none.
        for (int index = 0; index < STRIDE; index += 2) {
            sum += samples[from + index];
        }
        float mean = sum * (2f / STRIDE);
        float step = mean - lastMean;
        lastMean = mean;
        return step * step < LOUDEST ? step * step : 0;
    }

    private void begin(long time) {
        state = State.RISING;
        start = time;
        frames = 0;
        loudest = 0;
        lowSum = 0;
        highSum = 0;
    }

    private void examine(Spectrogram spectrum) {
        frames++;
        // What began the rise may have been a thump, after which ringing must still count as sudden.
        loudest *= 0.95f;
        lowSum += spectrum.power(0) + spectrum.power(1);
        highSum += spectrum.power(2, Spectrogram.BINS - 1);
        // A pulse must be found at once. Longer sounds are mostly speech, and are tried less often.
        if (frames <= PERIOD_FRAMES || frames % (frames < 2 * PERIOD_FRAMES ? 4 : 16) != 3) {
            return;
        }
        boolean low = lowSum > LEAST_LOW_SHARE * highSum;
        double frequencyHz = low ? period.frequencyHz(spectrum.end(), LEAST_LOW_SHARE * highSum / frames) : 0;
        if (frequencyHz > 0 && !isHum(frequencyHz)) {
            state = State.RINGING;
            measured = new Partial(frequencyHz, Level.dbm0(Math.sqrt(period.power() + highSum / frames)));
            listener.accept(new LineEvent.ToneBegan(ToneKind.RING, LineEvent.NO_SYMBOL, start));
        } else if (!low) {
            background = loudest;
            state = State.QUIET;
        }
    }

    /** Hum that was there when the recording began has no onset but the recording's own. */
    private boolean isHum(double frequencyHz) {
        return start <= Spectrogram.WINDOW && frequencyHz > 45;
    }
}
