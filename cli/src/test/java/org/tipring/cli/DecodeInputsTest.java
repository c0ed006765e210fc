package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.cli.console.Console;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.Bits;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;

class DecodeInputsTest {
    private static final Path EXAMPLE = Path.of("../examples/call.wav");

    @TempDir
    Path folder;

    @Test
    void theManualsExampleIsWhatTheCommandPrints() throws IOException {
        String manual = Files.readString(Path.of("../docs/decode.md"));
        assertThat(tipring("decode", EXAMPLE).succeeded().out().lines().skip(1))
                .isNotEmpty()
                .allMatch(manual::contains);
    }

    @Test
    void badFilesAreNamedAndTheRestAreDoneInOrder() throws IOException {
        Path empty = Files.write(folder.resolve("empty.wav"), new byte[0]);
        Path unknown = Files.write(folder.resolve("unknown"), new byte[] {0, 1, 2, (byte) 0xFE, 0, 7});
        Path waiting = Path.of("../examples/waiting.pcap");
        Run run = tipring("decode", "--json", waiting, empty, folder.resolve("absent"), unknown, folder, EXAMPLE);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.values("callerid", "file")).containsExactly(waiting.toString(), EXAMPLE.toString());
        assertThat(run.err())
                .containsSubsequence(
                        "empty.wav: it is empty",
                        "absent: no such file",
                        "unknown: it is no known kind",
                        "it is a folder");
    }

    @Test
    void aCutRecordingGivesTheEventsBeforeTheCut() throws IOException {
        Run run = piped(Bytes.copyOf(Files.readAllBytes(EXAMPLE)).slice(0, 11_000), "decode", "--json", "-");
        assertThat(run.events("callerid")).hasSize(1);
        assertThat(run.err()).contains("cut off at 1.37 s");
    }

    @Test
    void silenceIsNothingFound() {
        Run run = piped(Bytes.copyOf(new byte[16_000]), words("decode --raw s16 -"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("no signal was found");
    }

    @Test
    void fskOfNoProtocolIsSerialDataAndALongCarrierLosesNone() {
        String line = "The quick brown fox jumps over the lazy dog. ";
        Bits text = CharacterFormat.SEVEN_E_1.frame(Bytes.ofLatin1(line.repeat(25)));
        Bits bits =
                Bits.marks(2000).then(text).then(Bits.marks(3000)).then(text).then(Bits.marks(10));
        Sound sound = Sound.of(List.of(Transmitter.render(List.of(new Signal.Fsk(FskMode.V23, bits, -13)))));
        Run run = piped(sound.toWav(RawFormat.Encoding.S16), "decode", "--json", "-");
        assertThat(String.join("", run.values("serial", "text"))).isEqualTo(line.repeat(50));
        assertThat(run.values("serial", "format")).hasSizeGreaterThan(2).containsOnly("7E1");
        assertThat(run.events("fsk")).hasSize(1);
        assertThat(run.events("fsk-end")).hasSize(1);
    }

    @Test
    void standardInputIsDecodedBeforeItEnds() throws Exception {
        CountDownLatch shown = new CountDownLatch(1);
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (toString(StandardCharsets.UTF_8).contains("Caller ID")) {
                    shown.countDown();
                }
            }
        };
        PipedOutputStream pipe = new PipedOutputStream();
        Console console = new Console(
                new PipedInputStream(pipe, 1 << 16), out, OutputStream.nullOutputStream(), Console.Watched.NEITHER);
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> Tipring.run(console, "decode", "-"));
        pipe.write(Files.readAllBytes(EXAMPLE), 0, 12_000);
        pipe.flush();
        assertThat(shown.await(60, TimeUnit.SECONDS)).isTrue();
        pipe.close();
        assertThat(status.get(60, TimeUnit.SECONDS)).isZero();
    }

    @Test
    void textOfTooManyLinesIsRefusedBeforeItIsParsed() {
        Run run = piped(Bytes.ofLatin1("00\n".repeat(250_001)), "decode", "-");
        assertThat(run.err()).contains("more than 250000 lines");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void anHourDecodesInASmallHeap() throws Exception {
        byte[] call = tipring(words("encode callerid --number 5551212 --padding 4000 --format raw --encoding alaw"))
                .bytes()
                .toArray();
        int calls = 3600 * Sampling.RATE / call.length + 1;
        Path hour = folder.resolve("hour.al");
        try (OutputStream file = Files.newOutputStream(hour)) {
            for (int index = 0; index < calls; index++) {
                file.write(call);
            }
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Tipring.class.getName(),
                        "decode",
                        hour.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(output.lines().filter(line -> line.contains("Caller ID: 5551212")))
                .hasSize(calls);
    }
}
