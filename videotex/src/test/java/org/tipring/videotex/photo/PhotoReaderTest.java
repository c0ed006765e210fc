package org.tipring.videotex.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.Translation;

class PhotoReaderTest {
    private static final String OPEN = "1B7023407F";
    private static final String RESET_AND_CLEAR = "2030450101 2135450101";
    private static final Bytes JPEG = Jpegs.grey(320, 240, 10_000);
    private static final Bytes SMALL = Jpegs.grey(16, 16, 40);
    private static final Bytes OWN_TABLE = Bytes.fromHex("FFDB 0043 00" + "07".repeat(64));
    private static final String TABLE_11 =
            Bytes.fromHex("FFDB 0043 00 100B0B0C0C0B0B0C").toLatin1();

    @Test
    void readsExampleD11() {
        List<Photo> photos = PhotoReader.photos(Bytes.fromHex(OPEN + "4B 51" + RESET_AND_CLEAR)
                .concat(blocks(JPEG))
                .concat(Bytes.fromHex(OPEN + "46 51 2135450101"))
                .concat(blocks(JPEG)));
        assertThat(photos).hasSize(2).allSatisfy(photo -> {
            assertThat(photo.placement().inDots()).isEqualTo(Area.DISPLAY);
            assertThat(photo.problem()).isEmpty();
            assertThat(photo.data().toLatin1())
                    .contains(TABLE_11)
                    .endsWith(JPEG.slice(2, 10_000).toLatin1());
        });
    }

    @Test
    void keepsTablesAsExampleD12Does() {
        String tables = "2431 440101 400107 44010X 2431 440102 400155 44010X 2431 440102 400156 44010X";
        List<Photo> photos =
                PhotoReader.photos(Bytes.fromHex(OPEN + "614C 51" + RESET_AND_CLEAR + tables.replace('X', '3'))
                        .concat(blocks(withTable(Jpegs.grey(320, 240, 10_000 - OWN_TABLE.length()))))
                        .concat(Bytes.fromHex(OPEN + "6147 51 2135450101" + tables.replace('X', '2')))
                        .concat(blocks(JPEG))
                        .concat(header("2431 440101 400107 440101"))
                        .concat(last(SMALL))
                        .concat(header("2431 440101 400107 440102"))
                        .concat(last(SMALL))
                        .concat(header("2030450101"))
                        .concat(last(SMALL)));
        assertThat(photos.stream().map(photo -> photo.data().toLatin1().contains(OWN_TABLE.toLatin1())))
                .containsExactly(true, true, false, true, false);
    }

    @Test
    void readsExampleD13() {
        Bytes text = Bytes.fromHex("1F 414D 20 74657374 0A0D");
        Bytes page = text.concat(Bytes.fromHex(OPEN + "5A 51" + RESET_AND_CLEAR + "2231 40020500 40020360 2232440101"))
                .concat(blocks(Jpegs.grey(640, 480, 10_000)));
        assertThat(textOf(page)).isEqualTo(text);
        assertThat(PhotoReader.photos(page)).singleElement().satisfies(photo -> {
            assertThat(photo.profile()).contains(Profile.P3);
            assertThat(photo.placement().inDots()).isEqualTo(Area.DISPLAY);
            assertThat(photo.data().toLatin1())
                    .contains(Bytes.fromHex("FFDB 0043 00 100B0C0E0C0A100E").toLatin1());
        });
    }

