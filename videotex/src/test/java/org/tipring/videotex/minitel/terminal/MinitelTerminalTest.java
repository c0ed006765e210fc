package org.tipring.videotex.minitel.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Noise;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.screen.Part;

class MinitelTerminalTest {
    private MinitelTerminal terminal = new MinitelTerminal();
    private final List<TerminalEvent> events = new ArrayList<>();
    private Duration now = Duration.ZERO;

    @ParameterizedTest
    @CsvSource({
        "MINITEL_1B,   1B3970,                       1B3A714A",
        "MINITEL_1B,   1B3972,                       1B3A7340",
        "MINITEL_1B,   1B3974,                       1B3A7564",
        "MINITEL_1B,   1B3976,                       1B3A7743",
        "MINITEL_1B,   1B397B,                       0143753C04",
        "MINITEL_1B,   1B3979 05,                    ''",
        "MINITEL_1B,   1B3A6943,                     1B3A7342",
        "MINITEL_1B,   1B3A6945 1B397F 1B3972,       1B3A7348 135E 1B3A7340",
        "MINITEL_1B,   1B3A6946,                     ''",
        "MINITEL_1B,   1B3B615851,                   1B3B635847",
        "MINITEL_1B,   1B3B615952,                   1B3B635942",
        "MINITEL_1B,   1B3A6252,                     1B3B63524D",
        "MINITEL_1B,   1B3A6452 1B3A6943 1B3976,     1B3A7747",
        "MINITEL_1B,   1B3A6452 1B3A6552,            1B3A7743",
        "MINITEL_1B,   1B3A6603 1B397B 1B3972,       1357 1B3A7340",
        "MINITEL_1B,   1B3A6B52 1B3974,              1B3A7564",
        "MINITEL_1B,   1B3B695941 1B3B695943 1B3A7259, 1B3B735941 1B3B735945 1B3B735945",
        "MINITEL_1B,   1B3A327D 1B3972 1B3A327E,     1370 1B3A734B 1371",
        "MINITEL_1B,   1B3A317D 1B397B 1B5B3F7B,     1B5B3F7A 135E",
        "MINITEL_1B,   1F4559 1B61,                  1F4559",
        "MINITEL_1B,   1B3A7342 1B3941 1B3B607F51,   ''",
        "MINITEL_1981, 1B397B 1B397F 1B3A327D,       ''",
        "MINITEL_1981, 1B3979,                       0143623004",
        "MINITEL_1981, 05 1B3978 01414204 05,        01414204",
        "MINITEL_1981, 1B3978 414204 05,             ''",
        "MINITEL_1981, 1B3A6601 41,                  1356",
        "MINITEL_1981, 1B3A6942 1B3A6946 1B3A6947,   1B3A7343 1B3A7353 1B3A7363",
    })
    void itAnswersTheServer(Model model, String command, String answer) {
        connect(model);

        assertThat(sent(Port.MODEM, from(Port.MODEM, command))).isEqualTo(Bytes.fromHex(answer));
    }

    @ParameterizedTest
    @CsvSource({
        "MINITEL_1B,   1B3B605A51, 1B3B635A44",
        "MINITEL_1B,   1B3A6B76,   1B3A7576",
        "MINITEL_1B,   1B3A6B7F,   1B3A7564",
        "MINITEL_1B,   1B3A6B4C,   1B3A7564",
        "MINITEL_1B,   1B3968,     1359",
        "MINITEL_1B,   1B396F 1B3970, 1359 1B3A7141",
        "MINITEL_2,    1B3A6B7F,   1B3A757F",
        "MINITEL_1981, 1B3A6B4C,   1B3A754C",
        "MINITEL_1981, 1B3A6B76,   1B3A7564",
        "MINITEL_1981, 1B3979 05,  ''",
    })
    void itAnswersAPeripheralOffLine(Model model, String command, String answer) {
        terminal = new MinitelTerminal(model);

        assertThat(sent(Port.SOCKET, from(Port.SOCKET, command))).isEqualTo(Bytes.fromHex(answer));
    }

    @Test
    void typingIsEchoedOffLineOnly() {
        assertThat(sent(Port.SOCKET, press(new Key.Typed('a')))).isEqualTo(Bytes.ofLatin1("A"));
        assertThat(terminal.screen().words()).containsExactly("F", "A");

        connect(Model.MINITEL_1B);
        assertThat(sent(Port.MODEM, press(new Key.Typed('ç')))).isEqualTo(Bytes.fromHex("194B63"));
        assertThat(terminal.screen().words()).containsExactly("C");
    }

