package org.tipring.modem.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineEvent;
import org.tipring.modem.SampleSink;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.Spectrogram;
import org.tipring.modem.fsk.FskChannel;
import org.tipring.modem.tone.RingDetector;
import org.tipring.modem.tone.ToneDetector;

/**
 * Hears every tone, and FSK in the given bands, in a stream of 8 kHz samples.
 *
 * <p>The events do not depend on how the stream is cut into blocks, though large blocks are quicker. At 1200 baud a
 * character is reported within 20 ms of its end, and a tone's end within 60 ms.
 */
public final class Receiver implements SampleSink {
    private static final int MAX_BLOCK = (Spectrogram.MAX_FRAMES - 1) * Spectrogram.HOP;

    /** After this much silence every detector is at rest, and more of it changes nothing. */
    private static final int SETTLING = History.DEPTH;

    /** Enough silence to carry the last bit of the slowest mode through its filter and trellis. */
    private static final int RUN_OUT = 10 * Spectrogram.HOP;

    private final History history = new History();
    private final Spectrogram spectrum = new Spectrogram();
    private final ToneDetector tones;
    private final RingDetector rings;
    private final List<FskChannel> channels = new ArrayList<>();
    private long nextFrame = -Spectrogram.HOP;
    private boolean anyAwake;
    private boolean finished;

    /** Listens for every standard FSK mode. */
    public Receiver(Consumer<LineEvent> listener) {
        this(FskBand.standard(), listener);
    }

    public Receiver(List<FskBand> bands, Consumer<LineEvent> listener) {
        tones = new ToneDetector(history, listener);
        rings = new RingDetector(history, listener);
        for (FskBand band : bands) {
            channels.add(new FskChannel(band, history, listener));
        }
    }

    @Override
    public void accept(float[] samples, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, samples.length);
        requireOpen();
        for (int done = 0; done < length; done += MAX_BLOCK) {
            history.append(samples, offset + done, Math.min(MAX_BLOCK, length - done));
            analyse();
        }
    }

    @Override
    public void gap(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("a gap cannot be " + length + " samples long");
        }
        requireOpen();
        for (FskChannel channel : channels) {
            channel.gap(length);
        }
        int skipped = Math.max(0, length - 2 * SETTLING) / Spectrogram.HOP * Spectrogram.HOP;
        history.appendSilence(length - skipped);
        analyse();
        history.skip(skipped);
        nextFrame += skipped;
    }

    @Override
    public void finish() {
        if (finished) {
            return;
        }
        finished = true;
        long end = history.end();
        history.markStreamEnd();
        history.appendSilence(RUN_OUT);
        analyse();
        for (FskChannel channel : channels) {
            channel.finish(end);
        }
        tones.finish(end);
        rings.finish();
    }

    private void requireOpen() {
        if (finished) {
            throw new IllegalStateException("the stream has been finished");
        }
    }

    private void analyse() {
        int frames = (int) ((history.end() - nextFrame - Spectrogram.HOP) / Spectrogram.HOP);
        if (frames <= 0) {
            return;
        }
        spectrum.transform(history, nextFrame, frames);
        nextFrame += (long) frames * Spectrogram.HOP;
        for (int frame = 0; frame < frames; frame++) {
            spectrum.select(frame);
            detect();
        }
    }

    private void detect() {
        rings.accept(spectrum);
        tones.accept(spectrum, anyAwake && hasCarrier());
        boolean awake = false;
        for (int index = 0; index < channels.size(); index++) {
            FskChannel channel = channels.get(index);
            if (channel.watch(spectrum) && !isExplained(channel)) {
                channel.wake(spectrum.end());
            }
            awake |= channel.follow(spectrum.end());
        }
        anyAwake = awake;
        for (int index = 0; awake && index < channels.size(); index++) {
            channels.get(index).arbitrate(channels);
        }
    }

    private boolean hasCarrier() {
        for (int index = 0; index < channels.size(); index++) {
            if (channels.get(index).hasCarrier()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether what opened a channel's gate is already known to be something else. */
    private boolean isExplained(FskChannel channel) {
        if (tones.hearsPair() || channel.isFooledBy(tones.steadyToneHz())) {
            return true;
        }
        for (int index = 0; index < channels.size(); index++) {
            if (channels.get(index).covers(channel)) {
                return true;
            }
        }
        return false;
    }
}
