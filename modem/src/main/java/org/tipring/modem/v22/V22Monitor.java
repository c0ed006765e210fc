package org.tipring.modem.v22;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.Level;
import org.tipring.modem.LineEvent;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.Spectrogram;

/**
 * Overhears both directions of a V.22bis, V.22 or Bell 212A call, as in a recording. It reports carriers and characters
 * with the same events as the FSK receiver, in the bands that {@link Band#asFsk} gives, but up to {@link #LATENCY} late.
 *
 * <p>At 2400 bit/s it needs to have heard a handshake or a retrain; at 1200, a tenth of a second with no data. It costs
 * next to nothing until the spectrum looks right, and then goes back to where the signal began.
 */
public final class V22Monitor implements SampleSink {
    /** A carrier is announced within this many samples of the start that is given for it. */
    public static final int LATENCY = Sampling.RATE;

    private static final int PROBE_EVERY = 768;
    private static final int PROBE_FRAMES = 4;
    private static final int PROBE_SAMPLES = (PROBE_FRAMES + 1) * Spectrogram.HOP;
    private static final int REPLAY = 4 * PROBE_EVERY;
    private static final int PROBES_AWAKE = 8;

    /** The flat part of a band, as four groups of three bins. */
    private static final int GROUPS = 4;

    private static final int GROUP_BINS = 3;
    private static final double LEAST_POWER = Math.pow(Level.amplitude(-50), 2);

    private final History history = new History();
    private final Spectrogram spectrum = new Spectrogram();
    private final List<Watch> watches = List.of(new Watch(Band.LOW), new Watch(Band.HIGH));
    private final Consumer<LineEvent> listener;

    public V22Monitor(Consumer<LineEvent> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(float[] samples, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, untilProbe());
            history.append(samples, offset + done, count);
            for (Watch watch : watches) {
                if (watch.overhearer != null) {
                    watch.overhearer.accept(samples, offset + done, count);
                }
            }
            done += count;
            probeIfDue();
        }
    }

    @Override
    public void gap(int length) {
        int done = 0;
        while (done < length && (done < History.DEPTH || isAwake())) {
            int count = Math.min(length - done, untilProbe());
            history.appendSilence(count);
            for (Watch watch : watches) {
                if (watch.overhearer != null) {
                    watch.overhearer.gap(count);
                }
            }
            done += count;
            probeIfDue();
        }
        history.skip(length - done);
    }

    @Override
    public void finish() {
        for (Watch watch : watches) {
            if (watch.overhearer != null) {
                watch.overhearer.finish();
                watch.overhearer = null;
            }
        }
    }

    private boolean isAwake() {
        return watches.stream().anyMatch(watch -> watch.overhearer != null);
    }

    private int untilProbe() {
        return PROBE_EVERY - (int) (history.end() % PROBE_EVERY);
    }

    private void probeIfDue() {
        if (untilProbe() < PROBE_EVERY) {
            return;
        }
        boolean promising = isMidBand();
        if (promising) {
            spectrum.transform(history, history.end() - PROBE_SAMPLES, PROBE_FRAMES);
        }
        for (Watch watch : watches) {
            watch.probe(promising ? flatPower(watch.band) : 0);
        }
    }

    /** Sound between 1 and 3 kHz opposes itself two samples later, which noise does not. Differences leave out hum. */
    private boolean isMidBand() {
        float[] samples = history.samples();
        int end = history.indexOf(history.end());
        float power = 0;
        float alike = 0;
        for (int index = end - PROBE_SAMPLES; index < end; index++) {
            float change = samples[index] - samples[index - 1];
            power += change * change;
            alike += change * (samples[index - 2] - samples[index - 3]);
        }
        return alike < -0.1 * power;
    }

    /** Returns the power of a band that is flat and above the noise, and otherwise 0. */
    private double flatPower(Band band) {
        int firstBin = Spectrogram.bin(band.carrierHz() - (GROUPS * GROUP_BINS - 1) / 2.0 * Spectrogram.BIN_HZ);
        double total = 0;
        double weakest = Double.POSITIVE_INFINITY;
        for (int group = 0; group < GROUPS; group++) {
            double power = power(firstBin + group * GROUP_BINS);
            total += power;
            weakest = Math.min(weakest, power);
        }
        double noise = (power(Spectrogram.bin(3100)) + power(Spectrogram.bin(3300))) / 2;
        return total > LEAST_POWER && weakest > total / GROUPS / 12 && total > 3 * GROUPS * noise ? total : 0;
    }

    /** Returns the mean power of a group of bins. */
    private double power(int firstBin) {
        double sum = 0;
        for (int frame = 0; frame < PROBE_FRAMES; frame++) {
            spectrum.select(frame);
            sum += spectrum.power(firstBin, firstBin + GROUP_BINS - 1);
        }
        return sum / PROBE_FRAMES;
    }

    private final class Watch {
        private final Band band;
        private @Nullable Overhearer overhearer;
        private double lastPower;
        private int probesLeft;

        Watch(Band band) {
            this.band = band;
        }

        /** Wakes on a flat band that is steady from one probe to the next. Speech seldom is. */
        void probe(double power) {
            boolean steady = power < 2 * lastPower && lastPower < 2 * power;
            lastPower = power;
            probesLeft = steady ? PROBES_AWAKE : Math.max(0, probesLeft - 1);
            if (overhearer == null && steady) {
                long from = Math.max(0, history.end() - REPLAY);
                overhearer = new Overhearer(band, from, listener);
                overhearer.accept(history.samples(), history.indexOf(from), (int) (history.end() - from));
            } else if (overhearer != null && probesLeft == 0 && !overhearer.hasCarrier()) {
                overhearer = null;
            }
        }
    }
}
