package org.tipring.formats.audio;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.modem.SampleSink;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.codec.Resampler;

/** Reads a recording into memory as the mean of its channels, at one rate and up to a length. */
final class Mixdown implements AudioListener {
    private final int rate;
    private final int most;
    private final Consumer<String> warnings;
    private float[] mean = new float[0];
    private long length;

    private Mixdown(int rate, int most, Consumer<String> warnings) {
        this.rate = rate;
        this.most = most;
        this.warnings = warnings;
    }

    static short[] read(Input recording, int rate, Duration longest, Consumer<String> warnings) throws IOException {
        Mixdown mixdown = new Mixdown(rate, Math.toIntExact(longest.toSeconds() * rate), warnings);
        AudioFiles.read(recording, mixdown);
        if (mixdown.length > mixdown.most) {
            throw new UnreadableException(
                    "it lasts " + mixdown.length / rate + " s, and there is room for " + longest.toSeconds() + " s");
        }
        short[] samples = new short[(int) mixdown.length];
        for (int index = 0; index < Math.min(samples.length, mixdown.mean.length); index++) {
            samples[index] = Pcm16.toShort(mixdown.mean[index]);
        }
        return samples;
    }

    @Override
    public List<SampleSink> open(AudioInfo info) {
        return Stream.generate(() -> Resampler.between(info.rate(), rate, new Share(info.channels())))
                .limit(info.channels())
                .toList();
    }

    @Override
    public void warn(String problem) {
        warnings.accept(problem);
    }

    private final class Share implements SampleSink {
        private final int channels;
        private long position;

        Share(int channels) {
            this.channels = channels;
        }

        @Override
        public void accept(float[] samples, int offset, int count) {
            long end = Math.min(most, position + count);
            if (end > mean.length) {
                mean = Arrays.copyOf(mean, (int) Math.min(most, 2 * end));
            }
            for (long at = position; at < end; at++) {
                mean[(int) at] += samples[offset + (int) (at - position)] / channels;
            }
            gap(count);
        }

        @Override
        public void gap(int count) {
            position += count;
            length = Math.max(length, position);
        }

        @Override
        public void finish() {}
    }
}