    @Test
    void tablesMayComeAloneAndAHeaderInParts() {
        Bytes page = Block.HEADER
                .entity(Bytes.fromHex("2234 45"))
                .concat(header("0101"))
                .concat(last(withTable(Bytes.fromHex("FFD8 FFD9"))))
                .concat(last(SMALL));
        assertThat(PhotoReader.photos(page)).singleElement().satisfies(photo -> {
            assertThat(photo.data().toLatin1()).contains(OWN_TABLE.toLatin1());
            assertThat(photo.placement().inDots()).isEqualTo(new Area(0, 0, 2, 2));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aPageThatIsCutAnywhereGivesWhatCame(Translation mode) {
        Photo photo = Jpegs.at(new Area(8, 10, 16, 16), 100);
        Bytes page = photo.toEntities(mode, 200);
        assertThat(PhotoReader.photos(page)).extracting(Photo::data).containsExactly(photo.data());
        for (int length = 80; length < page.length() - 2; length++) {
            assertThat(PhotoReader.photos(page.slice(0, length)))
                    .singleElement()
                    .satisfies(cut -> {
                        assertThat(cut.problem()).isPresent();
                        assertThat(photo.data().toLatin1())
                                .startsWith(cut.data().toLatin1().replaceFirst("\u00FF\u00D9$", ""));
                    });
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_IN_FOUR", "SHIFT_7"})
    void theSevenBitModesPassALineWithParity(Translation mode) {
        Photo photo = Jpegs.at(Area.DISPLAY, 500);
        assertThat(PhotoReader.photos(EvenParity.add(photo.toEntities(mode))))
                .extracting(Photo::data)
                .containsExactly(photo.data());
    }

    @Test
    void lostBytesDoNotCostTheNextPage() {
        Bytes whole = last(JPEG);
        Bytes next = Bytes.ofLatin1("\fNEXT");
        Bytes page = whole.slice(0, 500)
                .concat(whole.slice(800, whole.length()))
                .concat(next)
                .concat(last(SMALL));
        assertThat(textOf(page)).isEqualTo(next);
        assertThat(PhotoReader.photos(page))
                .extracting(Photo::damage)
                .containsExactly(Optional.of("it lacks 300 of the bytes that were declared"), Optional.empty());
    }

    @Test
    void paddingIsNeitherTextNorAPicture() {
        Bytes page =
                Block.DATA.entity(SMALL.concat(Bytes.fromHex("001A20 80 0C1B"))).concat(last(Bytes.fromHex("0000")));
        assertThat(textOf(page)).isEqualTo(Bytes.EMPTY);
        assertThat(PhotoReader.photos(page)).extracting(Photo::problem).containsExactly(Optional.empty());
    }

    @ParameterizedTest
    @CsvSource({
        "C9 000B 08 0010 0010 01, arithmetic coding",
        "C3 000B 08 0010 0010 01, lossless coding",
        "DE 000B 08 0010 0010 01, hierarchical mode",
        "C1 000B 0C 0010 0010 01, 12-bit samples",
        "C0 000B 08 0010 0010 04, CMYK",
        "C0 000B 08 FFFF FFFF 01, 65535x65535 pixels",
        "C0 000B 08 0401 0400 01, 1024x1025 pixels",
        "C0 000B 08 0010 0000 01, 0x16 pixels"
    })
    void namesWhatItWillNotShow(String frame, String name) {
        Bytes jpeg = Bytes.fromHex("FFD8 FF" + frame).concat(SMALL.slice(12, SMALL.length()));
        assertThat(Photo.of(PhotoHeader.DEFAULT, jpeg).obstacle().orElseThrow()).contains(name);
    }

    @Test
    void keepsWhatTheStandardDoesNotDefine() {
        List<Photo> photos = PhotoReader.photos(new Entity(Entity.PHOTO, 0x42, Bytes.of(0x53, 1, 2))
                .toBytes()
                .concat(header("2530440105"))
                .concat(last(SMALL)));
        assertThat(photos).extracting(Photo::data).containsExactly(Bytes.of(1, 2), SMALL);
        assertThat(photos.toString()).contains("its coding is T.6", "its translation is mode 5");
    }

    @Test
    void aHeightMayFollowTheScan() {
        Bytes jpeg = Jpegs.grey(16, 0, 40).slice(0, 38).concat(Bytes.fromHex("FFDC 0004 0010 FFD9"));
        assertThat(Photo.of(PhotoHeader.DEFAULT, jpeg)).isEqualTo(Photo.of(PhotoHeader.DEFAULT, SMALL));
    }

    @Test
    void lengthsAreBounded() {
        Bytes tooLong = Bytes.fromHex(OPEN + "6160606041").concat(Bytes.ofLatin1("text"));
        assertThat(textOf(tooLong)).isEqualTo(tooLong);
        Bytes endless = Block.DATA.entity(Jpegs.grey(16, 16, 600_002).slice(0, 600_000));
        Photo photo = PhotoReader.photos(endless.concat(Block.DATA.entity(Bytes.copyOf(new byte[600_000]))))
                .get(0);
        assertThat(photo.damage().orElseThrow()).contains("first 1048576 bytes");
        assertThat(photo.data().length()).isLessThan(Photo.MAX_LENGTH + 1000);
        assertThat(PhotoReader.photos(header("2F3F".repeat(2049)).concat(last(SMALL)))
                        .get(0)
                        .damage()
                        .orElseThrow())
                .contains("at most 4096 bytes");
    }

    @ParameterizedTest
    @CsvSource({"64, ''", "65, all but its first 64 scans are left out"})
    void scansAreBounded(int scans, String damage) {
        String scan = "FFDA 0008 01 0100 013F00 41";
        Photo photo = PhotoReader.photos(
                        last(Bytes.fromHex("FFD8 FFC2 000B 08 0010 0010 01 011100" + scan.repeat(scans) + "FFD9")))
                .get(0);
        assertThat(photo.damage().orElse("")).isEqualTo(damage);
        assertThat(photo.data().toLatin1().split(Bytes.fromHex("FFDA").toLatin1(), -1))
                .hasSize(1 + 64);
    }

    @ParameterizedTest
    @CsvSource({
        "1022, ''",
        "1023, all but its first 1024 segments are left out",
        "5000, all but its first 1024 segments are left out"
    })
    void segmentsAreBounded(int comments, String problem) {
        Bytes jpeg = Bytes.fromHex("FFD8" + "FFFE 0003 41".repeat(comments)).concat(SMALL.slice(2, SMALL.length()));
        assertThat(PhotoReader.photos(last(jpeg)).get(0).obstacle().orElse("")).isEqualTo(problem);
    }

    @ParameterizedTest
    @CsvSource({"63, true", "64, false"})
    void onlySoManyTablesAreKeptByIdentifier(int identifier, boolean kept) {
        ByteWriter page = new ByteWriter();
        for (int next = 0; next <= 64; next++) {
            page.bytes(header("2431 440101 400200" + Bytes.of(next).toHex() + "440103"))
                    .bytes(last(withTable(SMALL)));
        }
        page.bytes(header("2431 440101 400100 440101")).bytes(last(SMALL));
        page.bytes(header("2431 440101 400200" + Bytes.of(identifier).toHex() + "440102"))
                .bytes(last(SMALL));
        List<Photo> photos = PhotoReader.photos(page.toBytes());
        assertThat(photos).hasSize(67);
        assertThat(photos.get(66).data().toLatin1().contains(OWN_TABLE.toLatin1()))
                .isEqualTo(kept);
    }

    private static Bytes withTable(Bytes jpeg) {
        return jpeg.slice(0, 2).concat(OWN_TABLE).concat(jpeg.slice(2, jpeg.length()));
    }

    private static Bytes header(String hex) {
        return Block.LAST_HEADER.entity(Bytes.fromHex(hex));
    }

    private static Bytes last(Bytes data) {
        return Block.LAST_DATA.entity(data);
    }

    /** Returns 10,000 bytes with the openings that annex D prints. */
    private static Bytes blocks(Bytes jpeg) {
        return Bytes.fromHex(OPEN + "637D41 52")
                .concat(jpeg.slice(0, 4000))
                .concat(Bytes.fromHex(OPEN + "637D41 52"))
                .concat(jpeg.slice(4000, 8000))
                .concat(Bytes.fromHex(OPEN + "617E51 53"))
                .concat(jpeg.slice(8000, 10_000));
    }

    private static Bytes textOf(Bytes page) {
        ByteWriter text = new ByteWriter();
        PhotoReader reader = new PhotoReader(new Restater(Translation.NONE, 100, text::u8, photo -> {}));
        reader.accept(page);
        reader.finish();
        return text.toBytes();
    }
}
