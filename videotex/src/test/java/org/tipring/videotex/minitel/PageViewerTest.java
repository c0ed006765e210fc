package org.tipring.videotex.minitel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Noise;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

class PageViewerTest {
    @ParameterizedTest
    @CsvSource({
        "address,                   1F4559,                   5, 24",
        "CSI address,               1B5B353B323548,           5, 24",
        "decimal address,           41 1F3132,               12,  0",
        "address off the screen,    1F5941,                   1,  0",
        "left from home,            08,                      24, 39",
        "right from the end,        1F5868 09,                1,  0",
        "up from the top,           0B,                      24,  0",
        "down in scroll mode,       1B3A6943 1F5841 0A,      24,  0",
        "CSI stops at the edge,     1B5B393943 1B5B3941,      1, 39",
        "double height wraps twice, 1F4568 1B4D 41,           7,  0",
        "and from row 23 to row 2,  1F5768 1B4D 41,           2,  0",
        "double width,              1B4E 41,                  1,  2",
        "row 0 does not wrap,       1F4068 41 42,             0, 39",
        "LF leaves row 0,           1F4343 1F4041 41 0A,      3,  2",
        "NUL within a sequence,     1F 00 45 00 59,           5, 24",
        "a command within one,      1F 45 1B397B 59,          5, 24",
        "a control abandons one,    1F 45 0A,                 2,  0",
        "SEP takes a code,          13 41,                    1,  0",
        "screen transparency,       1B25 41 0A 1B2540 41,     1,  1",
        "a photograph,              1B7023407F43 0A0A41 41,   1,  1",
    })
    void theCursorMoves(String rule, String hex, int row, int column) {
        assertThat(show(hex + "11").cursor()).as(rule).contains(new Position(row, column));
    }

    @ParameterizedTest
    @CsvSource({
        "194165 124A,          èèèèèèèèèèè",
        "164245 194B63 194161, Éçà",
        "194261 1923 197A 1921, a£œ_",
        "5E 60 7B 7E 7F,       ↑─▏▔█",
        "0E 21 35 7F 41 19 21, 🬀▌█🬟🬀",
        "41424344 0D 09 1B5B3250, AD",
        "4142 0D 1B5B3468 43,  CAB",
        "41424344 08 08 18 45, ABE",
        "414243 08 08 1B5B314B, '  C'",
        "41 1A,                A█",
    })
    void textIsWritten(String hex, String text) {
        assertThat(text(show(hex), 1)).isEqualTo(text);
    }

    @Test
    void repeatUsesTheAttributesNowCurrent() {
        Screen screen = show("0E 1B42 5F 1B41 124A 1B42 124C");

        assertThat(screen.rows().get(1).subList(0, 24).stream()
                        .map(cell -> "" + cell.style().foreground().code())
                        .collect(Collectors.joining()))
                .isEqualTo("2" + "1".repeat(10) + "2".repeat(12) + "7");
    }

    @ParameterizedTest
    @CsvSource({
        "it waits for a space,              1B54 41 20 42,                 04400",
        "it ends at the last cell written,  1B54 20 41,                    44000",
        "CAN carries it on,                 1B54 20 18,                    44444",
        "text takes the zone it lands in,   1B54 20 18 1F4143 41,          44444",
        "a lost delimiter merges two zones, 1B51 20 41 1B54 20 42 1F4143 43, 11110",
        "a mosaic is a delimiter,           0E 1B52 21 1F4142 41,          22000",
        "only the first space is one,       1B53 20 20 41 1F4141 1B51 20,  11100",
    })
    void theBackgroundIsSerial(String rule, String hex, String backgrounds) {
        assertThat(show(hex).rows().get(1).subList(0, 5).stream()
                        .map(cell -> "" + cell.style().background().code())
                        .collect(Collectors.joining()))
                .as(rule)
                .isEqualTo(backgrounds);
    }

    @Test
    void underlineSkipsItsDelimiterAndEndsAtAMosaic() {
        Screen screen = show("1B5A 20 41 0E 1B5A 21 0F 42");

        assertThat(screen.rows().get(1).subList(0, 4))
                .map(cell -> cell.style().has(Effect.UNDERLINED))
                .containsExactly(false, true, false, false);
        assertThat(screen.cell(1, 2).glyph()).isEqualTo(new Glyph.Mosaic(1, true));
    }

    @Test
    void aMaskedZoneCanBeRevealed() {
        assertThat(show("1B58 20 41").cell(1, 1).style().has(Effect.CONCEALED)).isTrue();
        assertThat(show("1B58 20 41 1B23205F").cell(1, 1).style().has(Effect.CONCEALED))
                .isFalse();
    }

