package org.tipring.transport.socket;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

class TelnetTest {
    private final ByteWriter replies = new ByteWriter();

    @Test
    void takesCommandsOutOfTheDataHoweverItIsCut() {
        Bytes stream = Bytes.fromHex("41 FFFD01 FFFB18 FFFA1800FFFF42FFF0 FFFF 0D00 43 0D0A FFF1 44 FFFB18");
        Telnet server = new Telnet(Telnet.Role.SERVER);
        server.opening();
        ByteWriter data = new ByteWriter();
        stream.stream().forEach(octet -> data.bytes(server.read(Bytes.of(octet), replies)));
        assertThat(data.toBytes()).isEqualTo(Bytes.fromHex("41 FF 0D 43 0D 44"));
        assertThat(replies.toBytes()).isEqualTo(Bytes.fromHex("FFFE18"));
        assertThat(server.escape(Bytes.of(0xFF, 1))).isEqualTo(Bytes.of(0xFF, 0xFF, 1));
    }

    @Test
    void aPlainPortPassesEveryByteUnlessTheClientOpensWithTelnet() {
        Telnet plain = new Telnet(Telnet.Role.IF_ASKED);
        assertThat(plain.read(Bytes.fromHex("41FFFD03"), replies)).isEqualTo(Bytes.fromHex("41FFFD03"));
        assertThat(plain.read(Bytes.fromHex("FFFD03"), replies)).isEqualTo(Bytes.fromHex("FFFD03"));
        assertThat(new Telnet(Telnet.Role.IF_ASKED).read(Bytes.fromHex("FFFD0341"), replies))
                .isEqualTo(Bytes.of(0x41));
    }
}
