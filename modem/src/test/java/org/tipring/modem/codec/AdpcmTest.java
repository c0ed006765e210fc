package org.tipring.modem.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;

class AdpcmTest {
    @Test
    void packsCodesFromEitherEnd() {
        int[] codes = {1, 7, 0, 5, 2};
        assertThat(BitOrder.HIGH_FIRST.pack(codes, 3)).isEqualTo(Bytes.of(0b001_111_00, 0b0_101_010_0));
        assertThat(BitOrder.LOW_FIRST.pack(codes, 3)).isEqualTo(Bytes.of(0b00_111_001, 0b0_010_101_0));
        for (BitOrder order : BitOrder.values()) {
            assertThat(order.unpack(order.pack(codes, 5), 5)).startsWith(codes);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void aSecondG726InTandemLosesNothingMore(int bits) {
        Random random = new Random(bits);
        short[] samples = new short[4000];
        for (int at = 0; at < samples.length; at++) {
            samples[at] = G711.A_LAW.decode(
                    G711.A_LAW.encode((short) (6000 * Math.sin(at * 0.3) + 500 * random.nextGaussian())));
        }
        int[] codes = new G726(bits).encode(samples);
        Bytes line = new G726(bits).decodeToALaw(codes);
        for (int at = 0; at < samples.length; at++) {
            samples[at] = G711.A_LAW.decode((byte) line.get(at));
        }
        assertThat(new G726(bits).decodeToALaw(new G726(bits).encode(samples))).isEqualTo(line);
    }

    @Test
    void theLowBandOfG722KeepsATonesLevel() {
        short[] tone = new short[3200];
        for (int at = 0; at < tone.length; at++) {
            tone[at] = (short) (8000 * Math.sin(2 * Math.PI * 1300 * at / 16_000));
        }
        short[] heard = new G722(8).decodeLowBand(new G722(8).encode(tone));
        double power = IntStream.range(800, 1600)
                .map(at -> heard[at] * heard[at])
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(2 * power)).isCloseTo(8000, within(80.0));
    }
}
