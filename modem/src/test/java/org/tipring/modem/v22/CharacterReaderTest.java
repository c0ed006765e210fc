package org.tipring.modem.v22;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tipring.modem.CharacterFormat;

class CharacterReaderTest {
    private static List<String> read(CharacterFormat format, String bits) {
        List<String> characters = new ArrayList<>();
        CharacterReader reader = new CharacterReader(
                format, (data, damaged) -> characters.add(Integer.toHexString(data) + (damaged ? "!" : "")));
        bits.replace(" ", "").chars().forEach(bit -> reader.bit(bit - '0'));
        return characters;
    }

    @Test
    void aDeletedStopBitIsNoErrorButASecondSoonAfterIs() {
        assertThat(read(CharacterFormat.EIGHT_N_1, "11 010000010 001000010 1")).containsExactly("41", "42");
        assertThat(read(CharacterFormat.EIGHT_N_1, "010000010 001000010 0 111")).containsExactly("41", "42!");
    }

    @Test
    void twoNulsWithNoStopBitBetweenThemAreNotABreak() {
        assertThat(read(CharacterFormat.EIGHT_N_1, "0".repeat(18) + "1")).containsExactly("0", "0");
        assertThat(read(CharacterFormat.EIGHT_N_1, "0".repeat(23) + "111 010000010 1"))
                .containsExactly("41");
    }

    @Test
    void parityIsCheckedAndRemoved() {
        assertThat(read(CharacterFormat.EIGHT_E_1, "0 11000010 1 1 0 11000010 0 1"))
                .containsExactly("43", "43!");
    }
}
