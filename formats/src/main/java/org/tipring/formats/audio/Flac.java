package org.tipring.formats.audio;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Locale;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.modem.SampleSink;

/** Reads FLAC with jFLAC. */
final class Flac {
    private static final int MAX_BITS = 24;
    private static final int LAST_BLOCK = 0x80;

    /** The signature, a block header and the stream information. */
    private static final int OPENING = 42;

    private Flac() {}

    static void read(Input input, AudioListener listener) throws IOException {
        Bytes opening = input.peek(OPENING);
        if (opening.length() == OPENING && ((opening.get(20) & 1) << 4 | opening.get(21) >> 4) >= MAX_BITS) {
            Ffmpeg.read(input, "FLAC of more than 24 bits", listener);
            return;
        }
        FLACDecoder decoder = new FLACDecoder(withoutTags(input.stream()));
        Patience patience = new Patience();
        decoder.addFrameListener(patience);
        StreamInfo stream;
        try {
            stream = decoder.readStreamInfo();
        } catch (IOException | RuntimeException damage) {
            throw new UnreadableException("its FLAC header is damaged");
        }
        String format = "FLAC, " + stream.getBitsPerSample() + "-bit";
        List<SampleSink> sinks = listener.open(AudioInfo.checked(format, stream.getSampleRate(), stream.getChannels()));
        long total = 0;
        float[] samples = new float[1 << 16];
        float scale = 1f / (1 << (stream.getBitsPerSample() - 1));
        for (Frame frame = next(decoder);
                frame != null && frame.header.channels == sinks.size();
                frame = next(decoder)) {
            for (int channel = 0; channel < sinks.size(); channel++) {
                int[] values = decoder.getChannelData()[channel].getOutput();
                for (int index = 0; index < frame.header.blockSize; index++) {
                    samples[index] = values[index] * scale;
                }
                sinks.get(channel).accept(samples, 0, frame.header.blockSize);
            }
            total += frame.header.blockSize;
            patience.processFrame(frame);
        }
        if (total < stream.getTotalSamples()) {
            double rate = stream.getSampleRate();
            listener.warn(String.format(
                    Locale.ROOT,
                    "it is cut off or damaged: %.2f s could be read of the %.2f s that its header promises",
                    total / rate,
                    stream.getTotalSamples() / rate));
        }
        sinks.forEach(SampleSink::finish);
    }

    /** Drops all metadata but the stream information, since the library would hold pictures and tags in memory. */
    private static InputStream withoutTags(InputStream stream) throws IOException {
        try {
            DataInputStream data = new DataInputStream(stream);
            byte[] opening = new byte[OPENING];
            data.readFully(opening);
            for (boolean last = (opening[4] & LAST_BLOCK) != 0; !last; ) {
                int header = data.readInt();
                last = header < 0;
                data.skipNBytes(header & 0xFF_FFFF);
            }
            opening[4] |= (byte) LAST_BLOCK;
            return new SequenceInputStream(new ByteArrayInputStream(opening), stream);
        } catch (EOFException cut) {
            throw new UnreadableException("it is cut off in its FLAC header, before any samples");
        }
    }

    private static @Nullable Frame next(FLACDecoder decoder) {
        try {
            return decoder.readNextFrame();
        } catch (IOException | RuntimeException damage) {
            // The library answers some damage with unchecked exceptions. The shortfall is reported by the caller.
            return null;
        }
    }

    /** The library skips what it cannot read, and where a file ends in damage it can go on trying for ever. */
    private static final class Patience implements FrameListener {
        private static final int MOST_ERRORS_IN_A_ROW = 10_000;

        private int errors;

        @Override
        public void processMetadata(Metadata metadata) {}

        @Override
        public void processFrame(Frame frame) {
            errors = 0;
        }

        @Override
        public void processError(String problem) {
            if (++errors > MOST_ERRORS_IN_A_ROW) {
                throw new IllegalStateException(problem);
            }
        }
    }
}
