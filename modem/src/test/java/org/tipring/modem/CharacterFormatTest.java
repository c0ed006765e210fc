package org.tipring.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;

class CharacterFormatTest {
    @Test
    void sendsStartDataLowBitFirstParityAndStop() {
        assertThat(CharacterFormat.EIGHT_N_1.frame(Bytes.of(0x80, 0x03))).hasToString("0000000011" + "0110000001");
        assertThat(CharacterFormat.SEVEN_E_1.frame(Bytes.of('C'))).hasToString("0110000111");
        assertThat(new CharacterFormat(8, Parity.ODD, 2).frame(Bytes.of(0x03))).hasToString("011000000111");
    }

    @Test
    void checksParity() {
        assertThat(CharacterFormat.SEVEN_E_1.data(0xC3)).hasValue('C');
        assertThat(CharacterFormat.SEVEN_E_1.data(0x43)).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> CharacterFormat.SEVEN_E_1.word(0x80));
    }
}
