package org.tipring.videotex.sbv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.videotex.x25.CallSetup;

class CommandsTest {
    private static final String FIGURE_12 =
            "40 9E 0A 27 FF E2 00 FF E1 21 60 0E 61 01 01 62 02 46 31 63 05 43 6F 64 65 31"
                    + " 60 0F 61 01 0A 62 03 46 31 30 63 05 43 6F 64 65 32";
    private static final String FIGURE_13 =
            "40 9E 0A 18 FF E1 15 60 03 61 01 0A 60 0E 61 01 01 62 02 46 4E 63 03 4E 65 77 64 00";
    private static final TelematicCommand TFI =
            new TelematicCommand(CommandType.TFI.code(), Bytes.of(0x1F, 0x20, 0x40));
    private static final Duration NOW = Duration.ZERO;

    private final Bench terminal = Bench.terminal(Capabilities.TERMINAL);
    private final Bench host = Bench.called(
            Parameters.naming("ETSI"), Capabilities.ACCESS_POINT.with(CommandType.TPD_BEGIN, CommandType.ESCAPE));

    @Test
    void reportsErrorsAsFigures9To11Do() {
        assertThat(terminal.command("409E0800")).isEqualTo("40 9E 01 05 FF 81 02 00 08");
        assertThat(terminal.command(FIGURE_12)).isEqualTo("40 9E 01 06 FF 81 03 01 0A E1");
        assertThat(terminal.command("40000A00")).isEqualTo("40 9E 01 07 FF 81 04 02 00 0A 00");
        assertThat(terminal.channel.keys()).isEmpty();
    }

    @Test
    void definesKeysAsFigures12And13Do() {
        DefinedKey first = new DefinedKey(1, "F1", Bytes.ofLatin1("Code1"), true);
        DefinedKey tenth = new DefinedKey(10, "F10", Bytes.ofLatin1("Code2"), true);
        DefinedKey changed = new DefinedKey(1, "FN", Bytes.ofLatin1("New"), false);
        assertThat(host.request(CommandType.DFK.with(ParameterType.RESET_KEYS.of(), DefinedKey.list(first, tenth))))
                .isEqualTo(FIGURE_12);
        assertThat(host.request(CommandType.DFK.with(DefinedKey.list(DefinedKey.deleting(10), changed))))
                .isEqualTo(FIGURE_13);

        Bench large = Bench.terminal(new Capabilities(Set.of(CommandType.DFK), Bytes.EMPTY, 10, Duration.ofMinutes(5)));
        large.command(FIGURE_12);
        assertThat(large.channel.keys()).containsExactly(first, tenth);
        assertThat(large.run(large.channel.press(10, NOW))).isEqualTo("'Code2'");
        large.command(FIGURE_13);
        assertThat(large.channel.keys()).containsExactly(changed);
        assertThat(large.run(large.channel.press(1, NOW))).isEmpty();
    }

    /** The last example of 9.3.3.2 breaks the rule above it. */
    @ParameterizedTest
    @CsvSource({"B, true", "ABDEG, true", "ABCDEFGG, false", "BA, false"})
    void checksFallBackModes(String modes, boolean valid) {
        assertThat(ParameterType.FALL_BACK_MODE.admits(Bytes.ofLatin1(modes))).isEqualTo(valid);
    }

    @Test
    void selectsAnApplicationAsAnnexADoes() {
        CallSetup named = Establish.to("", Parameters.naming("ETSI")).toCall();
        assertThat(named.userData()).isEqualTo(Bytes.fromHex("01000000 A4 45545349"));
        assertThat(named.facilities().hasFastSelect()).isFalse();
        Parameters addressed = new Parameters(
                List.of(
                        ParameterType.APPLICATION_ADDRESS.of("12345678"),
                        ParameterType.APPLICATION_DATA.of("fifteen letters")),
                Bytes.ofLatin1("free"));
        CallSetup call = Establish.to("", addressed).toCall();
        assertThat(call.userData().toHex()).startsWith("01000000983132333435363738BF0F66");
        assertThat(call.facilities().hasFastSelect()).isTrue();
        assertThat(Establish.in(call).parameters()).isEqualTo(addressed);
    }

    @ParameterizedTest
    @CsvSource({
        "409E05 03 1F2040, 40 9E 05 04 1F 20 7F 40",
        "409E0B 00, 40 9E 0B 02 D1 00",
        "409E7F 00, 40 9E 01 05 FF 81 02 00 7F",
        "409E80 01 55, 40 9E 01 05 FF 81 02 00 80",
        "409E03 00, 40 9E 01 06 FF 81 03 01 03 C0",
        "409E03 02 C5 01, 40 9E 01 06 FF 81 03 01 03 C0",
        "409E02 04 FFD20108, 40 9E 01 07 FF 81 04 01 02 D2 84",
        "409E06 02 D100, 40 9E 01 05 FF 81 02 03 06",
        "409E07 00, 40 9E 01 05 FF 81 02 03 07",
        "409E0B 01, 40 9E 01 07 FF 81 04 02 9E 0B 01",
        "40, 40 9E 01 07 FF 81 04 02 00 00 00",
        "409E01 01 FF, ''"
    })
    void aTerminalAnswers(String command, String answer) {
        assertThat(terminal.command(command)).isEqualTo(answer);
    }

