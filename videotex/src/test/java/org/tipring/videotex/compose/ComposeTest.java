package org.tipring.videotex.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.videotex.Service;
import org.tipring.videotex.draw.Palette;
import org.tipring.videotex.draw.Raster;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.prestel.Chip;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.ViewdataDisplay;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Size;
import org.tipring.videotex.screen.Style;

class ComposeTest {
    @Test
    void textIsRespeltForEachSystem() {
        String text = "Œuvre « à côté » – 5 € ½ ñ #£ [x] 日\033";

        assertThat(Alphabet.fit(text, Service.MINITEL)).isEqualTo("Œuvre \" à côté \" - 5 EUR ½ n #£ [x] ? ");
        assertThat(Alphabet.fit(text, Service.PRESTEL)).isEqualTo("OEuvre \" a cote \" - 5 EUR ½ n #£ (x) ? ");
    }

    @ParameterizedTest
    @EnumSource(names = {"MINITEL", "PRESTEL"})
    void aDesignThatLeavesRoomIsKept(Service service) {
        Screen screen = shown(
                service,
                new PageBuilder(service)
                        .band(1, 2, Colour.BLUE)
                        .at(2, 4)
                        .paper(Colour.BLUE)
                        .ink(Colour.YELLOW)
                        .size(Size.DOUBLE_HEIGHT)
                        .text("Title")
                        .plain()
                        .at(4, 1)
                        .ink(Colour.RED)
                        .text("red  ")
                        .with(Effect.BLINKING)
                        .ink(Colour.GREEN)
                        .text("green"));

        assertThat(screen.words()).containsExactly("Title", "red green");
        assertThat(screen.cell(1, 4).style()).isEqualTo(Style.of(Colour.YELLOW, Colour.BLUE));
        assertThat(screen.cell(2, 39).style().paper()).isEqualTo(Colour.BLUE);
        assertThat(screen.cell(4, 3).style().ink()).isEqualTo(Colour.RED);
        assertThat(screen.cell(4, 6).style())
                .isEqualTo(Style.of(Colour.GREEN, Colour.BLACK).with(Effect.BLINKING));
    }

    @ParameterizedTest
    @EnumSource(names = {"MINITEL", "PRESTEL"})
    void whereThereIsNoRoomTheLettersWin(Service service) {
        PageBuilder page = new PageBuilder(service)
                .at(1, 0)
                .ink(Colour.RED)
                .text("ab")
                .paper(Colour.BLUE)
                .ink(Colour.CYAN)
                .text("cd");

        assertThat(shown(service, page).words()).containsExactly("abcd");
    }

    @Test
    void prestelGetsDoubleHeightOnBothRows() {
        Frame frame = ViewdataDisplay.show(new PageBuilder(Service.PRESTEL)
                .at(2, 1)
                .size(Size.DOUBLE_HEIGHT)
                .text("A")
                .toBytes());

        assertThat(frame.row(2)).isEqualTo(frame.row(1));
        assertThat(frame.row(1).toLatin1()).startsWith("\rA");
    }

    @Test
    void nothingFallsOffTheScreenSilently() {
        assertThatThrownBy(() -> new PageBuilder(Service.MINITEL).at(1, 38).text("abc"))
                .hasMessageContaining("column 40");
    }

    @ParameterizedTest
    @EnumSource(names = {"MINITEL", "PRESTEL"})
    void stripesComeOutInTheirOwnColours(Service service) {
        int[] flag = {0x0000FF, 0xFFFFFF, 0xFF0000};
        PageBuilder page = new PageBuilder(service)
                .at(1, 4)
                .picture(new MosaicArt(Palette.COLOUR, false).cells(30, 2, (x, y) -> flag[x / 20]));
        Screen screen = shown(service, page);
        Raster raster = Raster.of(screen, View.DEFAULT);

        for (int column = 0; column < 30; column++) {
            assertThat(raster.rgb(
                            (4 + column) * screen.layout().cellWidth(),
                            screen.layout().cellHeight()))
                    .as("column %d", column)
                    .isEqualTo(flag[column / 10]);
        }
    }

    @Test
    void greyUsesAllEightLevelsAndDitheringMixes() {
        assertThat(new MosaicArt(Palette.GREY, false)
                        .cells(1, 1, (x, y) -> 0x666666)
                        .get(0)
                        .get(0)
                        .style()
                        .toString())
                .contains("BLUE");
        assertThat(new MosaicArt(Palette.COLOUR, true)
                        .cells(8, 1, (x, y) -> 0x808080)
                        .get(0))
                .anyMatch(cell -> !cell.text().equals(" ") && !cell.text().equals("█"));
    }

    @ParameterizedTest
    @EnumSource(names = {"MINITEL", "PRESTEL"})
    void longTextIsWrappedOverPagesAndNoWordIsLost(Service service) {
        String text = "alpha beta gamma delta epsilon zeta eta theta : iota\n"
                .repeat(30)
                .strip();
        List<Screen> pages = new Typesetter(service)
                .set(Paragraph.ofPlainText(text)).stream()
                        .map(page -> shown(service, page))
                        .toList();
        List<String> lines =
                pages.stream().flatMap(page -> page.words().stream()).toList();

        assertThat(pages.get(0).words()).last().asString().startsWith("1/" + pages.size() + " ");
        assertThat(lines).noneMatch(line -> line.startsWith(":"));
        assertThat(String.join(
                        " ", lines.stream().filter(line -> !line.contains("/")).toList()))
                .isEqualTo(text.replace('\n', ' '));
    }

    @Test
    void shortLinesKeepTheirShapeAndListsHang() {
        Screen screen = new Typesetter(Service.MINITEL)
                .set(Paragraph.ofPlainText("a\tb\n- " + "word ".repeat(9)))
                .get(0)
                .design();

        assertThat(screen.cell(1, 5).text()).isEqualTo("b");
        assertThat(screen.cell(3, 3).text()).isEqualTo("w");
    }

    @Test
    void aPageCanCrossToTheOtherSystem() {
        Screen minitel = shown(
                Service.MINITEL,
                new PageBuilder(Service.MINITEL).at(24, 2).ink(Colour.CYAN).text("Été"));
        Screen prestel = shown(Service.PRESTEL, PageBuilder.copyOf(minitel, Service.PRESTEL));

        assertThat(prestel.words()).containsExactly("Ete");
        assertThat(prestel.cell(23, 2).style().ink()).isEqualTo(Colour.CYAN);
    }

    private static Screen shown(Service service, PageBuilder page) {
        return service == Service.MINITEL
                ? PageViewer.show(page.toBytes())
                : ViewdataDisplay.show(page.toBytes()).screen(Chip.SAA5050);
    }
}
