package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.photo.PhotoDecoder;
import org.tipring.formats.photo.PhotoEncoder;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoHeader;
import org.tipring.videotex.photo.PhotoReader;
import org.tipring.videotex.photo.Profile;

/** Photographs against real pages, and against libjpeg-turbo's programs. */
class PhotoPeersTest {
    private static final Picture SCENE =
            Picture.of(203, 151, (x, y) -> x << 16 | (40 + y) << 8 | (int) (128 + 90 * Math.sin(x * y / 300.0)));

    @TempDir
    Path folder;

    @Test
    void realPicturesHaveTheirPlacesAndPixels() throws Exception {
        List<String> rows = Files.readAllLines(Peers.corpus("etsi-videotex/photo/expected.tsv"));
        List<String> names = List.of(rows.get(0).split("\t", -1));
        assertThat(rows).hasSize(17);
        for (String line : rows.subList(1, rows.size())) {
            List<String> cells = List.of(line.split("\t", -1));
            ToIntFunction<String> cell = name -> Integer.parseInt(cells.get(names.indexOf(name)));
            Photo photo = PhotoReader.photos(corpus(cells.get(0))).get(cell.applyAsInt("picture") - 1);
            assertThat(photo.placement().inDots())
                    .isEqualTo(new Area(
                            cell.applyAsInt("pic_x"),
                            cell.applyAsInt("pic_y"),
                            cell.applyAsInt("width"),
                            cell.applyAsInt("height")));
            Picture reference = PictureFiles.read(corpus(cells.get(names.indexOf("reference"))), 0);
            // Decoders differ in what they make of lost bytes, and djpeg warns of them.
            if (!photo.damage().orElse("").contains("lacks")) {
                assertThat(worst(pixels(photo), reference)).as(line).isLessThanOrEqualTo(1);
                assertThat(djpeg(photo)).isEqualTo(reference);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void djpegReadsEachProfile(Profile profile) throws Exception {
        for (int quality : new int[] {1, 60, 100}) {
            Bytes page = new PhotoEncoder(profile, new Area(0, 0, 101, 75), Translation.SHIFT_7, false)
                    .encode(SCENE, quality);
            Photo photo = PhotoReader.photos(page).get(0);
            assertThat(worst(pixels(photo), djpeg(photo))).isLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-sample 4x1",
                "-grayscale",
                "-rgb",
                "-progressive",
                "-restart 1",
                "-optimize -progressive -grayscale"
            })
    void whatCjpegWritesIsRead(String options) throws Exception {
        Bytes jpeg = cjpeg(options);
        Photo photo = Photo.of(PhotoHeader.DEFAULT, jpeg);
        assertThat(photo.data()).isEqualTo(jpeg);
        assertThat(worst(pixels(photo), djpeg(photo))).isLessThanOrEqualTo(1);
    }

    /** At quality 50 cjpeg uses the tables of T.81 annex K, which are the defaults for 4:2:2. */
    @Test
    void theDefaultTablesAreCjpegs() throws Exception {
        Bytes jpeg = cjpeg("-quality 50");
        ByteWriter bare = new ByteWriter().bytes(jpeg.slice(0, 2));
        int at = 2;
        while (jpeg.get(at + 1) != 0xDA) {
            int end = at + 2 + (jpeg.get(at + 2) << 8 | jpeg.get(at + 3));
            bare.bytes(jpeg.get(at + 1) == 0xDB || jpeg.get(at + 1) == 0xC4 ? Bytes.EMPTY : jpeg.slice(at, end));
            at = end;
        }
        PhotoHeader header = Profile.P3.header(Area.DISPLAY);
        assertThat(djpeg(Photo.of(
                        header, bare.bytes(jpeg.slice(at, jpeg.length())).toBytes())))
                .isEqualTo(djpeg(Photo.of(header, jpeg)));
    }

    @Test
    void arithmeticCodingIsNamedAndKept() throws Exception {
        Bytes jpeg = cjpeg("-arithmetic");
        Photo photo = Photo.of(PhotoHeader.DEFAULT, jpeg);
        assertThat(photo.obstacle()).contains("it uses arithmetic coding, of the private profile");
        assertThat(photo.data()).isEqualTo(jpeg);
    }

    private Bytes cjpeg(String options) throws Exception {
        ByteWriter ppm = new ByteWriter().bytes(Bytes.ofLatin1("P6 203 151 255\n"));
        IntStream.range(0, 203 * 151)
                .map(at -> SCENE.rgb(at % 203, at / 203))
                .forEach(rgb -> ppm.u8(rgb >> 16).u16be(rgb & 0xFFFF));
        return Peers.shell(
                "cjpeg " + options + " \"$1\"",
                Files.write(folder.resolve("in.ppm"), ppm.toBytes().toArray()));
    }

    /** A warning makes djpeg fail, and so the test. */
    private Picture djpeg(Photo photo) throws Exception {
        Bytes ppm = Peers.shell(
                "djpeg -rgb \"$1\"",
                Files.write(folder.resolve("out.jpg"), photo.data().toArray()));
        int start = ppm.length() - 3 * photo.width() * photo.height();
        return Picture.of(photo.width(), photo.height(), (x, y) -> {
            int at = start + 3 * (y * photo.width() + x);
            return ppm.get(at) << 16 | ppm.get(at + 1) << 8 | ppm.get(at + 2);
        });
    }

    private static Bytes corpus(String name) throws IOException {
        return Bytes.copyOf(Files.readAllBytes(Peers.corpus("etsi-videotex/photo/" + name)));
    }

    private static Picture pixels(Photo photo) {
        return PhotoDecoder.decode(photo).orElseThrow().picture();
    }

    /** Returns the greatest difference of a level. */
    private static int worst(Picture ours, Picture theirs) {
        return IntStream.range(0, theirs.width() * theirs.height())
                .flatMap(at -> IntStream.of(0, 8, 16).map(shift -> {
                    int x = at % theirs.width();
                    int y = at / theirs.width();
                    return Math.abs((ours.rgb(x, y) >> shift & 0xFF) - (theirs.rgb(x, y) >> shift & 0xFF));
                }))
                .max()
                .orElseThrow();
    }
}
