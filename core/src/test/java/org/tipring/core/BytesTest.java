package org.tipring.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class BytesTest {
    @Test
    void comparesByContentAndReadsUnsigned() {
        Bytes bytes = Bytes.fromHex("80 ff\n01");
        assertThat(bytes).isEqualTo(Bytes.of(0x80, 0xFF, 1)).hasSameHashCodeAs(Bytes.of(0x80, 0xFF, 1));
        assertThat(bytes.get(1)).isEqualTo(255);
        assertThat(bytes.toHex()).isEqualTo("80FF01");
        assertThat(bytes.slice(1, 3).concat(Bytes.of(2))).hasToString("FF 01 02");
        assertThat(bytes.startsWith(Bytes.of(0x80))).isTrue();
        assertThat(Bytes.of(0x80).startsWith(bytes)).isFalse();
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        byte[] array = {1};
        Bytes bytes = Bytes.copyOf(array);
        array[0] = 2;
        bytes.toArray()[0] = 3;
        assertThat(bytes.get(0)).isEqualTo(1);
    }

    @Test
    void refusesValuesThatDoNotFit() {
        assertThatIllegalArgumentException().isThrownBy(() -> Bytes.of(256));
        assertThatIllegalArgumentException().isThrownBy(() -> Bytes.of(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> Bytes.ofLatin1("€"));
        assertThatIllegalArgumentException().isThrownBy(() -> new ByteWriter().u32be(1L << 32));
    }
}