    @Test
    void dataFollowsTheRoutesAndCommandsDoNot() {
        connect(Model.MINITEL_1B);

        assertThat(sent(Port.SOCKET, from(Port.MODEM, "41 1B3972 1B41 42"))).isEqualTo(Bytes.fromHex("41 1B41 42"));
        assertThat(sent(Port.MODEM, from(Port.SOCKET, "43"))).isEqualTo(Bytes.fromHex("43"));
        from(Port.MODEM, "1B3B605850 44");
        assertThat(terminal.screen().words()).containsExactly("C", "AB");
    }

    @Test
    void diffusionCopiesAcknowledgementsToTheOtherPort() {
        connect(Model.MINITEL_1B);
        from(Port.SOCKET, "1B3A655B");

        assertThat(sent(Port.SOCKET, from(Port.MODEM, "1B3B615851"))).isEqualTo(Bytes.fromHex("1B3B635847"));
    }

    @Test
    void keysDependOnTheKeyboardsMode() {
        connect(Model.MINITEL_1B);
        assertThat(sent(Port.MODEM, press(FunctionKey.ENVOI))).isEqualTo(Bytes.fromHex("1341"));
        assertThat(sent(Port.MODEM, press(EditingKey.UP))).isEqualTo(Bytes.EMPTY);
        from(Port.MODEM, "1B3B695941");
        assertThat(sent(Port.MODEM, press(EditingKey.UP))).isEqualTo(Bytes.fromHex("1B5B41"));
        from(Port.MODEM, "1B3B695943");
        assertThat(sent(Port.MODEM, press(EditingKey.UP))).isEqualTo(Bytes.fromHex("0B"));
        press(LocalKey.PAD_X3);
        assertThat(sent(Port.MODEM, press(FunctionKey.ENVOI))).isEqualTo(Bytes.fromHex("1B21340D"));
        assertThat(sent(Port.MODEM, press(FunctionKey.ANNULATION))).isEqualTo(Bytes.fromHex("1B2F340D"));
        from(Port.MODEM, "1B3A317D");
        assertThat(sent(Port.MODEM, press(FunctionKey.SUITE))).isEqualTo(Bytes.fromHex("1B4F6E"));
        from(Port.MODEM, "1B5B3268");
        assertThat(sent(Port.MODEM, press(new Key.Typed('a')))).isEqualTo(Bytes.EMPTY);
    }

    @Test
    void connexionFinTellsTheServerAndThenHangsUp() {
        connect(Model.MINITEL_1B);
        from(Port.MODEM, "1B3B605951");

        assertThat(sent(Port.MODEM, press(FunctionKey.CONNEXION_FIN))).isEqualTo(Bytes.fromHex("1349"));
        assertThat(sent(Port.SOCKET, press(FunctionKey.CONNEXION_FIN))).isEqualTo(Bytes.fromHex("1359 1353"));
        assertThat(events).endsWith(new TerminalEvent.LineReleased());
    }

    @ParameterizedTest
    @CsvSource({"MINITEL_1B, 440", "MINITEL_1981, 500"})
    void onlyALongLossOfCarrierHangsUp(Model model, int milliseconds) {
        connect(model);
        give(new TerminalInput.Carrier(false));
        now = Duration.ofMillis(milliseconds - 1);
        assertThat(give(new TerminalInput.Carrier(true)).deadline()).isEmpty();

        Duration deadline = give(new TerminalInput.Carrier(false)).deadline().orElseThrow();
        assertThat(deadline).isEqualTo(now.plusMillis(milliseconds));
        assertThat(terminal.wake(deadline).events()).containsExactly(new TerminalEvent.LineReleased());
    }

    @Test
    void itWaitsFortySecondsForACarrier() {
        assertThat(press(FunctionKey.CONNEXION_FIN).deadline()).contains(Duration.ofSeconds(40));
        assertThat(terminal.wake(Duration.ofSeconds(40)).events()).containsExactly(new TerminalEvent.LineReleased());
    }

    @Test
    void theModemTurnsIfTheCarrierFollows() {
        connect(Model.MINITEL_1B);

        assertThat(from(Port.MODEM, "1B396C").events()).containsExactly(new TerminalEvent.ModemTurned(true));
        assertThat(sent(Port.MODEM, give(new TerminalInput.Carrier(true)))).isEqualTo(Bytes.fromHex("1351"));
        assertThat(sent(Port.MODEM, from(Port.MODEM, "1B3970 1B396E 1B3970")))
                .isEqualTo(Bytes.fromHex("1B3A7148 1351 1B3A714A"));
        assertThat(terminal.wake(from(Port.MODEM, "1B396C").deadline().orElseThrow())
                        .events())
                .containsExactly(new TerminalEvent.LineReleased());
    }

