package org.tipring.formats.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.text.Texts;

class SeriesFileTest {
    private static final List<Observation> TWO = List.of(
            new Observation(Instant.parse("2024-03-15T14:30:00Z"), new BigDecimal("1234.5")),
            new Observation(Instant.parse("2024-03-16T00:00:00Z"), new BigDecimal("-8")));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,height\n2024-03-15T14:30:00,1234.5\n2024-03-16T00:00:00,-8\n",
                "2024-03-16,-8\r\n2024-03-15 15:30+01:00,1234.5",
                "Hauteurs à Toulouse, mars 2024;\n\nDate;Hauteur (mm)\n15/03/2024 14:30;1 234,5\n16/03/2024 00:00;−8\n;\n",
                "sep=;\nDate;Heure;H\n15.03.24;14h30;1.234,5\n15.03.24;24:00;-8\n16.03.24;01:00;#N/A\n",
                "\"When\",\"Level\"\n\"3/15/2024 2:30 PM\",\"1,234.5\"\n\"3/16/2024 12:00 AM\",-8\n",
                "time,value,rain\n2024-03-14,,\n2024-03-15 14:30,1234.5,\n2024-03-16,-8,2\n",
                "t\th\n15 mars 2024 14:30\t1234,5\n16-Mar-24\t-8\n16-Mar-24\t-8\n",
                "code_station,date_obs,resultat_obs,code_statut\n7,2024-03-15T14:30:00Z,1234.5,4\n7,2024-03-16T00:00:00Z,-8,4\n"
            })
    void readsWhatSpreadsheetsSaveInAnyEncoding(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16, Texts.WINDOWS_1252)) {
            if (charset.newEncoder().canEncode(text)) {
                assertThat(SeriesFile.read(Bytes.copyOf(text.getBytes(charset)), SeriesFile.Hints.NONE)
                                .observations())
                        .isEqualTo(TWO);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        t;h~03/04/2024 10:00;5                    | line 2: the date '03/04/2024 10:00' is ambiguous
        t;h~13/04/2024;5~04/14/2024;6             | line 3: '04/14/2024' has its day and month the other way
        t,h~2024-02-30,5                          | line 2: there is no time '2024-02-30'
        t,h~2024-02-03,5~~2024-02-04,high         | line 4: expected a number, found 'high'
        t,h~2024-02-03,5~Total,5                  | line 3: expected a date, found 'Total'
        t,h~2024-02-03,5~2024-02-03,6             | line 3: an earlier row has the same time
        t,h~2024-02-03,5~2024-02-04,6,5           | line 3: it has more cells than the heading
        t,h~2024-02-03,"1,234"                    | may mark thousands or decimals
        t;h~2024-02-03;1,5~2024-02-04;1.5         | line 3: '1.5' has another decimal mark
        t,h~2024-02-03,ca. 5~2024-02-04,6         | line 2: expected a number, found 'ca. 5'
        t,h,q~2024-02-03,,6~2024-02-04,5,7        | several columns have numbers
        t,h,q~2024-02-03,5,6                      | several columns have numbers
        t,h~2024-02-03,5~"2024-02-04,6            | a quotation mark
        hello                                     | no row has a date and a number
        """)
    void namesWhatItWillNotGuess(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n'), SeriesFile.Hints.NONE))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesTheOrderTheColumnAndTheZoneAsHints() throws IOException {
        SeriesFile.Hints hints =
                new SeriesFile.Hints(ZoneId.of("Europe/Paris"), Optional.of(DateOrder.DAY_FIRST), Optional.of("Q"));
        assertThat(read("t;h;q\n03/04/2024 10:00;5;1,250\n", hints).observations())
                .containsExactly(new Observation(Instant.parse("2024-04-03T08:00:00Z"), new BigDecimal("1.250")));
        assertThat(read("t;q\n27/10/2024 02:30;1\n27/10/2024 02:30;2\n", hints).observations())
                .extracting(observation -> observation.time().toString())
                .containsExactly("2024-10-27T00:30:00Z", "2024-10-27T01:30:00Z");
        assertThatThrownBy(() -> read("t;q\n31/03/2024 02:30;1\n", hints)).hasMessageContaining("skip it");
    }

    private static SeriesFile read(String text, SeriesFile.Hints hints) throws IOException {
        return SeriesFile.read(Bytes.copyOf(text.getBytes(UTF_8)), hints);
    }
}
