package org.tipring.videotex.sbv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.Reason;
import org.tipring.videotex.x25.TranspacPad;

class TranspacPadTest {
    private final X3Parameters parameters = new X3Parameters();
    private final StringBuilder forwarded = new StringBuilder();
    private final StringBuilder shown = new StringBuilder();
    private final TranspacPad pad = new TranspacPad(new TranspacPad.Surroundings() {
        @Override
        public void forward(Bytes data) {
            forwarded.append(data.toLatin1());
        }

        @Override
        public void show(Bytes text) {
            shown.append(text.toLatin1());
        }

        @Override
        public List<PadMessage.Setting> configure(PadMessage message) {
            return parameters.obey(message).orElseThrow().settings();
        }
    });

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PAR?            | PAR 1:1,2:0,3:0,4:1,11:18,23:0,24:32,25:0,26:0,28:0,29:0
            PAR? 1,2,5      | PAR 1:1,2:0,5:INV
            set? 2:1, 1:2   | PAR 2:1,1:INV
            SET 2:1,11:3    | PAR 11:INV
            SET 2:1         | ''
            SET 2:256       | ERR
            PAR? 130        | ERR
            SET             | ERR
            PROF 4          | ERR
            """)
    void answersACommandAndGoesOn(String command, String answer) {
        pad.type(Bytes.ofLatin1("a\020" + command + "\rb"));
        assertThat(shown.toString().strip()).isEqualTo((command + "\r\n" + answer).strip());
        assertThat(forwarded).hasToString("ab");
    }

    @Test
    void theTablesExampleMakesItTransparent() {
        pad.type(Bytes.ofLatin1("\020\020\020SET 1:0,3:1266\b\r\020PAR?\r"));
        assertThat(parameters.get(X3Parameters.FORWARDING)).isEqualTo(126);
        assertThat(forwarded).hasToString("\020\020PAR?\r");
    }

    @Test
    void aCommandThatIsTooLongIsNotObeyedInPart() {
        pad.type(Bytes.ofLatin1("\020SET 2:1" + " ".repeat(1000) + "\r"));
        assertThat(shown).hasSizeLessThan(200).endsWith("ERR\r\n");
        assertThat(parameters.get(X3Parameters.ECHO)).isZero();
    }

    @Test
    void namesEachEnding() {
        IntStream.of(0, 1, 9, 17, 25, 13, 11, 5, 3)
                .forEach(cause -> pad.wasCleared(Optional.of(new Reason(cause, 0)), false));
        pad.wasCleared(Optional.of(Reason.NORMAL), true);
        pad.wasReset(Reason.NORMAL);
        pad.wasReset(new Reason(9, 0));
        assertThat(shown.toString().replace("LIB", "").strip().split("\\s+"))
                .containsExactly("DTE", "OCC", "DER", "RPE", "PCV", "NP", "NA", "NC", "INV", "PAP", "RC");
    }
}
