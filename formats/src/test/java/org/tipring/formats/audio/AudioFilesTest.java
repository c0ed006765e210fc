package org.tipring.formats.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.modem.SampleBuffer;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;

class AudioFilesTest {
    private static final float[] TONE = Transmitter.render(List.of(Signal.tone(1000, -10, Duration.ofSeconds(1))));
    private static final Sound STEREO = Sound.of(List.of(new float[0], TONE));

    private final List<SampleBuffer> channels = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(names = {"S16", "ALAW", "ULAW"})
    void readsWhatItWrites(RawFormat.Encoding encoding) throws IOException {
        for (Bytes file : List.of(STEREO.toWav(encoding), STEREO.toAu(encoding))) {
            read("-", file);
            assertThat(channels.get(1).toArray()).containsExactly(TONE, within(0.01f));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void knowsHeaderlessAudioByItsName() throws IOException {
        read("call.UL", STEREO.channel(1).toRaw(RawFormat.Encoding.ULAW));
        assertThat(channels.get(0).toArray()).containsExactly(TONE, within(0.01f));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 0x7FFF_F000, 400})
    void readsToTheEndWhenTheHeaderDoesNotKnowTheLength(int length) throws IOException {
        byte[] file = STEREO.toWav(RawFormat.Encoding.S16).toArray();
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(40, length);
        read("-", Bytes.copyOf(file));
        assertThat(channels.get(1).toArray()).hasSize(TONE.length);
        assertThat(warnings).hasSize(length == 400 ? 1 : 0);
    }

    @Test
    void aCutFileGivesWhatCameBeforeTheCut() throws IOException {
        read("-", STEREO.toWav(RawFormat.Encoding.S16).slice(0, 44 + 16_001));
        assertThat(channels.get(1).toArray()).hasSize(4000);
        assertThat(warnings).containsExactly("it is cut off at 0.50 s; its header promises 1.00 s");
    }

    @Test
    void aCutHeaderIsNamedAtEveryLength() {
        for (int length = 4; length < 44; length++) {
            Bytes cut = STEREO.toWav(RawFormat.Encoding.S16).slice(0, length);
            assertThatThrownBy(() -> read("-", cut)).hasMessageContaining("cut off in its WAV header");
        }
    }

    @Test
    void aDamagedHeaderIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] file = (trial % 2 == 0 ? STEREO.toWav(RawFormat.Encoding.S16) : STEREO.toAu(RawFormat.Encoding.S16))
                    .slice(0, 600)
                    .toArray();
            file[4 + random.nextInt(40)] = (byte) random.nextInt(random.nextBoolean() ? 9 : 256);
            try {
                read("-", Bytes.copyOf(file));
            } catch (IOException unreadable) {
                assertThat(unreadable).isInstanceOf(UnreadableException.class);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private void read(String name, Bytes file) throws IOException {
        AudioFiles.read(Input.of(name, new ByteArrayInputStream(file.toArray())), new AudioListener() {
            @Override
            public List<SampleSink> open(AudioInfo info) {
                channels.clear();
                Stream.generate(SampleBuffer::new).limit(info.channels()).forEach(channels::add);
                return List.copyOf(channels);
            }

            @Override
            public void warn(String problem) {
                warnings.add(problem);
            }
        });
    }
}
