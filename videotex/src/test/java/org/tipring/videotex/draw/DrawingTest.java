package org.tipring.videotex.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.videotex.Noise;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.prestel.Chip;
import org.tipring.videotex.prestel.ViewdataDisplay;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Screen;

class DrawingTest {
    @Test
    void separatedMosaicsLoseTheirFirstColumnAndLastRow() {
        assertThat(dots(Raster.of(minitel("0E 1B5A 67"), View.DEFAULT), 0, 10, 8, 10))
                .isEqualTo(".###.### .###.### ........ .###.... .###.... .###.... ........ .....### .....### ........");
    }

    @Test
    void prestelLettersAreRounded() {
        Screen screen = ViewdataDisplay.show(Bytes.ofLatin1("/")).screen(Chip.SAA5050);

        assertThat(dots(Raster.of(screen, View.DEFAULT), 6, 4, 6, 5)).isEqualTo("....## ...### ..###. .###.. ###...");
    }

    @Test
    void anUnderlineIsOneDotThickAtAnySize() {
        assertThat(dots(Raster.of(minitel("1F4241 1B5A 20 1B4F 2E"), View.DEFAULT), 8, 28, 2, 2))
                .isEqualTo(".. ##");
    }

    @Test
    void greyHasTheMinitelsLevels() {
        assertThat(Raster.of(minitel("1B44 7F"), View.DEFAULT.withPalette(Palette.GREY))
                        .rgb(0, 10))
                .isEqualTo(0x666666);
    }

    @Test
    void inverseTextBlinksInTheOppositePhaseAndAStillShowsBoth() {
        Screen screen = minitel("1B48 7F 1B5D 7F");

        assertThat(dots(Raster.of(screen, View.DEFAULT, Blink.ON), 7, 10, 2, 1)).isEqualTo("##");
        assertThat(dots(Raster.of(screen, View.DEFAULT, Blink.OFF), 7, 10, 2, 1))
                .isEqualTo("..");
        assertThat(dots(Raster.of(screen, View.DEFAULT), 7, 10, 2, 1)).isEqualTo("#.");
        assertThat(Blink.at(Duration.ofMillis(970), Layout.PRESTEL)).isEqualTo(Blink.OFF);
    }

    @Test
    void concealedTextIsNowhereUntilRevealed() {
        Screen screen = minitel("1B58 20 58595A");

        assertThat(TextArt.plain(screen, View.DEFAULT)
                        + Svg.of(screen, View.DEFAULT, 1)
                        + Html.of(screen, View.DEFAULT, 1, ""))
                .doesNotContain("XYZ");
        assertThat(Raster.of(screen, View.DEFAULT).rgb(10, 11)).isZero();
        assertThat(Raster.of(screen, View.DEFAULT.reveal()).rgb(10, 11)).isEqualTo(0xFFFFFF);
        assertThat(TextArt.plain(screen, View.DEFAULT.reveal())).contains("XYZ");
    }

    @Test
    void markupInAPageStaysText() {
        String text = "</text><script>a&b</script></pre>";
        Screen screen = PageViewer.show(Bytes.ofLatin1(text));

        assertThat(Svg.of(screen, View.DEFAULT, 1)).doesNotContain("<script").contains("a&#38;b");
        assertThat(Html.of(screen, View.DEFAULT, 1, "</title><script>"))
                .doesNotContain("<script")
                .contains("a&#38;b");
    }

    @Test
    void aWideWordIsSelectedWhole() {
        assertThat(Html.of(minitel("1B4E 4142"), View.DEFAULT, 1, "")).contains("<span>AB</span>");
    }

    @Test
    void noPageCanSendItsOwnCodesToATerminal() {
        Random random = new Random(8);
        for (int trial = 0; trial < 100; trial++) {
            Bytes page = trial % 2 == 0 ? Noise.bytes(random, 900) : Noise.sequences(random, 300);
            for (Screen screen : new Screen[] {
                PageViewer.show(page), ViewdataDisplay.show(page).screen(Chip.SAA5050)
            }) {
                String plain = TextArt.plain(screen, View.DEFAULT);
                String coloured = TextArt.coloured(screen, View.DEFAULT).replaceAll("\033\\[[0-9;]+m", "");

                assertThat((plain + coloured)
                                .chars()
                                .filter(Character::isISOControl)
                                .distinct())
                        .containsExactly((int) '\n');
            }
        }
    }

    private static Screen minitel(String hex) {
        return PageViewer.show(Bytes.fromHex(hex));
    }

    private static String dots(Raster raster, int left, int top, int width, int height) {
        StringBuilder dots = new StringBuilder();
        for (int y = top; y < top + height; y++) {
            for (int x = left; x < left + width; x++) {
                dots.append(raster.rgb(x, y) == 0 ? '.' : '#');
            }
            dots.append(' ');
        }
        return dots.toString().strip();
    }
}
