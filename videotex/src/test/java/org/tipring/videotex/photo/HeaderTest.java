package org.tipring.videotex.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tipring.videotex.photo.ParameterType.CMO;
import static org.tipring.videotex.photo.ParameterType.CPA;
import static org.tipring.videotex.photo.ParameterType.DCI;
import static org.tipring.videotex.photo.ParameterType.FSD;
import static org.tipring.videotex.photo.ParameterType.LOC;
import static org.tipring.videotex.photo.ParameterType.PAS;
import static org.tipring.videotex.photo.ParameterType.PID;
import static org.tipring.videotex.photo.ParameterType.PPL;
import static org.tipring.videotex.photo.ParameterType.RTD;
import static org.tipring.videotex.photo.ParameterType.TME;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.entity.Translation;

/** The examples of clause 8 and annex D.2. */
class HeaderTest {
    @ParameterizedTest
    @CsvSource({
        "40, 3535, 6837",
        "40, 4A4B, -6837",
        "41, 00732560, 0.58984375",
        "41, 40732560, -0.58984375",
        "42, 1270, 0.58984375",
        "42, 4D10, -0.58984375",
        "42, 6D10, -0.58984375",
        "42, 20, 1",
        "42, 60, -1",
        "43, 3C37353A32, -75.2",
        "41, 27010103, 96",
        "43, 3A3A, 0",
        "41, 03, 0"
    })
    void readsNumbers(String type, String octets, double number) {
        assertThat(new Value(Bytes.fromHex(type).get(0), Bytes.fromHex(octets)).number())
                .isEqualTo(number);
    }

    @Test
    void writesValues() {
        assertThat(Stream.of(
                                Value.integer(6837),
                                Value.integer(-6837),
                                Value.integer(640),
                                Value.integer(64),
                                Value.normalised(0.58984375),
                                Value.normalised(-0.58984375),
                                Value.normalised(0.75),
                                Value.normalised(1),
                                Value.normalised(-1),
                                Value.normalised(0))
                        .map(value -> value.octets().toHex().toUpperCase(Locale.ROOT)))
                .containsExactly("3535", "4A4B", "0500", "0040", "1270", "4D10", "18", "20", "60", "00");
        assertThat(new Value(Value.STRING, Bytes.fromHex("45545349")).describe())
                .isEqualTo("ETSI");
    }

    @Test
    void keepsWhatItDoesNotKnow() throws MalformedException {
        // D.3.2 gives the length of 150 bytes.
        Bytes sent = Bytes.fromHex("2F3F 46 4216")
                .concat(Bytes.ofLatin1("x".repeat(150)))
                .concat(Bytes.fromHex("2530440102"));
        PhotoHeader header = PhotoHeader.parse(sent);
        assertThat(header.translation()).contains(Translation.THREE_IN_FOUR);
        assertThat(header.toBytes()).isEqualTo(sent);
    }

    @Test
    void aParameterMayBeRepeatedWithoutItsAttribute() throws MalformedException {
        PhotoHeader header = PhotoHeader.parse(Bytes.fromHex("2332400102 32400103 32400101"));
        assertThat(header.values(CMO).stream().map(Value::describe)).containsExactly("2", "3", "1");
    }

    @Test
    void valuesLastUntilAReset() {
        PhotoHeader first = PhotoHeader.of(CPA.of(Value.of(true)), DCI.of(Value.of(true)));
        PhotoHeader second = first.updatedBy(PhotoHeader.of(TME.of(Value.enumeration(4))));
        assertThat(List.of(second.isSet(DCI), second.isSet(CPA))).containsExactly(true, false);
        assertThat(second.updatedBy(PhotoHeader.of(RTD.of(Value.of(true)))).translation())
                .contains(Translation.NONE);
    }

    @ParameterizedTest
    @CsvSource({"30450101, 0", "2130 45 7F7F7F7F7F7F3F, 10", "21, 1", "2141, 1"})
    void saysWhereItIsWrong(String sent, int offset) {
        assertThatThrownBy(() -> PhotoHeader.parse(Bytes.fromHex(sent)))
                .isInstanceOfSatisfying(
                        MalformedException.class,
                        wrong -> assertThat(wrong.fault().offset()).isEqualTo(offset));
    }

    /** The full screen reaches 40 and 48 half dots beyond the display. In D.2.3 the 60 % are 345.6 lines. */
    @ParameterizedTest
    @CsvSource({
        "false, 0, 0.75, 479, 0, 640, 480, 0, 0",
        "false, 0, 0.75, 0, 0.75, 640, 480, 0, 0",
        "true, 0, 0.8, 575, 0, 720, 576, -40, -48",
        "true, 0, 0.8, 0, 0.8, 720, 576, -40, -48",
        "true, 0.32, 0.48, 345, 0, 720, 346, -40, -48",
        "true, 0.32, 0.48, 0, 0.48, 720, 346, -40, -47"
    })
    void placesAsAnnexD2Does(
            boolean full, double bottom, double size, int row, double offset, int width, int height, int x, int y) {
        PhotoHeader header = PhotoHeader.of(
                FSD.of(Value.of(full)),
                LOC.of(Value.normalised(0), Value.normalised(bottom)),
                PAS.of(Value.normalised(1), Value.normalised(size)),
                PPL.of(Value.integer(0), Value.integer(row), Value.normalised(0), Value.normalised(offset)),
                PID.of(Value.enumeration(1)));
        assertThat(Placement.of(header, width, height).picture()).isEqualTo(new Area(x, y, width, height));
    }

    @Test
    void aLargePictureIsClippedAroundItsReferencePoint() {
        PhotoHeader header = Profile.P1
                .header(new Area(80, 50, 80, 60))
                .with(PPL.of(Value.integer(100), Value.integer(70), Value.normalised(0.125), Value.normalised(0.125)));
        Placement placement = Placement.of(header, 200, 200);
        assertThat(placement.inDots()).isEqualTo(new Area(20, 0, 200, 200));
        assertThat(placement.visible()).isEqualTo(new Area(160, 100, 160, 120));
    }

    @ParameterizedTest
    @EnumSource
    void everyDotCanBeNamed(Profile profile) throws MalformedException {
        for (int x = 0; x < 320; x++) {
            Area area = new Area(x, x % 240, 320 - x, 240 - x % 240);
            Area pixels =
                    area.scaled(profile.density().across(), profile.density().down());
            PhotoHeader header = PhotoHeader.parse(profile.header(area).toBytes());
            assertThat(Placement.of(header, pixels.width(), pixels.height()))
                    .isEqualTo(new Placement(area.scaled(2, 2), area.scaled(2, 2)));
        }
    }
}
