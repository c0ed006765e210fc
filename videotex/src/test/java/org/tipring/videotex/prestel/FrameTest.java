package org.tipring.videotex.prestel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.videotex.Noise;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

class FrameTest {
    @ParameterizedTest
    @CsvSource({
        "SAA5050,  172C1E1F1E1E,   .#####.",
        "TELETEXT, 172C1E1F1E1E,   .#####.",
        "SAA5050,  172C131E1E,     .#.....",
        "TELETEXT, 172C131E1E,     .#.##..",
        "SAA5050,  172C1E07171E1E, .###...",
        "TELETEXT, 172C1E07171E1E, .###.##",
        "SAA5050,  171E2C411E201E, ..#.#..",
        "SAA5050,  171E2C0D1E,     ..##...",
    })
    void heldMosaicsDependOnTheChip(Chip chip, String row, String bars) {
        assertThat(screen(row, chip).rows().get(0).subList(0, 7).stream()
                        .map(cell -> cell.glyph() instanceof Glyph.Mosaic ? "#" : ".")
                        .collect(Collectors.joining()))
                .isEqualTo(bars);
    }

    @Test
    void someAttributesActInTheirCellAndSomeAfter() {
        Screen screen = screen("01 1D 08 09 18 02 1C", Chip.SAA5050);

        assertThat(screen.rows().get(0).subList(0, 7))
                .map(cell -> cell.style().toString())
                .containsExactly(
                        "WHITE on BLACK",
                        "RED on RED",
                        "RED on RED",
                        "RED on RED",
                        "RED on RED [CONCEALED]",
                        "RED on RED [CONCEALED]",
                        "GREEN on BLACK");
        assertThat(screen("08 41", Chip.SAA5050).cell(0, 1).style().has(Effect.BLINKING))
                .isTrue();
    }

    @Test
    void aHeldMosaicKeepsItsSeparation() {
        assertThat(screen("17 1A 1E 2C 19", Chip.SAA5050).cell(0, 4).glyph()).isEqualTo(new Glyph.Mosaic(12, true));
    }

    @Test
    void onlyTeletextHasBlackInk() {
        assertThat(screen("00 41", Chip.SAA5050).cell(0, 1).style().foreground())
                .isEqualTo(Colour.WHITE);
        assertThat(screen("00 41", Chip.TELETEXT).cell(0, 1).style().foreground())
                .isEqualTo(Colour.BLACK);
    }

    @Test
    void doubleHeightHidesTheRowBelowExceptAtTheBottom() {
        Bytes tall = Bytes.fromHex("04 1D 0D 41 0C 42");
        Screen screen = Frame.BLANK
                .with(0, tall)
                .with(1, Bytes.ofLatin1("\rhidden"))
                .with(2, tall)
                .with(23, tall)
                .screen(Chip.SAA5050);

        assertThat(screen.words()).containsExactly("B", "A", "B", "A", "A B");
        assertThat(screen.cell(1, 5).style().background()).isEqualTo(Colour.BLUE);
        assertThat(screen.cell(1, 3).code()).isEqualTo('d');
        assertThat(screen.cell(23, 3).part()).isEqualTo(Part.WHOLE);
    }

    @Test
    void theLettersAreBritish() {
        assertThat(ViewdataDisplay.show(Bytes.ofLatin1("#5 \\ _"))
                        .screen(Chip.SAA5050)
                        .words())
                .containsExactly("£5 ½ #");
    }

    @ParameterizedTest
    @CsvSource({
        "08, 23, 39",
        "1E0B, 23, 0",
        "0B0A0A, 1, 0",
        "0809, 0, 0",
        "4141 0D, 0, 0",
        "1B41 1B31 1F, 0, 1",
        "1B 0A 41, 1, 1"
    })
    void theCursorWraps(String wire, int row, int column) {
        ViewdataDisplay display = new ViewdataDisplay();
        display.write(Bytes.fromHex(wire + "11"));

        assertThat(display.screen().cursor()).contains(new Position(row, column));
    }

    @Test
    void theEncoderTakesTheShortWayRound() {
        assertThat(FrameEncoder.encode(Frame.BLANK.with(23, Bytes.ofLatin1(" ".repeat(39) + "A"))))
                .isEqualTo(Bytes.fromHex("0C 1E 08 41"));
        assertThat(FrameEncoder.encode(Frame.BLANK.with(2, Bytes.fromHex("01 41"))))
                .isEqualTo(Bytes.fromHex("0C 0A0A 1B41 41"));
    }

    @Test
    void anyBytesGiveAFrameThatComesBackTheSame() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            Frame frame = ViewdataDisplay.show(Noise.bytes(random, random.nextInt(2000)));

            assertThat(ViewdataDisplay.show(FrameEncoder.encode(frame))).isEqualTo(frame);
            assertThat(frame.screen(List.of(Chip.values()).get(trial % 2)).rows())
                    .hasSize(24);
        }
    }

    private static Screen screen(String row, Chip chip) {
        return Frame.BLANK.with(0, Bytes.fromHex(row)).screen(chip);
    }
}
