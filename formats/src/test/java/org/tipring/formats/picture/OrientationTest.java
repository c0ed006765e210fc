package org.tipring.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;

class OrientationTest {
    private static final Picture STORED = Picture.of(3, 2, (x, y) -> 1 + x + 3 * y);

    /** The stored rows are 123 and 456. */
    @ParameterizedTest
    @CsvSource({
        "1, 123456",
        "2, 321654",
        "3, 654321",
        "4, 456123",
        "5, 142536",
        "6, 415263",
        "7, 635241",
        "8, 362514",
        "9, 123456"
    })
    void turnsAPictureUpright(int code, String pixels) {
        for (String tiff : List.of(
                "4D4D002A 00000008 0001 0112 0003 00000001 000X0000",
                "49492A00 08000000 0100 1201 0300 01000000 0X000000")) {
            Bytes jpeg = Bytes.fromHex("FFD8 FFE0 0002 FFE1 001E 457869660000" + tiff.replace("X", "" + code));
            Picture upright = Orientation.upright(STORED, jpeg);
            assertThat(IntStream.range(0, 6)
                            .mapToObj(at -> "" + upright.rgb(at % upright.width(), at / upright.width()))
                            .collect(Collectors.joining()))
                    .isEqualTo(pixels);
            assertThat(Orientation.upright(STORED, jpeg.slice(0, 30))).isEqualTo(STORED);
        }
    }
}
