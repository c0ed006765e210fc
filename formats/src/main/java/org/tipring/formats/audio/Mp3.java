package org.tipring.formats.audio;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.BitstreamException;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.SampleBuffer;
import org.jspecify.annotations.Nullable;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.modem.SampleSink;
import org.tipring.modem.codec.Pcm16;

/** Reads MPEG audio with JLayer. */
final class Mp3 {
    private static final int LONGEST_FRAME = 1152;

    private final Bitstream bitstream;
    private final Decoder decoder = new Decoder();
    private final float[] samples = new float[LONGEST_FRAME];
    private final int promised;
    private int damaged;
    private int frameSamples = LONGEST_FRAME;

    Mp3(Input input) throws IOException {
        // Most encoders put the count of frames in a first, silent one.
        Matcher count = Pattern.compile("(?s)(?:Xing|Info)\\x00{3}[\\x01\\x03\\x05\\x07\\x09\\x0B\\x0D\\x0F](.{4})")
                .matcher(input.peek(64).toLatin1());
        promised = count.find() ? count.group(1).chars().reduce(0, (sum, octet) -> sum << 8 | octet) : 0;
        bitstream = new Bitstream(input.stream());
    }

    void read(AudioListener listener) throws IOException {
        Header header = next();
        if (header == null) {
            throw new UnreadableException("it holds no whole MP3 frame");
        }
        int channels = header.mode() == Header.SINGLE_CHANNEL ? 1 : 2;
        List<SampleSink> sinks = listener.open(AudioInfo.checked("MP3", header.frequency(), channels));
        long frames = 0;
        for (; header != null; header = next()) {
            deliver(decode(header), sinks);
            bitstream.closeFrame();
            frames++;
        }
        if (damaged > 0) {
            listener.warn(damaged + " of its MP3 frames are damaged");
        }
        if (frames + 1 < promised) {
            listener.warn(
                    "it is cut off after " + frames + " of the " + promised + " MP3 frames that its header promises");
        }
        sinks.forEach(SampleSink::finish);
    }

    private void deliver(@Nullable SampleBuffer frame, List<SampleSink> sinks) {
        if (frame == null || frame.getBufferLength() == 0) {
            sinks.forEach(sink -> sink.gap(frameSamples));
            return;
        }
        frameSamples = Math.min(LONGEST_FRAME, frame.getBufferLength() / sinks.size());
        for (int channel = 0; channel < sinks.size(); channel++) {
            for (int index = 0; index < frameSamples; index++) {
                samples[index] = Pcm16.toFloat(frame.getBuffer()[index * sinks.size() + channel]);
            }
            sinks.get(channel).accept(samples, 0, frameSamples);
        }
    }

    /** The library answers some damage with unchecked exceptions, here and in {@link #next}. */
    private @Nullable SampleBuffer decode(Header header) {
        try {
            return (SampleBuffer) decoder.decodeFrame(header, bitstream);
        } catch (DecoderException | RuntimeException damage) {
            damaged++;
            return null;
        }
    }

    private @Nullable Header next() {
        try {
            return bitstream.readFrame();
        } catch (BitstreamException | RuntimeException damage) {
            damaged++;
            return null;
        }
    }
}
