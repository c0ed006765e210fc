package org.tipring.videotex.naplps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.code.SevenBit;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Sketch;
import org.tipring.videotex.naplps.draw.Svg;
import org.tipring.videotex.naplps.listing.Assembler;
import org.tipring.videotex.naplps.listing.Listing;

class ListingTest {
    /** Mostly data, so that instructions have operands. */
    private static Bytes noise(Random random) {
        return Bytes.of(random.ints(random.nextInt(400), 0, 256)
                .map(octet -> random.nextInt(3) == 0 ? octet : octet | 0x40)
                .toArray());
    }

    @Test
    void aListingNamesWhatItCan() {
        Bytes page = Bytes.fromHex(
                "1F4040 0E 3C49 2050 2344 37 496040 486040 22 7040 404A64 0F 22 19 48 65 1B46 43 A4C9E0C0 26 41");
        assertThat(Listing.text(page).lines().map(String::strip))
                .containsExactly(
                        "0  NSR 0 0",
                        "3  SO",
                        "4  SET-COLOR #0000FF/1",
                        "6  RESET [screen=colour]",
                        "8  TEXTURE [highlight]",
                        "10  SET-POLY-FILLED 96,64 96,0",
                        "17  TEXT [spacing=proportional] [] 12,20",
                        "23  SI",
                        "24  PRINT \"\\\"ë\"",
                        "28  REPEAT 3",
                        "31  BITS 8",
                        "31  POINT-SET-ABS 96,64",
                        "35  PRINT \"&A\"");
    }

    @Test
    void anyBytesSurviveListingAndCanBeDrawn() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            Bytes page = noise(random);
            assertThat(Assembler.assemble(Listing.text(page))).isEqualTo(page);
            assertThat(SevenBit.of(page).stream()).allMatch(octet -> octet < 0x80);
            Svg svg = new Svg();
            Sketch sketch = new Sketch();
            Decoder.decode(
                    page,
                    List.of(Profile.values()).get(trial % 3),
                    new Raster(64, 48).andThen(svg).andThen(sketch));
            assertThat(svg.document(640, 480)).doesNotContain("NaN");
            assertThat(sketch.rows(8, 3)).hasSize(3);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LINE-ABS 300,0|less than 256",
                "LINE-ABS 3|coordinates such as",
                "SELECT-COLOR 16|0 to 15",
                "TEXTURE [fill=plaid]|fill is one of solid",
                "PRINT \"日\"|no character 日",
                "PRINT \"open|double quotes",
                "MACRO 21|not designated",
                "FROB|no instruction FROB"
            })
    void aMistakeNamesItsLine(String line, String cause) {
        assertThatThrownBy(() -> Assembler.assemble("; A comment\n\n" + line)).hasMessageContainingAll("line 3", cause);
    }

    @Test
    void theBuilderDrawsWhatItIsAsked() {
        Bytes page = new NaplpsBuilder()
                .reset()
                .define(1, 0xFF0000)
                .disc(100, 100, 20)
                .pel(10, 10)
                .bitmap(0, 20, 3, 2, (x, y) -> 8 + x + 3 * y)
                .ink(7)
                .font(8, 12)
                .text(20, 150, "Télidon")
                .field(10, 50, 60, 12)
                .control(Control.UNPROTECT)
                .toBytes();
        Shown shown = new Shown(page, Profile.STANDARD);
        assertThat(List.of(shown.rgb(100, 118), shown.rgb(117, 117))).containsExactly(0xFF0000, 0);
        assertThat(IntStream.range(0, 6).map(pel -> shown.address(5 + pel % 3 * 10, pel < 3 ? 15 : 5)))
                .containsExactly(8, 9, 10, 11, 12, 13);
        assertThat(shown.transcript.lines()).containsExactly("Télidon");
        assertThat(shown.decoder.fields())
                .singleElement()
                .extracting(UnprotectedField::capacity)
                .isEqualTo(7);
    }
}
