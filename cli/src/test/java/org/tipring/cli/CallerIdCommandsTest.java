package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;

class CallerIdCommandsTest {
    private static final String NUMBER = "01632960123";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.wav, --profile etsi",
        "a.wav, --profile bt --rate 44100",
        "a.au, --profile france --alerting off-hook --ack",
        "a.ul, --profile bellcore --snr 6",
        "a.al, --standard sdmf --baud-error 4",
        "a.sln16, --standard japan",
        "a.pcap, --standard dtmf --variant taiwan",
        "a.wav, --standard dtmf --variant bare --alerting ring-pulse",
        "a.wav, --standard aon",
        "a.txt, --standard hayes",
        "a.hex, --name Zoë",
        "a.bin, --standard japan"
    })
    void decodesEveryFormThatItEncodes(String name, String options) {
        Path file = folder.resolve(name);
        tipring(words("encode callerid --number " + NUMBER + " " + options), "-o", file)
                .succeeded();
        Run run = tipring("decode", "--json", file).succeeded();
        assertThat(run.values("callerid", "number")).containsExactly(NUMBER);
        assertThat(run.values("callerid", "file")).containsExactly(file.toString());
        assertThat(run.events("serial")).isEmpty();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void writesTheSpecificationsExample() {
        assertThat(tipring(words("encode callerid --number 0351-3210 --time 03151030"))
                        .out())
                .isEqualTo("8015010830333135313033300209303335312D333231300E\n");
    }

    @Test
    void aBadChecksumIsDamageAndNoCall() {
        Run run = piped(audio("--bad-checksum"), "decode", "--json", "-");
        assertThat(run.events("callerid")).isEmpty();
        assertThat(run.values("damaged", "reason")).singleElement().asString().contains("expected checksum");
    }

    @Test
    void theCheckFailsOnABreachAndNamesItsClause() {
        piped(audio("--profile bt"), "decode", "--check", "BT", "--gain", "0", "-")
                .succeeded();
        Run run = piped(audio("--profile bt --gap 20"), "decode", "--check", "bt", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("BREACH +Alert to data.* 20 ms; allowed: 45 to 5000 ms \\[SIN 227 3.2.1.1.1]");
    }

    @Test
    void theCheckFailsWhenThereIsNoCallerId() {
        Run run = piped(tipring(words("encode dtmf 123 -o -")).bytes(), "decode", "--check", "etsi", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsPattern("BREACH +Caller ID +no data");
    }

    @Test
    void aPauseSplitsDigitsIntoRuns() {
        Run run = piped(tipring("encode", "dtmf", "(0163) 2,a#", "-o", "-").bytes(), "decode", "--json", "-");
        assertThat(run.values("dtmf", "digits")).containsExactly("01632", "A#");
    }

    @Test
    void aSendersControlCodesDoNotReachTheTerminal() {
        String hex = tipring(words("encode callerid --number 5551212 --parameter 07=1B5B324A9B"))
                .out();
        assertThat(tipring("decode", "--hex", hex).succeeded().out())
                .contains("5551212")
                .doesNotContain("\u001B", "\u009B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            encode callerid                                          | the message is empty
            encode callerid --number 12x                             | a number holds only
            encode callerid --number 1 --time 13011200               | --time must be a real
            encode callerid --number 1 --standard dtmf --name X      | DTMF caller ID has no room for --name
            encode callerid --number 1 --profile mars                | is not one of etsi, bt, france, telenet, bellcore
            encode callerid --number 1 -o call.xyz                   | cannot tell a format
            encode callerid --number 1 --snr NaN -o -                | --snr must be
            encode callerid --number 1 -o no/such/folder.wav         | no such folder
            encode dtmf 12E -o -                                     | 'E' is not one of
            decode                                                   | needs either files
            decode --as fax x                                        | is not a kind of data
            decode --hex 80G1                                        | line 1, column 3
            """)
    void aMistakeIsNamedWithNoStackTrace(String command, String message) {
        Run run = tipring(words(command));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }

    private static Bytes audio(String options) {
        return tipring(words("encode callerid -o - --number " + NUMBER + " " + options))
                .succeeded()
                .bytes();
    }

    @Test
    void saysWhenAStrictTelephoneWouldShowNothing() {
        assertThat(tipring("decode", "--json", "--hex", "80 0B 0206 353535313233 040150 E3")
                        .values("callerid", "conflict"))
                .containsExactly("Calling line identity with a reason for its absence");
    }
}