    @Test
    void aConfirmedRequestHoldsBackAllElseAndHasATimer() {
        assertThat(host.request(TFI)).isEqualTo("40 9E 05 03 1F 20 40");
        assertThat(host.type("page") + host.request(TFI)).isEmpty();
        assertThat(host.command("409E05 01 00")).isEqualTo("'page'|40 9E 05 03 1F 20 40");
        assertThat(host.run(host.channel.wake(Duration.ofSeconds(299)))).isEmpty();
        assertThat(host.run(host.channel.wake(Duration.ofMinutes(5)))).isEqualTo("Disconnected");
        assertThat(host.confirmations()).containsExactly(Result.SUCCESSFUL, Result.NOT_SUCCESSFUL);
    }

    @Test
    void aSecondRequestGetsAnErrorInPlaceOfTheResponse() {
        assertThat(host.command("409E06 02 A141") + host.type("page")).isEmpty();
        assertThat(host.command("409E06 02 A142")).isEqualTo("40 9E 01 05 FF 81 02 03 06|'page'");
        assertThat(host.run(
                        host.channel.respond(CommandType.BEGIN_APPLICATION.with(Result.SUCCESSFUL.parameter()), NOW)))
                .isEmpty();
    }

    @Test
    void anErrorOrAResetIsANegativeConfirmation() {
        TelematicCommand begin = CommandType.BEGIN_APPLICATION.with(Parameters.naming("A"));
        terminal.request(begin);
        terminal.command("409E01 05 FF8102 0006");
        terminal.request(begin);
        terminal.command("409E0B00");
        terminal.request(begin);
        terminal.fromPeer(terminal.peer.reset(NOW));
        assertThat(terminal.confirmations())
                .containsExactly(Result.NOT_SUCCESSFUL, Result.NOT_SUCCESSFUL, Result.NOT_SUCCESSFUL);
        assertThat(terminal.events)
                .filteredOn(SbvEvent.BasicState.class::isInstance)
                .hasSize(2);
    }

    @Test
    void aHostResetsByThePacketLayer() {
        assertThat(host.run(host.channel.reset(NOW))).isEqualTo("WasReset");
        assertThat(host.confirmations()).containsExactly(Result.SUCCESSFUL);
    }

    @Test
    void processableDataComesInWholeUnitsUntilItsRegimeEnds() {
        Bytes unit = Bytes.copyOf(new byte[300]);
        host.command("409E0800");
        assertThat(host.run(host.channel.respond(CommandType.TPD_BEGIN.with(Result.SUCCESSFUL.parameter()), NOW)))
                .isEqualTo("40 9E 08 02 D1 00");
        host.fromPeer(host.peer.send(false, unit));
        assertThat(host.command("409E0900")).isEmpty();
        host.fromPeer(host.peer.send(false, Bytes.ofLatin1("key")));
        assertThat(host.events).containsOnlyOnce(new SbvEvent.ProcessableUnit(unit));
        assertThat(host.shown()).isEqualTo("key");
        // 8.2.10.2: the end may come with no regime.
        assertThat(host.command("409E0900")).isEmpty();
    }

    @Test
    void aUnitBeyond64KilobytesClearsTheCall() {
        Bytes longest = Bytes.copyOf(new byte[SbvChannel.MAX_UNIT]);
        host.command("409E0800");
        host.run(host.channel.respond(CommandType.TPD_BEGIN.with(Result.SUCCESSFUL.parameter()), NOW));
        assertThat(host.fromPeer(host.peer.send(false, longest))).isEmpty();
        assertThat(host.fromPeer(host.peer.send(false, longest.concat(Bytes.of(0)))))
                .isEqualTo("Disconnected");
        assertThat(host.events)
                .filteredOn(SbvEvent.ProcessableUnit.class::isInstance)
                .containsExactly(new SbvEvent.ProcessableUnit(longest));
    }

    @Test
    void unconfirmedRequestsReachTheUser() {
        Stream.of("409E0C 04 FFD30101", "409E0700", "409E81 02 FFFF", "409E04 06 C101 FF830109")
                .forEach(host::command);
        host.fromPeer(host.peer.interrupt(Bytes.of(0x80), NOW));
        assertThat(host.events.stream()
                        .map(event -> event instanceof SbvEvent.Indication came
                                ? TelematicCommand.nameOf(came.command().code())
                                : event.toString()))
                .containsExactly(
                        "SBV_Remote_Echo",
                        "SBV_End_Application",
                        "SBV_Escape BULK_LAST",
                        "SBV_Channel_Error",
                        "EndImmediate[]");
    }

    @Test
    void aCallerMayReverseTheRoles() {
        Bench called = Bench.called(Parameters.of(ParameterType.REVERSE_ROLES.of()), Capabilities.TERMINAL);
        assertThat(called.command("409E0B00")).isEqualTo("40 9E 0B 02 D1 00");
        assertThatThrownBy(() -> called.request(TFI)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void noMessageBreaksEitherEnd() {
        Random random = new Random(223);
        for (int round = 0; round < 3000; round++) {
            byte[] message = new byte[random.nextInt(9)];
            random.nextBytes(message);
            Bytes body = Bytes.copyOf(message);
            Bytes head = random.nextBoolean()
                    ? Bytes.of(0x40, 0x9E, random.nextInt(14), body.length())
                    : Bytes.of(2 + random.nextInt(6));
            terminal.command(head.concat(body).toHex());
            host.command(head.concat(body).toHex());
        }
        assertThat(terminal.command("409E0B00")).startsWith("40 9E 0B 02 D1 00");
        assertThat(host.events).noneMatch(SbvEvent.Released.class::isInstance);
    }
}