    @Test
    void badParityShowsABlockAndIsReportedAndSpoilsACommand() {
        connect(Model.MINITEL_1B);

        assertThat(sent(Port.MODEM, give(new TerminalInput.Received(Port.MODEM, Bytes.fromHex("1B39FB")))))
                .isEqualTo(Bytes.fromHex("1A"));
        assertThat(terminal.screen().cell(1, 0).text()).isEqualTo("█");
    }

    @Test
    void aPeripheralCanOnlyAskForCorrection() {
        connect(Model.MINITEL_1B);

        assertThat(sent(Port.MODEM, from(Port.SOCKET, "1B3A6944 1B3A6A44"))).isEqualTo(Bytes.fromHex("134A 134B"));
    }

    @Test
    void unpluggingAPeripheralRestoresTheSpeed() {
        assertThat(sent(Port.SOCKET, give(new TerminalInput.Peripheral(true)))).isEqualTo(Bytes.fromHex("1354"));
        give(new TerminalInput.ChooseSpeed(new SocketSpeed(300, 300)));
        give(new TerminalInput.Peripheral(false));

        assertThat(events)
                .containsExactly(
                        new TerminalEvent.SocketSpeedChanged(new SocketSpeed(300, 300)),
                        new TerminalEvent.SocketSpeedChanged(SocketSpeed.STANDARD));
    }

    @Test
    void theScreenIsPrintedToTheSocket() {
        connect(Model.MINITEL_1B);
        from(Port.MODEM, "194265");
        Step<Transmission, TerminalEvent> step = from(Port.MODEM, "1B3A7C6A");

        assertThat(sent(Port.MODEM, step)).isEqualTo(Bytes.fromHex("135C 135C"));
        assertThat(sent(Port.SOCKET, step).toLatin1()).startsWith("{ ").hasLineCount(24);
    }

    @Test
    void theMagnifierDoublesHalfOfThePage() {
        connect(Model.MINITEL_1981);
        from(Port.MODEM, "1F4D41 41");
        press(LocalKey.MAGNIFY);
        press(LocalKey.MAGNIFY);

        assertThat(terminal.screen().cell(2, 0).text()).isEqualTo("A");
        assertThat(terminal.screen().cell(1, 0).part()).isEqualTo(Part.TOP);
    }

    @Test
    void anyInputGivesOnlyWordsWithRightParity() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            connect(List.of(Model.values()).get(trial % 4));
            for (int turn = 0; turn < 20; turn++) {
                Bytes words = turn % 7 == 0 ? Noise.bytes(random, 30) : EvenParity.add(Noise.sequences(random, 30));
                now = now.plusMillis(random.nextInt(500));
                Step<Transmission, TerminalEvent> step =
                        give(new TerminalInput.Received(List.of(Port.values()).get(random.nextInt(2)), words));

                assertThat(step.output()).allMatch(sent -> sent.words().stream().allMatch(EvenParity::isRight));
                assertThat(step.deadline().orElse(Duration.ofDays(1))).isGreaterThan(now);
            }
            assertThat(terminal.screen().rows()).hasSize(25);
        }
    }

    private void connect(Model model) {
        terminal = new MinitelTerminal(model);
        assertThat(sent(Port.SOCKET, terminal.start(now))).isEqualTo(Bytes.fromHex("1353"));
        press(FunctionKey.CONNEXION_FIN);
        assertThat(sent(Port.MODEM, give(new TerminalInput.Carrier(true)))).isEqualTo(Bytes.fromHex("1353"));
    }

    private Step<Transmission, TerminalEvent> press(Key key) {
        return give(new TerminalInput.Press(key));
    }

    private Step<Transmission, TerminalEvent> from(Port port, String hex) {
        return give(new TerminalInput.Received(port, EvenParity.add(Bytes.fromHex(hex))));
    }

    private Step<Transmission, TerminalEvent> give(TerminalInput input) {
        Step<Transmission, TerminalEvent> step = terminal.receive(input, now);
        events.addAll(step.events());
        return step;
    }

    private static Bytes sent(Port port, Step<Transmission, TerminalEvent> step) {
        return EvenParity.strip(step.output().stream()
                .filter(transmission -> transmission.port() == port)
                .map(Transmission::words)
                .reduce(Bytes.EMPTY, Bytes::concat));
    }
}
