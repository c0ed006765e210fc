package org.tipring.formats.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.render.Painter;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Parameter;
import org.tipring.videotex.photo.ParameterType;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoHeader;
import org.tipring.videotex.photo.PhotoReader;
import org.tipring.videotex.photo.Profile;
import org.tipring.videotex.photo.Value;

class PhotoCodecTest {
    private static final Area AREA = new Area(33, 21, 75, 50);
    private static final Picture SCENE = Picture.of(
            150, 100, (x, y) -> (50 + x) << 16 | (40 + 2 * y) << 8 | (int) (128 + 60 * Math.sin((x + y) / 9.0)));

    static Stream<Arguments> choices() {
        return Stream.of(Profile.values())
                .flatMap(profile -> Stream.of(Translation.values()).map(mode -> Arguments.of(profile, mode)));
    }

    @ParameterizedTest
    @MethodSource("choices")
    void eachProfileSurvivesEachTranslation(Profile profile, Translation mode) {
        Bytes page = new PhotoEncoder(profile, AREA, mode, false).encode(SCENE, 90);
        assertThat(page.stream().allMatch(octet -> octet < 0x80)).isEqualTo(mode.isSevenBit());
        assertThat(PhotoReader.photos(page)).singleElement().satisfies(photo -> {
            assertThat(photo.profile()).contains(profile);
            assertThat(photo.problem()).isEmpty();
        });
        Picture screen = draw(page);
        assertThat(error(Picture.of(75, 50, (x, y) -> screen.rgb(33 + x, 31 + y)), SCENE.resized(75, 50)))
                .isLessThan(4);
        assertThat(List.of(screen.rgb(32, 40), screen.rgb(108, 40), screen.rgb(40, 30), screen.rgb(40, 81)))
                .containsOnly(0);
    }

    @ParameterizedTest
    @EnumSource
    void aGreyPictureKeepsItsLevels(Profile profile) {
        Bytes page = new PhotoEncoder(profile, AREA, Translation.NONE, true).encode(SCENE, 90);
        Picture grey = Picture.of(150, 100, (x, y) -> SCENE.luma(x, y) * 0x010101);
        Picture seen = pixels(PhotoReader.photos(page).get(0));
        assertThat(error(seen, grey.resized(seen.width(), seen.height()))).isLessThan(2);
    }

    @Test
    void aBudgetIsMetOrRefused() {
        assertThat(PhotoEncoder.DEFAULT.encodeWithin(SCENE, 3000).length()).isBetween(2800, 3000);
        assertThatThrownBy(() -> PhotoEncoder.DEFAULT.encodeWithin(SCENE, 300)).hasMessageContaining("at its coarsest");
    }

    @Test
    void theHeaderSaysWhatTheSamplesMean() {
        Picture red = Picture.of(16, 16, (x, y) -> 0xC04040);
        assertThat(error(with(red), red)).isLessThan(2);
        // Y is 102, Cb 106 and Cr 192.
        Parameter order = ParameterType.CMO.of(Value.integer(1), Value.integer(2), Value.integer(3));
        assertThat(error(with(red, order), Picture.of(16, 16, (x, y) -> 0x4760D7)))
                .isLessThan(2);
        Picture dark = Picture.of(16, 16, (x, y) -> 0x404040);
        assertThat(with(dark, ParameterType.LAS.of(Value.enumeration(1))).rgb(0, 0))
                .isEqualTo(0x383838);
        assertThat(with(dark, ParameterType.SCD.of(Value.enumeration(1))).rgb(0, 0))
                .isEqualTo(0x408080);
        assertThat(with(dark, ParameterType.LAS.of(Value.integer(1), Value.integer(255)))
                        .rgb(0, 0))
                .isEqualTo(0x3F3F3F);
    }

    @Test
    void theHeaderSaysHowItIsLaidOut() {
        Picture turned = with(SCENE, ParameterType.SWD.of(Value.enumeration(2), Value.enumeration(2)));
        assertThat(error(turned, Picture.of(150, 100, (x, y) -> SCENE.rgb(149 - x, 99 - y))))
                .isLessThan(3);
        assertThat(error(with(SCENE, ParameterType.DCI.of(Value.of(true))), SCENE.resized(19, 13)))
                .isLessThan(3);
    }

    @Test
    void whatHasNotComeLeavesTheTextInView() {
        Bytes page = Bytes.ofLatin1("\f\016\033T \022\177\037XA\016\033T \022g")
                .concat(PhotoEncoder.DEFAULT.encode(SCENE.resized(320, 240), 80));
        Picture screen = draw(page.slice(0, page.length() / 2));
        assertThat(screen.rgb(100, 15)).isEqualTo(draw(page).rgb(100, 15)).isNotEqualTo(0x0000FF);
        assertThat(screen.rgb(100, 245)).isEqualTo(0x0000FF);
    }

    @ParameterizedTest
    @EnumSource(names = {"P1", "P4", "P5"})
    void damageIsSurvived(Profile profile) {
        Bytes page = new PhotoEncoder(profile, AREA, Translation.NONE, false).encode(SCENE, 50);
        Random random = new Random(177);
        int shown = 0;
        for (int trial = 0; trial < 100; trial++) {
            byte[] spoilt = page.toArray();
            random.ints(3, 0, spoilt.length).forEach(at -> spoilt[at] = (byte) (at % 2 == 0 ? 0xFF : at));
            shown += (int) PhotoReader.photos(Bytes.copyOf(spoilt, 0, spoilt.length - trial)).stream()
                    .flatMap(photo -> PhotoDecoder.decode(photo).stream())
                    .count();
        }
        assertThat(shown).isGreaterThan(40);
    }

    private static Picture with(Picture picture, Parameter... parameters) {
        return pixels(Photo.of(PhotoHeader.of(parameters), JpegWriter.write(picture, false, Profile.P1, 95)));
    }

    private static Picture pixels(Photo photo) {
        return PhotoDecoder.decode(photo).orElseThrow().picture();
    }

    private static Picture draw(Bytes page) {
        return new Painter(View.DEFAULT).picture(PageViewer.show(page), Optional.empty(), 1);
    }

    /** Returns the mean difference of their levels. */
    private static double error(Picture seen, Picture expected) {
        assertThat(seen.toString()).isEqualTo(expected.toString());
        return IntStream.range(0, 3 * seen.width() * seen.height())
                .map(at -> {
                    int x = at / 3 % seen.width();
                    int y = at / 3 / seen.width();
                    return Math.abs(
                            (seen.rgb(x, y) >> (at % 3 * 8) & 0xFF) - (expected.rgb(x, y) >> (at % 3 * 8) & 0xFF));
                })
                .average()
                .orElseThrow();
    }
}
