package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundHeader;
import org.tipring.videotex.photo.PhotoReader;

class PhotoCommandsTest {
    private static final Picture SCENE = Picture.of(160, 120, (x, y) -> x << 16 | (2 * y) << 8 | (x * y % 64 + 96));
    private static final Bytes PNG = PictureFiles.png(SCENE);

    @TempDir
    Path folder;

    @Test
    void aJpegBecomesAPhotographUnlessMosaicsAreAskedFor() {
        Bytes jpeg = PhotoReader.photos(convert(PNG, "--photo").bytes()).get(0).data();
        assertThat(PhotoReader.photos(convert(jpeg, "").bytes())).hasSize(1);
        assertThat(convert(jpeg, "").err()).contains("--mosaic");
        Stream.of(convert(jpeg, "--mosaic"), convert(jpeg, "--dither"), convert(PNG, ""))
                .forEach(run ->
                        assertThat(PhotoReader.photos(run.succeeded().bytes())).isEmpty());
    }

    @Test
    void aPhotographFitsItsAreaItsTimeAndItsLine() {
        Bytes page = convert(PNG, "--area 120x120+40+20 --profile p2 --seconds 15 --seven-bit")
                .succeeded()
                .bytes();
        assertThat(page.length()).isBetween(1600, 1800);
        assertThat(piped(EvenParity.add(page), words("decode --json -")).out())
                .contains("\"width\":120,\"height\":180,\"x\":40,\"y\":35,\"profile\":\"P2\",\"translation\":2");
    }

    @ParameterizedTest
    @CsvSource({
        "--area 400x100, within the 320x240", "--area big, is like 160x120", "--bytes 100, at its coarsest",
        "--seconds NaN, above 0", "--seven-bit --translation 3, modes 2 and 4", "--translation 5, 0 to 4",
        "--photo --dither, without --mosaic", "--quality 0, 1 to 100", "--quality 5 --bytes 9000, cannot go"
    })
    void saysWhatIsWrong(String options, String complaint) {
        Run run = convert(PNG, options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint);
    }

    @Test
    void onlyWhatIsLeftOutIsWarnedOf() throws IOException {
        Bytes photograph = convert(PNG, "--area 80x60 --no-clear").bytes();
        Bytes sound = new Clip(SoundHeader.DEFAULT, Bytes.of(1, 2, 3), true).toEntities();
        Path page = Files.write(
                folder.resolve("page.vdt"),
                Bytes.ofLatin1("\fNEWS").concat(sound).concat(photograph).toArray());
        assertThat(tipring("decode", page, "--extract", folder).succeeded().err())
                .contains("photo-001.jpg", "sound-001.wav")
                .doesNotContain("left out");
        assertThat(PhotoReader.photos(Bytes.copyOf(Files.readAllBytes(folder.resolve("page-screen-001.vdt")))))
                .isEqualTo(PhotoReader.photos(photograph));
        assertThat(tipring("render", "--format", "png", page).err())
                .contains("sounds are left out")
                .doesNotContain("photo");
        assertThat(tipring("render", "--format", "text", page).err()).contains("photographs are left out");
        assertThat(tipring("render", "--format", "png", "--model", "minitel-1b", page)
                        .err())
                .contains("photographs are left out");
    }

    @ParameterizedTest
    @CsvSource({
        "svg, data:image/png",
        "html, data:image/png",
        "ansi, ;48;2;",
        "json, \"photos\":[{\"x\":120",
        "gif, GIF89a"
    })
    void eachFormatShowsIt(String format, String sign) {
        Bytes page = convert(PNG, "--area 80x60 --quality 10").bytes();
        assertThat(piped(page, words("render - --scale 1 --format " + format))
                        .succeeded()
                        .bytes()
                        .toLatin1())
                .contains(sign);
    }

    @Test
    void aPhotographIsFoundInARecordingOfAModem() throws IOException {
        Bytes photograph = convert(PNG, "--area 40x30").bytes();
        Path call = folder.resolve("call.wav");
        tipring("encode", "page", Files.write(folder.resolve("page.vdt"), photograph.toArray()), "-o", call)
                .succeeded();
        tipring("decode", call, "--extract", folder).succeeded();
        assertThat(folder.resolve("call-photo-001.jpg"))
                .hasBinaryContent(PhotoReader.photos(photograph).get(0).data().toArray());
    }

    private static Run convert(Bytes picture, String options) {
        return piped(picture, words(("convert - -o - --format vdt " + options).strip()));
    }
}
