package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;

class SmsCommandsTest {
    private static final String TEXT =
            "The river is rising; bring the pumps. ".repeat(8).strip();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.hex, --to 5550100",
        "a.hex, --from 5550100 --centre +441632960000",
        "a.hex, --to 5550100 --as frame",
        "a.bin, --to 5550100 --protocol p2 --as call",
        "a.wav, --to 5550100",
        "a.wav, --from 5550100 --mixed --snr 9",
        "a.pcap, --from 5550100",
        "a.wav, --to 5550100 --as frame",
        "a.wav, --to 5550100 --protocol p2",
        "a.ul, --from 5550100 --protocol p2",
        "a.hex, --from 5550100 --protocol p2",
        "a.wav, --to 5550100 --protocol cn",
        "a.wav, --from 5550100 --protocol cn --mixed",
        "a.hex, --to 5550100 --protocol cn",
        "a.wav, --to 5550100 --protocol cn-dtmf",
        "a.pcap, --to 5550100 --protocol cn-dtmf",
        "a.wav, --from 5550100 --protocol cn-dtmf --mixed"
    })
    void decodesEveryFormThatItEncodes(String name, String options) {
        Path file = folder.resolve(name);
        tipring(words("encode sms " + options), "-o", file, TEXT).succeeded();
        Run run = tipring("decode", "--json", file).succeeded();
        assertThat(String.join("", run.values("sms", "text"))).isEqualTo(TEXT);
        assertThat(run.values("sms", options.startsWith("--to") ? "to" : "from"))
                .containsOnly("5550100");
        assertThat(Stream.of("damaged", "serial", "callerid").flatMap(type -> run.events(type).stream()))
                .isEmpty();
    }

    @Test
    void showsACallAsADialogue() {
        assertThat(tipring("decode", "--json", "../examples/sms.wav").values("sms-frame", "meaning"))
                .containsExactly("EST", "DATA", "ACK", "REL");
    }

    @Test
    void readsAModemsListingAndNamesALineThatIsCut() {
        String pdu =
                tipring(words("encode sms --from ALERTS --modem Héllo")).out().strip();
        String listing = "AT+CMGL=4\r\n+CMGL: 1,1,,24\r\n" + pdu + "\r\n+CMGL: 2,1,,24\r\n"
                + pdu.substring(0, pdu.length() - 4) + "\r\nOK\r\n";
        Run run = piped(Bytes.ofLatin1(listing), "decode", "--json", "-");
        assertThat(run.values("tpdu", "line")).containsExactly("3");
        assertThat(run.values("tpdu", "address")).containsExactly("ALERTS");
        assertThat(run.values("damaged", "reason"))
                .singleElement()
                .asString()
                .contains("expected the user data (5 bytes), found only 3 bytes");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void picturesGoInAsPngAndComeOutTheSameWithAnimationsAndMelodies() throws Exception {
        Picture picture = Picture.of(40, 30, (x, y) -> x % 4 * 0x550000 | y % 4 * 0x55);
        Path png =
                Files.write(folder.resolve("in.png"), PictureFiles.png(picture).toArray());
        Path tune = Files.writeString(folder.resolve("tune.imy"), "BEGIN:IMELODY\nMELODY:a2\nEND:IMELODY\n");
        Path message = folder.resolve("m.hex");
        tipring(
                        words("encode sms --to 1 --attach"),
                        png,
                        "--attach",
                        tune,
                        "--animation",
                        png + "," + png,
                        "-o",
                        message)
                .succeeded();
        Path out = folder.resolve("out");
        tipring("decode", "--extract", out, message).succeeded();
        assertThat(PictureFiles.read(Bytes.copyOf(Files.readAllBytes(out.resolve("m-bitmap.png"))), 0))
                .isEqualTo(picture);
        assertThat(out.resolve("m-animation.gif")).isNotEmptyFile();
        assertThat(tipring("decode", out.resolve("m-melody.wav")).out()).contains("Tone, 880 Hz");
    }

    @Test
    void saysWhatAProtocolCannotCarry() {
        assertThat(tipring(words("encode sms --to 1 --protocol p2 你好"))
                        .succeeded()
                        .err())
                .contains("cannot carry the characters 你 好");
    }
}
