package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.codec.Pcm16;

/** Videotex sound, and syntax-based videotex in decode. */
class SoundCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--coding alaw --translation 1, sound, 30",
        "--coding ulaw --translation 3, sound, 30",
        "--kbits 24 --translation 2, sound, 15",
        "--translation 4, sound, 25",
        "--kbits 40 --low-first, sound-low-first, 25",
        "--coding g722 --kbits 48, sound, 20",
        "--coding g722, sound, 25",
        "--coding g722 --kbits 64, sound, 30",
        "--coding gsm, sound, 10",
        "--coding gsm --bare-gsm, sound, 10"
    })
    void aRecordingComesBackFromAPage(String options, String kind, double leastDb) throws IOException {
        Bytes wav = Sound.of(List.of(tone(8000, 0), tone(8000, 0)))
                .resampled(44_100)
                .toWav(RawFormat.Encoding.S16);
        Bytes page = piped(wav, "encode", "sound", "-", "-o", "-", words(options))
                .succeeded()
                .bytes();
        Run decoded = piped(page, "decode", "-", "--json", "--as", kind, "--extract", folder)
                .succeeded();
        assertThat(decoded.events("sound"))
                .singleElement()
                .matches(sound -> sound.path("seconds").asDouble() == 1);

        // The filters of G.722 delay by 22 samples.
        float[] expected = options.contains("g722") ? tone(16_000, 22) : tone(8000, 0);
        ByteBuffer samples = ByteBuffer.wrap(extracted(".wav").toArray()).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(samples.getInt(24)).isEqualTo(expected.length);
        double noise = IntStream.range(1000, 7000)
                .mapToDouble(at -> Math.pow(Pcm16.toFloat(samples.getShort(44 + 2 * at)) - expected[at], 2))
                .average()
                .orElseThrow();
        assertThat(10 * Math.log10(0.02 / noise)).isGreaterThan(leastDb);
    }

    @Test
    void soundWithNoCodecIsNamedAndKeptAndThePageIsStillRead() throws IOException {
        Bytes data = Bytes.of(new Random(41).ints(24_000, 0, 256).toArray());
        assertThat(piped(data, words("encode sound - -o - --coding j41")).err())
                .contains("no codec for J.41", "--coded");
        Bytes sound = piped(data, words("encode sound - -o - --coding j41 --coded --translation 2"))
                .succeeded()
                .bytes();
        Path page = Files.write(
                folder.resolve("page.vdt"),
                Bytes.ofLatin1("\f\u001FAABefore ")
                        .concat(sound)
                        .concat(Bytes.ofLatin1("after"))
                        .toArray());
        assertThat(tipring("decode", page, "--extract", folder).succeeded().out())
                .contains("J.41 at 384 kbit/s, 0.50 s", "Before after");
        assertThat(extracted(".j41")).isEqualTo(data);
    }

    @Test
    void decodeExplainsPacketsAndCommands() {
        String packets = "0000001C 10010B 88 12345678 87654321 06 420707 430202 01000000 A445545349"
                + " 00000008 900100 06 0201 0302  0000000A 900122 409E05 03 1F2040  00000004 100123 80"
                + " 00000005 100113 0943  00000004 1001";
        assertThat(tipring("decode", "--as", "xot", "--hex", packets)
                        .succeeded()
                        .out())
                .containsSubsequence(
                        "call request from 87654321 to 12345678, application ETSI",
                        "X.29 Set and read",
                        "2 Echo",
                        "SBV_TFI",
                        "SBV_End_Immediate",
                        "out of order, diagnostic 67 (invalid called address)",
                        "the rest of a packet is missing");
        assertThat(tipring("decode", "--hex", "40 9E 01 06 FF 81 03 01 0A E1")
                        .succeeded()
                        .out())
                .contains("SBV_TC_Error: TC erroneous: SBV_DFK, Function_Keys");
    }

    private Bytes extracted(String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return Bytes.copyOf(
                    Files.readAllBytes(files.filter(file -> file.toString().endsWith(extension))
                            .findFirst()
                            .orElseThrow()));
        }
    }

    /** Returns a second of 440 Hz, with a power of 0.02. */
    private static float[] tone(int rate, int delay) {
        float[] samples = new float[rate];
        for (int at = 0; at < rate; at++) {
            samples[at] = (float) (0.2 * Math.sin(2 * Math.PI * 440 * (at - delay) / rate));
        }
        return samples;
    }
}