    @Test
    void charactersGrowFromTheBottomLeftWhereThereIsRoom() {
        assertThat(show("1F4341 1B4F 41").cell(2, 1).part()).isEqualTo(Part.TOP_RIGHT);
        assertThat(show("1B4F 41").cell(1, 0).part()).isEqualTo(Part.WHOLE);
        assertThat(show("1F4368 1B4F 41").cell(3, 39).part()).isEqualTo(Part.BOTTOM);
        assertThat(show("1F4341 1B4F 1B5D 0E 0F 41").cell(3, 0))
                .isEqualTo(show("41").cell(1, 0));
        assertThat(show("1B4E 41 1F4142 42")).isEqualTo(show("1B4E 41"));
    }

    @Test
    void clearingAndScrollingLeaveRowZero() {
        Screen screen = show("1F4041 53 0C 41 0D0A 42 1B3A6943 1F5841 0A");

        assertThat(screen.words()).containsExactly("S", "B");
        assertThat(text(screen, 1)).isEqualTo("B");
    }

    @Test
    void rowsAreInsertedAndDeleted() {
        assertThat(text(show("41 1B5B324C"), 3)).isEqualTo("A");
        assertThat(text(show("1F4341 41 1E 1B5B324D"), 1)).isEqualTo("A");
    }

    @Test
    void redefinedGlyphsArePaddedAndCanBeReloaded() {
        String use = "1F232020204349 1F2321 30 41707B7E7E 30 1F4141 1B292043 0E 21";

        assertThat(show(use).cell(1, 0).glyph())
                .isEqualTo(new Glyph.Redefined(1, 0x21, Bytes.fromHex("070EFEF8000000000000")));
        assertThat(show(use + "1F2321 30 7F 1F4141").cell(1, 0).glyph())
                .isEqualTo(new Glyph.Redefined(1, 0x21, Bytes.fromHex("FC000000000000000000")));
        assertThat(show(use + "1B2963 21").cell(1, 1).glyph()).isInstanceOf(Glyph.Mosaic.class);
    }

    @Test
    void eachModelHasItsOwnLetters() {
        assertThat(text(show(Model.MINITEL_1B, "194245 194875 1B282042 41"), 1)).isEqualTo("EüA");
        assertThat(text(show(Model.MINITEL_1981, "194245 194875"), 1)).isEqualTo("Éu");
    }

    @Test
    void parityIsIgnored() {
        Bytes page = Bytes.fromHex("0C 1F4541 1B43 194265");

        assertThat(PageViewer.show(EvenParity.add(page))).isEqualTo(PageViewer.show(page));
    }

    @Test
    void eightyColumnsFollowTheirOwnRules() {
        Screen screen =
                show("41 1B3A327D 08 41 09 0E 7B 0F 7B 1B5B376D 1B37 1B5B333B373948 424344 1B38 45 1F4041 53 0A");

        assertThat(screen.layout()).isEqualTo(Layout.MINITEL_80);
        assertThat(screen.words()).containsExactly("S", "A é{E", "BC", "D");
        assertThat(screen.cell(1, 10).style().paper()).isEqualTo(Colour.WHITE);
        assertThat(screen.cell(0, 0).style().paper()).isEqualTo(Colour.BLACK);
        assertThat(screen.cursor()).contains(new Position(1, 11));
        assertThat(show("1B3A317D 41 1B5B3F7B").layout()).isEqualTo(Layout.MINITEL);
    }

    @Test
    void anyBytesLeaveAWholeScreen() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            PageViewer viewer = new PageViewer(List.of(Model.values()).get(trial % 4));
            viewer.write(trial % 3 == 0 ? Noise.bytes(random, 3000) : Noise.sequences(random, 600));

            assertThat(viewer.screen().rows()).hasSize(25);
        }
    }

    @Test
    void aShiftInWithinTextEndsSizeAndInverse() {
        assertThat(show("1F4341 1B4F 1B5D 0F 41")).isEqualTo(show("1F4341 41"));
    }

    private static Screen show(String hex) {
        return PageViewer.show(Bytes.fromHex(hex));
    }

    private static Screen show(Model model, String hex) {
        PageViewer viewer = new PageViewer(model);
        viewer.write(Bytes.fromHex(hex));
        return viewer.screen();
    }

    private static String text(Screen screen, int row) {
        return screen.rows().get(row).stream()
                .map(Cell::text)
                .collect(Collectors.joining())
                .stripTrailing();
    }
}
