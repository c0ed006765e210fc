package org.tipring.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ByteReaderTest {
    @Test
    void readsWhatTheWriterWroteInBothByteOrders() throws MalformedException {
        Bytes bytes = new ByteWriter()
                .u16be(0xF102)
                .u16le(0xF102)
                .u32be(0xF1020384L)
                .u32le(0xF1020384L)
                .toBytes();
        assertThat(bytes).isEqualTo(Bytes.fromHex("F102 02F1 F1020384 840302F1"));

        ByteReader reader = new ByteReader(bytes);
        assertThat(reader.u16be("a")).isEqualTo(0xF102);
        assertThat(reader.u16le("b")).isEqualTo(0xF102);
        assertThat(reader.u32be("c")).isEqualTo(0xF1020384L);
        assertThat(reader.u32le("d")).isEqualTo(0xF1020384L);
        assertThat(reader.hasRemaining()).isFalse();
    }

    @Test
    void aSectionStopsAtItsOwnEndAndReportsOuterOffsets() throws MalformedException {
        ByteReader reader = new ByteReader(Bytes.fromHex("01 02 03 04"));
        reader.u8("a type");
        ByteReader section = reader.section(1, "a value");

        assertThatThrownBy(() -> section.u16be("a reference"))
                .hasMessage("at byte 1: expected a reference (2 bytes), found only 1 byte");
        assertThat(section.rest()).isEqualTo(Bytes.of(2));
        assertThatThrownBy(() -> reader.requireEnd("the frame"))
                .hasMessage("at byte 2: expected the end of the frame, found 2 bytes more");
    }
}
