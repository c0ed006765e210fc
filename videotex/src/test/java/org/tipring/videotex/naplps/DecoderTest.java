package org.tipring.videotex.naplps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tipring.videotex.naplps.Shown.units;

import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.draw.Blink;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;

class DecoderTest {
    @Test
    void operandsAreSignedAndMayHaveThreeDimensions() {
        assertThat(Shown.hex("0E 26 5F7F7F 21 68 26 506850").all(Drawing.Stroke.class))
                .extracting(dot -> dot.paths().get(0))
                .containsExactly(units(255, -1), units(200, 64));
    }

    @Test
    void sevenAndEightBitsSayTheSame() {
        assertThat(Shown.hex("0F 41 0E 26 49 60 40 19 31 0F 19 48 65").drawings)
                .isEqualTo(Shown.hex("41 A6 C9 E0 C0 19 B1 1B 7D C8 65").drawings);
        assertThat(Shown.hex("19 48 65 19 31").transcript.lines()).containsExactly("ë±");
    }

    @Test
    void anUnknownSetDrawsNothingAndABrokenEscapeIsDropped() {
        assertThat(Shown.hex("1B 24 2A 40 1B 6E 23 49 1B 28 0F 41 1B 22 46 42")
                        .transcript
                        .lines())
                .containsExactly("AB");
    }

    @Test
    void transparentControlsAndMacrosDoNotEndAnInstruction() throws Exception {
        assertThat(Shown.hex("0E 26 49 00 60 11 40")
                        .all(Drawing.Stroke.class)
                        .get(0)
                        .paths())
                .containsExactly(units(96, 64));
        Shown shown = Shown.of("DESIGNATE G3 MACRO / SO / DEF-MACRO 21 / PDI 49 60 40 / END / POINT-ABS / MACRO 21");
        assertThat(shown.all(Drawing.Stroke.class).get(0).paths()).containsExactly(units(96, 64));
    }

    @Test
    void aRectangleCoversBothItsEdges() throws Exception {
        Shown shown = Shown.of("SET-RECT-FILLED 192,100 15,60");
        assertThat(IntStream.range(0, 640)
                        .filter(x -> shown.raster.address(x, 150) != 0)
                        .summaryStatistics())
                .extracting(IntSummaryStatistics::getMin, IntSummaryStatistics::getMax)
                .containsExactly(480, 518);
        assertThat(IntStream.range(0, 480)
                        .filter(y -> shown.raster.address(500, y) != 0)
                        .summaryStatistics())
                .extracting(IntSummaryStatistics::getMin, IntSummaryStatistics::getMax)
                .containsExactly(95, 239);
    }

    @Test
    void anArcPassesThroughItsMiddlePointAndACircleHasADiameter() throws Exception {
        List<Drawing.Stroke> arcs =
                Shown.of("SET-ARC 70,100 30,-30 0,60 / SET-ARC 70,100 60,0").all(Drawing.Stroke.class);
        for (Drawing.Stroke arc : arcs) {
            assertThat(arc.paths().get(0))
                    .allSatisfy(point -> assertThat(
                                    point.minus(Point.ofUnits(100, 100)).length() * 256)
                            .isCloseTo(30, within(1e-6)));
        }
        assertThat(Box.around(arcs.get(0).paths().get(0)).right() * 256).isCloseTo(130, within(0.1));
    }

    @Test
    void anIncrementalLineLiftsItsPenAndTurns() {
        assertThat(Shown.hex("0E 24 415444 3A 404964 577A41414B7155").all(Drawing.Stroke.class))
                .extracting(line -> line.paths().get(0))
                .containsExactly(
                        units(16, 100, 28, 100, 40, 100, 52, 112, 64, 124, 64, 136, 64, 148),
                        units(76, 148, 88, 148, 100, 136, 112, 124, 100, 124, 88, 124, 76, 124));
    }

    @Test
    void aBitmapInMode0HoldsColoursThatPp3PadsWithZeros() throws Exception {
        Bytes page = Shown.page("DOMAIN [multi=3] 16,-16 / FIELD 0,32 64,-32 / INCR-POINT 3 x:4A5C6E78");
        Shown standard = new Shown(page, Profile.STANDARD);
        assertThat(IntStream.range(0, 8).map(pel -> standard.rgb(8 + pel % 4 * 16, pel < 4 ? 24 : 8)))
                .containsExactly(0x0000FF, 0xFF0000, 0xFF00FF, 0x00FF00, 0x00FFFF, 0xFFFF00, 0xFFFFFF, 0);
        assertThat(new Shown(page, Profile.PP3).rgb(8, 24)).isEqualTo(0x000082);
    }

