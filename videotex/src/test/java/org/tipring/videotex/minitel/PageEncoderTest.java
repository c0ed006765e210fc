package org.tipring.videotex.minitel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.screen.Screen;

class PageEncoderTest {
    @ParameterizedTest
    @CsvSource({
        "'',                              0C",
        "41 41 41 41 41 41,               0C 41 1245",
        "194265 194265,                   0C 194265 1241",
        "2020202020202020 41,             0C 1F4149 41",
        "1F4141 1B41 41 1F4241 1B41 42,   0C 1B41 41 0A 08 42",
        "1F4041 41 1F4543 11,             0C 1F4041 41 1F4543 11",
    })
    void itIsShort(String page, String expected) {
        Screen screen = PageViewer.show(Bytes.fromHex(page));
        Bytes encoded = PageEncoder.encode(screen);

        assertThat(PageViewer.show(encoded)).isEqualTo(screen);
        assertThat(encoded.length()).isLessThanOrEqualTo(Bytes.fromHex(expected).length());
    }

    @Test
    void aFullScreenOfOneMosaicTakesARepeatForEvery63Cells() {
        Screen screen = PageViewer.show(Bytes.ofLatin1("\016" + "!".repeat(960)));

        assertThat(PageEncoder.encode(screen).length()).isEqualTo(3 + 2 * 16);
        assertThat(PageViewer.show(PageEncoder.encode(screen))).isEqualTo(screen);
    }

    @Test
    void redefinedGlyphsAreLoadedAndTheStandardSetsComeBack() {
        Screen screen = PageViewer.show(
                Bytes.fromHex("1F232020204249 1F2341 30 7F7F 30 41 1F4141 41 1B282042 41 42 1B2840 42 1B282042 41"));
        Bytes encoded = PageEncoder.encode(screen);

        assertThat(PageViewer.show(encoded)).isEqualTo(screen);
        assertThat(PageViewer.show(encoded.concat(Bytes.fromHex("0C 41"))).words())
                .containsExactly("A");
    }

    @Test
    void anyPageComesBackTheSame() {
        Random random = new Random(2);
        for (int trial = 0; trial < 60; trial++) {
            Bytes page = scribble(random);
            Screen screen = PageViewer.show(page);

            assertThat(PageViewer.show(PageEncoder.encode(screen)).equals(screen))
                    .as("%s", page)
                    .isTrue();
        }
    }

    /** Returns attributes, moves and characters at random, crowded into a few rows so that they overwrite each other. */
    private static Bytes scribble(Random random) {
        ByteWriter page = new ByteWriter();
        for (int step = 0; step < 150; step++) {
            switch (random.nextInt(12)) {
                case 0 -> page.u8(0x1F).u8(0x40 + random.nextInt(6)).u8(0x41 + random.nextInt(40));
                case 1, 2, 3 -> page.u8(0x1B).u8(0x40 + random.nextInt(27));
                case 4 -> page.u8(0x1B).u8(0x5C + random.nextInt(4));
                case 5 -> page.u8(0x0E + random.nextInt(2));
                case 6, 7 -> page.u8(' ');
                case 8 -> page.u8(0x12).u8(0x40 + random.nextInt(6));
                default -> page.u8(0x20 + random.nextInt(96));
            }
        }
        return page.toBytes();
    }
}
