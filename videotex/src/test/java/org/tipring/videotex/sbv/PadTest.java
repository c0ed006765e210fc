package org.tipring.videotex.sbv;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;

class PadTest {
    private static final String BASIC_STATE = "00 02 00 03 00 04 01 0B 12 17 00 18 20 19 00 1A 00 1C 00 1D 00";

    private final Bench terminal = Bench.terminal(Capabilities.TERMINAL);

    @ParameterizedTest
    @CsvSource({
        "04, " + BASIC_STATE,
        "02 0201, ''",
        "06 0201 0310, 00 02 01 03 10",
        "02 0202 0B03 0C00 0400, 00 82 02 8B 03 8C 01",
        "04 0400 0021 0200, 00 04 01 80 01 82 01",
        "02 02, 05 04 02",
        "09, 05 02 09",
        "05 02 09, ''",
        "01, Disconnected"
    })
    void answersX29(String message, String answer) {
        assertThat(terminal.command(message)).isEqualTo(answer);
    }

    @Test
    void aResetRestoresAnnexC() {
        terminal.command("02 0201 0400");
        terminal.fromPeer(terminal.peer.reset(Duration.ZERO));
        assertThat(terminal.command("04")).isEqualTo(BASIC_STATE);
    }

    @Test
    void forwardsWhenIdleOrFullOrAtAMessage() {
        assertThat(terminal.type("ab")).isEmpty();
        assertThat(terminal.run(terminal.channel.wake(Duration.ofMillis(49)))).isEmpty();
        assertThat(terminal.run(terminal.channel.wake(Duration.ofMillis(50)))).isEqualTo("'ab'");
        assertThat(terminal.type("c".repeat(129))).isEqualTo("'" + "c".repeat(128) + "'");
        assertThat(terminal.command("04 0200")).isEqualTo("'c'|00 02 00");
    }

    @ParameterizedTest
    @CsvSource({
        "0301, 2E 41",
        "0302, 41 0D",
        "0310, 41 04",
        "0340, 0D 13",
        "1703, 41 42 43",
        "1901, 31 13 41",
        "1902, 31 1A",
        "1904, 31 1C",
        "1908, 31 23",
        "1910, 31 5F",
        "1920, 4A 1B 4A",
        "1940, 2A 30 39"
    })
    void forwardsAtTheChosenSignal(String setting, String keys) {
        terminal.command("02 0400" + setting);
        String typed = Bytes.fromHex(keys).toLatin1();
        assertThat(terminal.type(typed + ".")).isEqualTo("'" + typed + "'");
    }

    @Test
    void theMinitelsKeysCanBeDefinedAsIn62() {
        terminal.command("02 0400");
        terminal.command(CommandType.DFK
                .with(DefinedKey.list(new DefinedKey(8, "SEND", Bytes.of(0x13, 0x41), true)))
                .toBytes()
                .toHex());
        assertThat(terminal.type("12")).isEmpty();
        assertThat(terminal.run(terminal.channel.press(8, Duration.ZERO))).isEqualTo("'12\u0013A'");
    }

    @ParameterizedTest
    @CsvSource({"0200, AB", "0201, ABk", "0201 1800, AkB"})
    void echoWaitsForTheEndOfAFrame(String settings, String shown) {
        SbvChannel channel = terminal.channel;
        terminal.command("02 0400" + settings);
        terminal.events.addAll(channel.receive(Bytes.fromHex("00000004 1001 12 41"), Duration.ZERO)
                .events());
        terminal.type("k");
        terminal.events.addAll(channel.receive(Bytes.fromHex("00000004 1001 04 42"), Duration.ZERO)
                .events());
        assertThat(terminal.shown()).isEqualTo(shown);
    }
}