    @Test
    void loadingTheMapRecoloursAndStepsWithTheBitsReversed() throws Exception {
        Bytes page = Shown.page(
                "SELECT-COLOR 4 / SET-RECT-FILLED 0,0 9,9 / SELECT-COLOR 0 / SET-COLOR #000000 #FF0000 #00FF00");
        assertThat(new Shown(page, Profile.STANDARD).rgb(4, 4)).isEqualTo(0x00FF00);
        assertThat(new Shown(page, Profile.PRODIGY).rgb(4, 4)).isEqualTo(0xAAAAAA);
    }

    @Test
    void blinksTakeTurnsByTheirDelays() throws Exception {
        Shown shown = Shown.of("SELECT-COLOR 1 / BLINK 7 2 3 0 12 2 3 2");
        assertThat(shown.all(Drawing.Blinks.class).get(1).processes())
                .containsExactly(new Blink(9, 12, 2, 3, 2), new Blink(1, 7, 2, 3, 0));
        assertThat(IntStream.range(0, 6).map(tenth -> shown.raster.colours().at(Duration.ofMillis(100L * tenth))[1]))
                .containsExactly(0xFFFFFF, 0xFFFFFF, 0x242424, 0x242424, 0x242424, 0xFFFFFF);
    }

    @Test
    void pp3RunsTheOldestBlinkFirst() throws Exception {
        Bytes chain = Shown.page("SELECT-COLOR 2 / BLINK 7 5 5 / SELECT-COLOR 1 / BLINK 2 5 5");
        assertThat(new Shown(chain, Profile.STANDARD).raster.colours().at(Duration.ZERO)[1])
                .isEqualTo(0x494949);
        assertThat(new Shown(chain, Profile.PP3).raster.colours().at(Duration.ZERO)[1])
                .isEqualTo(0xFFFFFF);
    }

    @Test
    void proportionalAdvancesAreThoseOfTheSupplement() {
        assertThat(IntStream.range(0, 10).map(widthClass -> (int) (256 * Widths.advance(widthClass, 12 / 256.0))))
                .containsExactly(4, 5, 7, 7, 8, 9, 11, 9, 11, 12);
        assertThat(IntStream.range(0, 10).map(widthClass -> (int) (256 * Widths.advance(widthClass, 24 / 256.0))))
                .containsExactly(6, 9, 12, 12, 15, 18, 21, 18, 21, 24);
    }

    @Test
    void textWrapsAtWordsAndScrollsWithinItsField() throws Exception {
        String field = "FIELD 8,80 72,30 / TEXT [] [] 6,10 / POINT-SET-ABS 8,100 / ";
        assertThat(Shown.of(field + "WORD-WRAP-ON / PRINT \"the quick brown fox-trot jumps\"")
                        .transcript
                        .lines())
                .containsExactly("the quick", "brown fox-", "trot jumps");
        assertThat(Shown.of(
                                field
                                        + "SCROLL-ON / PRINT \"a\" / REPEAT 11 / APR / APD / PRINT \"b\" / REPEAT-TO-EOL / PRINT \"c\" / APR / APD / PRINT \"d\"")
                        .transcript
                        .lines())
                .containsExactly("bbbbbbbbbbbb", "c", "d");
    }

    @Test
    void smallScrollsAddUpAndPp3ScrollsWholeRows() throws Exception {
        Bytes page = Shown.page(
                "SET-RECT-FILLED 0,50 99,1 / TEXT [] [] 4,4 / SCROLL-ON / POINT-SET-ABS 0,3" + " / APD".repeat(20));
        assertThat(new Shown(page, Profile.STANDARD).address(50, 127.5)).isEqualTo(7);
        assertThat(new Shown(page, Profile.PP3).address(50, 130.5)).isEqualTo(7);
    }

    @Test
    void aWordOfAnotherColourBeginsAPhrase() throws Exception {
        assertThat(Shown.of("SELECT-COLOR 1 / PRINT \"1 \" / SELECT-COLOR 7 / PRINT \"The menu\"")
                        .transcript
                        .phrases())
                .extracting(phrase -> phrase.colour() + ":" + phrase.text())
                .containsExactly("1:1", "7:The menu");
    }

    @Test
    void everyCharacterHasAShapeWithinItsField() {
        for (int code = 0x21; code < 0x7F; code++) {
            for (Bytes character : List.of(Bytes.of(code), Bytes.of(0x19, code))) {
                Shown shown = new Shown(
                        Bytes.fromHex("0E 22 4040 406440 24 494040 0F").concat(character), Profile.STANDARD);
                Box field = Box.of(Point.ofUnits(64, 64), Point.ofUnits(32, 32));
                assertThat(shown.pixels()).as("%s", character).contains(0xFFFFFF);
                for (Drawing.Letter letter : shown.all(Drawing.Letter.class)) {
                    assertThat(letter.strokes().stream().flatMap(List::stream))
                            .as("%s", character)
                            .allMatch(point ->
                                    field.contains(Box.of(letter.box().origin().plus(point), letter.pen())));
                }
            }
        }
    }

