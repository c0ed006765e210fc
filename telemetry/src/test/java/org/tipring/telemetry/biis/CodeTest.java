package org.tipring.telemetry.biis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.Bits;
import org.tipring.modem.ffsk.SoftBits;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.ConvolutionalCode;
import org.tipring.telemetry.biis.code.Correction;
import org.tipring.telemetry.biis.code.Decoded;
import org.tipring.telemetry.biis.code.Packing;
import org.tipring.telemetry.biis.code.SoftDecoder;

class CodeTest {
    private static final Codeword CALL = new Codeword(0x2901_2300_1456L);

    /** The last three were heard off the air. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0000000000000003",
                "FFFFFFFFFFFFFFFC",
                "800000000000E816",
                "000000000001D028",
                "8970E472000029EC",
                "A40844680AAAFA9B",
                "FFAAAC01B00063C9"
            })
    void theRedundancyIsRight(String hex) throws MalformedException {
        assertThat(new Codeword(Long.parseLong(hex.substring(0, 12), 16))).hasToString(hex);
        assertThat(Codeword.read(Bytes.fromHex(hex), 0).toBytes().toHex()).isEqualTo(hex);
    }

    @Test
    void aWrongRedundancyIsNamed() {
        assertThatThrownBy(() -> Codeword.read(Bytes.fromHex("2901230014560F48"), 0))
                .hasMessage("at byte 6: expected redundancy 0F49, found 0F48");
    }

    @Test
    void eachModeCorrectsAndDetectsWhatItShould() {
        for (int first = 0; first < 64; first++) {
            long one = CALL.bits() ^ (1L << first);
            assertThat(Correction.NONE.decode(one)).isEmpty();
            assertThat(Correction.SINGLE.decode(one)).contains(new Decoded(CALL, 1));
            for (int second = 0; second < first; second++) {
                long two = one ^ (1L << second);
                assertThat(Correction.SINGLE.decode(two)).isEmpty();
                assertThat(Correction.DOUBLE.decode(two)).contains(new Decoded(CALL, 2));
                assertThat(first < 63 ? Correction.DOUBLE.decode(two ^ Long.MIN_VALUE) : Optional.empty())
                        .isEmpty();
            }
            for (long burst = 1; burst < 32 && first < 60; burst++) {
                assertThat(Correction.BURST.decode(CALL.bits() ^ (burst << first)))
                        .contains(new Decoded(CALL, Long.bitCount(burst)));
            }
        }
    }

    @Test
    void theConvolutionalCodeCorrectsEveryBurstOfSix() {
        Bits coded = ConvolutionalCode.encode(CALL);
        assertThat(Packing.bytes(coded).toHex()).isEqualTo("088340120C0A54500224736D41EB7192");
        for (int start = 0; start < 128; start++) {
            for (long burst = 1; burst < 64; burst += 2) {
                int from = start;
                long pattern = burst;
                Bits spoilt = Bits.of(
                        128,
                        index -> coded.get(index)
                                ^ (((pattern >> Math.min(6, Math.floorMod(index - from, 128))) & 1) == 1));
                assertThat(ConvolutionalCode.decode(spoilt)).contains(new Decoded(CALL, Long.bitCount(burst)));
            }
        }
    }

    @Test
    void softDecisionsCorrectDoubtfulEdgesAndNoOthers() {
        Bits bits = Packing.bits(CALL.bits(), 64);
        assertThat(SoftDecoder.decode(heard(bits, -0.01f, 0, 20, 41, 64))).contains(new Decoded(CALL, 6));
        assertThat(SoftDecoder.decode(heard(bits, -1, 20))).isEmpty();
    }

    @Test
    void softDecisionsGoBeyondTheConvolutionalCodesRule() {
        SoftBits heard = heard(ConvolutionalCode.encode(CALL), -0.1f, 11, 17, 40, 52, 90);
        assertThat(ConvolutionalCode.decode(Bits.of(128, heard::get))).isEmpty();
        assertThat(ConvolutionalCode.decode(heard)).contains(new Decoded(CALL, 10));
    }

    private static SoftBits heard(Bits bits, float factor, int... spoilt) {
        float[] edges = new float[bits.length() + 1];
        edges[0] = 1;
        for (int index = 0; index < bits.length(); index++) {
            edges[index + 1] = bits.get(index) ? edges[index] : -edges[index];
        }
        for (int edge : spoilt) {
            edges[edge] *= factor;
        }
        return new SoftBits(edges, 0, 0);
    }
}
