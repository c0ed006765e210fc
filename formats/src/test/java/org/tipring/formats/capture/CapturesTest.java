package org.tipring.formats.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.SampleBuffer;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;

class CapturesTest {
    private static final float[] TONE = Transmitter.render(List.of(Signal.tone(1010, -10, Duration.ofSeconds(2))));
    private static final Bytes FILE = CaptureWriter.pcap(Sound.of(List.of(TONE)), RawFormat.Encoding.ALAW);
    private static final int RECORD = 16 + 42 + 12 + 160;
    private static final int RTP = 16 + 42;

    private final List<byte[]> records = new ArrayList<>(IntStream.range(0, 100)
            .mapToObj(index ->
                    FILE.slice(24 + index * RECORD, 24 + (index + 1) * RECORD).toArray())
            .toList());
    private final SampleBuffer audio = new SampleBuffer();
    private final List<String> log = new ArrayList<>();

    @Test
    void undoesReorderingRepeatsAndWrapping() throws IOException {
        for (int index = 0; index < records.size(); index++) {
            ByteBuffer.wrap(records.get(index))
                    .putShort(RTP + 2, (short) (65_500 + index))
                    .putInt(RTP + 4, -800 + 160 * index);
        }
        Collections.swap(records, 0, 1);
        Collections.swap(records, 30, 45);
        records.add(60, records.get(50));
        read(0);
        assertThat(audio.toArray()).containsExactly(TONE, within(0.01f));
        assertThat(log).containsExactly("192.0.2.1:20000 PCMA");
    }

    @Test
    void marksLostPacketsAndKeepsTime() throws IOException {
        records.subList(20, 23).clear();
        read(0);
        assertThat(audio.toArray()).hasSize(TONE.length);
        assertThat(log).contains("lost 3 from 3200 to 3680");
    }

    @Test
    void aTimestampThatJumpsAddsNoSilence() throws IOException {
        for (int index = 50; index < records.size(); index++) {
            ByteBuffer.wrap(records.get(index)).putInt(RTP + 4, 900_000_000 + 160 * index);
        }
        read(0);
        assertThat(audio.toArray()).containsExactly(TONE, within(0.01f));
    }

    @Test
    void givesEachEventKeyOnce() throws IOException {
        for (int index = 10; index < 16; index++) {
            ByteBuffer packet = ByteBuffer.wrap(records.get(index))
                    .putShort(RTP - 4, (short) 24)
                    .put(RTP + 1, (byte) 101);
            packet.putInt(RTP + 4, 1600).putInt(RTP + 12, index < 13 ? 0x0B0A_00A0 : 0x0B8A_0280);
        }
        read(0);
        assertThat(log).containsExactly("192.0.2.1:20000 PCMA", "key # from 1600 to 2240");
    }

    @Test
    void aCutCaptureGivesWhatCameBeforeTheCut() throws IOException {
        read(10);
        assertThat(audio.toArray()).hasSize(TONE.length - 160);
        assertThat(log.get(1)).startsWith("it is cut off at byte");
    }

    @Test
    void namesACodecThatItCannotDecode() throws IOException {
        records.forEach(packet -> packet[RTP + 1] = 18);
        read(0);
        assertThat(log)
                .containsExactly(
                        "192.0.2.1:20000 G729", "audio in G729 cannot be decoded; PCMU, PCMA, G722, G726 and GSM can");
    }

    private void read(int cut) throws IOException {
        Bytes file = records.stream().map(Bytes::copyOf).reduce(FILE.slice(0, 24), Bytes::concat);
        Captures.read(Input.of("-", new ByteArrayInputStream(file.toArray(), 0, file.length() - cut)), new Logger());
    }

    private final class Logger implements CaptureListener, CaptureListener.StreamListener {
        @Override
        public SegmentListener openTcp(String source, String destination) {
            return new SegmentListener() {
                @Override
                public void accept(Bytes data, Duration time) {}

                @Override
                public void interrupt() {}

                @Override
                public boolean isUnderstood() {
                    return false;
                }
            };
        }

        @Override
        public CaptureListener.StreamListener open(CaptureListener.StreamInfo info) {
            log.add(info.source() + " " + info.codec());
            return this;
        }

        @Override
        public void warn(String problem) {
            log.add(problem);
        }

        @Override
        public SampleSink audio() {
            return audio;
        }

        @Override
        public void lost(int packets, long start, long end) {
            log.add("lost " + packets + " from " + start + " to " + end);
        }

        @Override
        public void key(char symbol, long start, long end) {
            log.add("key " + symbol + " from " + start + " to " + end);
        }
    }
}
