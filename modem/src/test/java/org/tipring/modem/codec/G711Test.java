package org.tipring.modem.codec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class G711Test {
    /** The smallest and largest outputs of G.711 tables 1 and 2, scaled to 16 bits. */
    @ParameterizedTest
    @CsvSource({
        "A_LAW, 0xD5, 8", "A_LAW, 0x55, -8", "A_LAW, 0xAA, 32256", "A_LAW, 0x2A, -32256",
        "MU_LAW, 0xFF, 0", "MU_LAW, 0xFE, 8", "MU_LAW, 0x80, 32124", "MU_LAW, 0x00, -32124"
    })
    void matchesTheTables(G711 law, int code, short linear) {
        assertThat(law.decode((byte) code)).isEqualTo(linear);
        assertThat(law.encode(linear)).isEqualTo((byte) code);
    }

    @ParameterizedTest
    @EnumSource
    void everySampleComesBackWithinHalfAStep(G711 law) {
        for (int linear = Short.MIN_VALUE; linear <= Short.MAX_VALUE; linear++) {
            int error = law.decode(law.encode((short) linear)) - linear;
            assertThat(Math.abs(error)).isLessThanOrEqualTo(8 + Math.abs(linear) / 32);
        }
    }
}
