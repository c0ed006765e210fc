package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;
import static org.tipring.interop.Peers.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;

class CallerIdPeersTest {
    private static final String CALL = "encode callerid --number 0163296012 --time 03151030 --name RECEPTION ";
    private static final String KEYS = "0123456789*#ABCD";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "ETSI, --profile etsi",
        "ETSI, --profile bt",
        "ETSI, --profile france --alerting off-hook",
        "BELLCORE, --profile bellcore"
    })
    void spandspReadsOurMessages(Spandsp.Standard standard, String options) {
        Bytes frame = tipring(words(CALL + options + " --format bin")).bytes();
        assertThat(Spandsp.hear(standard, ours(CALL + options))).containsExactly(frame.slice(0, frame.length() - 1));
    }

    @ParameterizedTest
    @CsvSource({"BELLCORE, sdmf", "JAPAN, japan", "DTMF, dtmf"})
    void spandspReadsOurOtherForms(Spandsp.Standard standard, String form) {
        assertThat(Spandsp.hear(standard, ours("encode callerid --number 0312345678 --standard " + form)))
                .singleElement()
                .extracting(Bytes::toLatin1)
                .asString()
                .contains("0312345678");
    }

    @ParameterizedTest
    @CsvSource({"ETSI, 128, 2", "BELLCORE, 128, 2", "JAPAN, 64, 2", "DTMF, 67, 65", "DTMF, 35, 65", "DTMF, 67, 68"})
    void weReadSpandspsMessages(Spandsp.Standard standard, int type, int field) {
        float[] samples =
                Spandsp.send(standard, List.of(new Spandsp.Item(type, ""), new Spandsp.Item(field, "0312345678")));
        assertThat(decode(samples).values("callerid", "number")).containsExactly("0312345678");
    }

    @Test
    void dtmfGoesBothWaysWithSpandspAndToMultimon() throws Exception {
        assertThat(Spandsp.hearDtmf(ours("encode dtmf " + KEYS))).isEqualTo(KEYS);
        assertThat(decode(Spandsp.sendDtmf(KEYS)).values("dtmf", "digits")).containsExactly(KEYS);
        assertThat(multimon("encode dtmf " + KEYS, "DTMF").replaceAll("DTMF: |\n", ""))
                .isEqualTo(KEYS);
    }

    @Test
    void multimonReadsOurMessage() throws Exception {
        assertThat(multimon(CALL + "--data-only", "CLIPFSK")).contains("0163296012", "03151030", "RECEPTION");
    }

    @Test
    void minimodemReadsOurMessage() throws Exception {
        Path file = folder.resolve("call.wav");
        tipring(words(CALL + "--profile bellcore --data-only --rate 48000 -o"), file)
                .succeeded();
        assertThat(shell("minimodem --rx -q -f \"$1\" callerid", file).toLatin1())
                .contains("016-329-6012", "RECEPTION");
    }

    @ParameterizedTest
    @CsvSource({"1300, 2100", "1200, 2200"})
    void weReadAMessageFromMinimodem(int markHz, int spaceHz) throws Exception {
        Path frame = folder.resolve("frame.bin");
        Path file = folder.resolve("call.wav");
        tipring(words(CALL + "-o"), frame).succeeded();
        shell(
                "(printf 'U%.0s' {1..30}; cat \"$1\") | minimodem --tx -M $3 -S $4 -f \"$2\" 1200",
                frame, file, markHz, spaceHz);
        assertThat(tipring("decode", "--json", file).values("callerid", "name")).containsExactly("RECEPTION");
    }

    static List<FskMode> modes() {
        return FskMode.standard();
    }

    @ParameterizedTest
    @MethodSource("modes")
    void everyModeGoesBothWaysWithMinimodem(FskMode mode) throws Exception {
        String text = "Pack my box with five dozen liquor jugs.";
        String modem = " -q -M " + mode.markHz() + " -S " + mode.spaceHz() + " -f \"$1\" " + mode.baud();
        Path file = folder.resolve("text.wav");
        shell("printf %s \"$2\" | minimodem --tx" + modem, file, text);
        Run heard = tipring("decode", "--json", file);
        assertThat(String.join("", heard.values("serial", "text"))).isEqualTo(text);
        assertThat(heard.values("fsk", "mode")).containsExactly(mode.name());

        Signal signal = new BurstFormat(mode, -10, 0, 30, 1, 10).signal(Bytes.ofLatin1(text));
        Files.write(
                file,
                Sound.of(List.of(Transmitter.render(List.of(signal))))
                        .resampled(48_000)
                        .toWav(RawFormat.Encoding.S16)
                        .toArray());
        assertThat(shell("minimodem --rx" + modem, file).toLatin1()).contains(text);
    }

    private String multimon(String command, String decoder) throws Exception {
        Path file = folder.resolve("signal.raw");
        tipring(words(command + " --rate 22050 -o"), file).succeeded();
        return shell("multimon-ng -q -c -a $2 -t raw \"$1\"", file, decoder).toLatin1();
    }

    private static short[] ours(String command) {
        return Spandsp.pcm(Peers.samples(
                tipring(words(command + " --format raw")).succeeded().bytes()));
    }

    private static Run decode(float[] samples) {
        return piped(Sound.of(List.of(samples)).toWav(RawFormat.Encoding.S16), "decode", "--json", "-");
    }
}