    @Test
    void reverseVideoLeavesTheShapeAlone() throws Exception {
        Shown shown = Shown.of(
                "SELECT-COLOR 8 / RESET [screen=colour] / SELECT-COLOR 7 / TEXT [] [] 32,30 / POINT-SET-ABS 0,0 / REVERSE-VIDEO / MOSAIC 21");
        assertThat(List.of(shown.address(8, 25), shown.address(24, 25), shown.address(8, 5)))
                .containsExactly(8, 7, 7);
    }

    @Test
    void aRedefinedCharacterIsDrawnOffTheScreenAndTurnsWithTheText() throws Exception {
        String defined = "TEXT [] [] 32,32 / DEF-DRCS 41 / SET-RECT-FILLED 0,0 255,120 / END / DESIGNATE G3 DRCS / ";
        assertThat(Shown.of(defined).pixels()).containsOnly(0);
        Shown turned = Shown.of(defined + "TEXT [rotation=90] [] / POINT-SET-ABS 64,64 / DRCS 41");
        assertThat(List.of(turned.address(60, 80), turned.address(36, 80))).containsExactly(7, 0);
    }

    @Test
    void aMaskKeepsItsDotsWhenItIsUsedSmall() throws Exception {
        assertThat(Shown.of(
                                "DEF-TEXTURE 41 / POINT-ABS 0,0 / END / TEXTURE [fill=mask-a] 1,1 / SET-RECT-FILLED 0,0 20,20")
                        .pixels())
                .contains(0xFFFFFF);
    }

    @Test
    void aTransmitMacroIsSentAndNotDrawn() throws Exception {
        Shown shown = Shown.of(
                "DEFT-MACRO 21 / PRINT \"hi\" / DEFP-MACRO 22 / PRINT \"x\" / END / DESIGNATE G3 MACRO / MACRO 21 22");
        assertThat(shown.decoder.takeTransmitted().toLatin1()).isEqualTo("hi");
        assertThat(shown.transcript.lines()).containsExactly("xx");
    }

    @Test
    void aMacroThatCallsItselfIsStoppedAndThePageGoesOn() throws Exception {
        Shown shown = Shown.of(
                "DESIGNATE G3 MACRO / DEF-MACRO 21 / PRINT \"a\" / MACRO 21 21 / END / MACRO 21 / PRINT \"z\"");
        assertThat(shown.transcript.lines()).containsExactly("a".repeat(Decoder.MAX_NESTING) + "z");
        assertThat(shown.decoder.warnings()).singleElement().asString().contains("32 deep");
    }

    @Test
    void macrosThatMultiplyRunOutOfSteps() throws Exception {
        StringBuilder page = new StringBuilder("PRINT \"kept\" / DESIGNATE G3 MACRO");
        for (int name = 0x21; name < 0x3F; name++) {
            page.append(" / DEF-MACRO %02X / MACRO".formatted(name))
                    .append(" %02X".formatted(name + 1).repeat(8));
        }
        Shown shown = Shown.of(page + " / END / MACRO 21");
        assertThat(shown.transcript.lines()).containsExactly("kept");
        assertThat(shown.decoder.warnings()).singleElement().asString().contains("4000000 steps");
    }

    @Test
    void waitsAndVerticesHaveLimits() throws Exception {
        Shown shown = Shown.of(
                "WAIT 28" + " 60".repeat(1000) + " / SET-POLY 9,9" + " 1,1 -1,-1".repeat(5000) + " / PRINT \"end\"");
        assertThat(shown.all(Drawing.Wait.class).stream()
                        .map(Drawing.Wait::time)
                        .reduce(Duration::plus))
                .contains(Decoder.MAX_WAITING);
        assertThat(shown.decoder.warnings()).hasSize(2);
        assertThat(shown.transcript.lines()).containsExactly("end");
    }

    @Test
    void dialectsAreToldApart() {
        assertThat(Dialect.of(Bytes.fromHex("0E 3D42 3E40 24404040 3D54"))).isEqualTo(Dialect.TELIDON_699);
        assertThat(Dialect.of(Bytes.fromHex("0E 3D5C41 24404040 29414141 29414141 0F")))
                .isEqualTo(Dialect.NAPLPS);
        assertThat(Dialect.of(Bytes.ofLatin1("Just some text.\r\n"))).isEqualTo(Dialect.UNKNOWN);
        assertThat(Profile.suiting(Bytes.fromHex("A1C8C0C0C9"))).isEqualTo(Profile.PRODIGY);
    }
}
