package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;
import static org.tipring.interop.Peers.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.audio.AudioFiles;
import org.tipring.formats.audio.AudioInfo;
import org.tipring.formats.audio.AudioListener;
import org.tipring.formats.audio.RawFormat;
import org.tipring.modem.SampleBuffer;
import org.tipring.modem.SampleSink;

/** Files that other programs made, from a recording of a real line. */
class FilePeersTest {
    private static final String NUMBER = "8128771511";

    private final Path real = Peers.corpus("callerid/fsk/us-line-44k.wav");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.wav, -b 8",
        "a.wav, -b 24 -c 3 -r 96000",
        "a.wav, -b 32",
        "a.wav, -e float -b 32",
        "a.wav, -e float -b 64",
        "a.wav, -B",
        "a.wav, -e a-law -r 8000",
        "a.wav, -e u-law -r 11025",
        "a.wav, -e ima-adpcm -c 2",
        "a.wav, -e ms-adpcm",
        "a.au, -e u-law -r 8000",
        "a.au, -b 24",
        "a.au, -e float -b 32",
        "a.flac, -b 16 -c 2",
        "a.flac, -b 24",
        "a.mp3, -C 96 -c 2",
        "a.mp3, -C 64 -r 16000",
        "a.ogg, -C 5",
        "a.aiff, -b 16",
        "a.ul, -r 8000",
        "a.al, -r 8000",
        "a.sln, -r 8000"
    })
    void readsWhatSoxWritesFromAFileAndAPipe(String name, String options) throws Exception {
        Path file = folder.resolve(name);
        shell("sox -R \"$1\" " + options + " \"$2\" trim 3 1.5 vol 0.8", real, file);
        Run run = tipring("decode", "--json", file);
        assertThat(run.values("callerid", "number")).as(run.err()).isNotEmpty().containsOnly(NUMBER);
        assertThat(run.err()).isEmpty();
        if (RawFormat.forExtension(Input.extensionOf(name)).isEmpty()) {
            assertThat(piped(Bytes.copyOf(Files.readAllBytes(file)), "decode", "--json", "-")
                            .values("callerid", "number"))
                    .contains(NUMBER);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav, -e gsm-full-rate",
        "a.gsm, -c 1",
        "a.wav, -e ima-adpcm",
        "a.flac, -b 16",
        "a.wav, -e a-law",
        "a.au, -e u-law"
    })
    void decodesToTheSameSamplesAsSox(String name, String options) throws Exception {
        Path file = folder.resolve(name);
        float[] expected = Peers.samples(shell(
                "sox -R \"$1\" -r 8000 " + options + " \"$2\" trim 2 3 vol 0.8; sox \"$2\" -t s16 -", real, file));
        SampleBuffer samples = new SampleBuffer();
        try (Input input = Input.open(file)) {
            AudioFiles.read(input, new AudioListener() {
                @Override
                public List<SampleSink> open(AudioInfo info) {
                    return List.of(samples);
                }

                @Override
                public void warn(String problem) {
                    throw new AssertionError(problem);
                }
            });
        }
        assertThat(Arrays.mismatch(samples.toArray(), 0, 24_000, expected, 0, 24_000))
                .isEqualTo(-1);
    }

    @Test
    void readsWavPipedFromFfmpegWithNoLength() throws Exception {
        Run run = piped(shell("ffmpeg -i \"$1\" -f wav -", real), "decode", "--json", "-");
        assertThat(run.values("callerid", "number")).containsExactly(NUMBER);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3"})
    void aCutCompressedFileGivesWhatCameBeforeTheCut(String format) throws Exception {
        Path file = folder.resolve("a." + format);
        Bytes whole = shell("ffmpeg -i \"$1\" -b:a 96k \"$2\"; cat \"$2\"", real, file);
        Run run = piped(whole.slice(0, whole.length() * 2 / 3), "decode", "--json", "-");
        assertThat(run.values("callerid", "number")).containsExactly(NUMBER);
        assertThat(run.err()).contains("cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcapng", "nsecpcap", "pcap"})
    void readsWiresharksFormatsAndMarksWhatItDeleted(String format) throws Exception {
        Run run = piped(shell("editcap -F $1 ../examples/waiting.pcap - 3-4", format), "decode", "--json", "-");
        assertThat(run.values("callerid", "start")).containsExactly("0.987");
        assertThat(run.values("loss", "packets")).containsExactly("2");
    }

    @Test
    void tsharkFindsNothingWrongInOurCapture() throws Exception {
        String fields = shell(
                        "tshark -r ../examples/waiting.pcap -o ip.check_checksum:TRUE -d udp.port==20002,rtp -T fields -e ip.checksum.status -e rtp.p_type")
                .toLatin1();
        assertThat(fields.lines()).hasSizeGreaterThan(50).containsOnly("1\t8");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "9, 9", "star, *", "pound, #"})
    void readsTheKeysInSippsCaptures(String name, String key) {
        assertThat(tipring(words("decode --json /usr/share/sip-tester/dtmf_2833_" + name + ".pcap"))
                        .values("dtmf", "digits"))
                .containsExactly(key);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"od -An -tx1", "od -Ax -tx1z", "od -tx1", "basenc --base16", "od -An -tx1 | iconv -t UTF-16"})
    void readsOtherProgramsDumps(String dumper) throws Exception {
        Bytes text = shell("cat \"$1\" | " + dumper, Peers.corpus("callerid/bytes/bt-bttext1.bin"));
        assertThat(piped(text, "decode", "--json", "-").values("callerid", "number"))
                .containsExactly("08456021111");
    }
}
