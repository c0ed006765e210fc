package org.tipring.videotex.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.Display;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.minitel.correction.CorrectionSender;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.LocalKey;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.Port;
import org.tipring.videotex.minitel.terminal.TerminalEvent;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.minitel.terminal.Transmission;

class MinitelHostTest {
    private static final String ENVOI = "\023A";
    private static final String RETOUR = "\023B";
    private static final String ANNULATION = "\023E";
    private static final String SOMMAIRE = "\023F";
    private static final String CORRECTION = "\023G";
    private static final String SUITE = "\023H";

    private final Desk desk = new Desk(Service.MINITEL, new MinitelHost("1", Correction.ON_REQUEST));

    @Test
    void followsChoicesAndFunctionKeys() {
        assertThat(desk.key("\023S1")).containsExactly("1", "Menu");
        assertThat(desk.key(ENVOI + SUITE + SUITE)).containsExactly("Part 3");
        assertThat(desk.key(RETOUR)).containsExactly("Part 2");
        assertThat(desk.key(SOMMAIRE)).containsExactly("Menu");
        assertThat(desk.key("*13#")).containsExactly("Thanks");
        assertThat(desk.key("*" + RETOUR)).containsExactly("Menu");
        assertThat(desk.cuts).isEqualTo(8);
        desk.key("\023I");
        assertThat(desk.endings).containsExactly("the caller pressed Connexion/Fin");
    }

    @Test
    void aPageIsNamedInFullHoweverShortThePrompt() {
        assertThat(desk.key("*14#x")).containsExactly("Short", "x");
        assertThat(desk.key(CORRECTION + "*13#")).containsExactly("Thanks");
    }

    @Test
    void saysWhenAPageCannotBeHad() {
        assertThat(desk.key("9" + ENVOI)).containsExactly("Choix inconnu", "Menu");
        assertThat(desk.key("5\r")).containsExactly("Service indisponible", "Menu");
        assertThat(new Desk(Service.MINITEL, new MinitelHost("none", Correction.NEVER)).endings)
                .containsExactly("the first page, 'none', could not be had");
    }

    @Test
    void fillsInAForm() {
        assertThat(desk.key("2" + ENVOI + ENVOI))
                .containsExactly("Ce champ est obligatoire", "Form", "....", "...", "....");
        assertThat(desk.key("xx" + ANNULATION + "Zo\031Bexyz" + CORRECTION + SUITE + "4a2" + SUITE + "12"))
                .containsExactly("Form", "Zoé.", "42.", "--..");
        assertThat(desk.key(ENVOI)).containsExactly("Thanks");
        assertThat(desk.submissions)
                .containsExactly(new Submission("12", Map.of("name", "Zoé", "age", "42"), Map.of("pin", "12")));
        assertThat(desk.submissions.get(0).toString()).doesNotContain("pin");
        assertThat(desk.key(RETOUR)).containsExactly("Menu");
    }

    @Test
    void outlastsAnyKeys() {
        Random random = new Random(3);
        for (int round = 0; round < 600; round++) {
            desk.key(
                    random.nextInt(3) == 0
                            ? "\023" + (char) (0x41 + random.nextInt(8))
                            : "" + "12*#a\031\033\0".charAt(random.nextInt(8)));
        }
        assertThat(desk.key("\0\032\032\032" + "*" + ANNULATION + SOMMAIRE + ANNULATION + "*" + SOMMAIRE))
                .containsExactly("Menu");
    }

    @ParameterizedTest
    @ValueSource(ints = {0x1A, 0x79, 0x15})
    void aBlockIsStillKeptAfterSeveralDamagedRequests(int whatIsLeftOfEach) {
        Bytes codes = Bytes.of(new Random(5).ints(3000, 'a', 'z').toArray());
        CorrectionSender sender = new CorrectionSender();
        sender.start(Duration.ZERO);
        sender.receive(EvenParity.add(Bytes.of(0x1B, 0x3A, 0x73, 0x44)), Duration.ZERO);
        assertThat(sender.receive(Bytes.of(0x1B, 0x3A, 0xF3, 0x45), Duration.ZERO)
                        .events())
                .as("after a damaged status")
                .noneMatch(CorrectionSender.Event.Failed.class::isInstance);
        sender.send(codes, Duration.ZERO);
        for (int millis = 0; millis < 5000; millis += 10) {
            boolean request = millis % 1120 == 420;
            sender.receive(
                    request ? EvenParity.add(Bytes.of(whatIsLeftOfEach)) : Bytes.EMPTY, Duration.ofMillis(millis));
        }
        Bytes answer = sender.receive(EvenParity.add(Bytes.of(0x15, 0x40)), Duration.ofSeconds(5))
                .output()
                .get(0);
        assertThat(EvenParity.strip(answer).slice(0, 18))
                .isEqualTo(Bytes.of(0x16, 0x16, 0x40).concat(codes.slice(0, 15)));
    }

    @ParameterizedTest
    @EnumSource(
            value = Correction.class,
            names = {"ALWAYS", "ON_REQUEST"})
    void getsAPageThroughABadLineWithCorrection(Correction correction) {
        PageBuilder page = new PageBuilder(Service.MINITEL);
        IntStream.range(1, 24).forEach(row -> page.at(row, 0).text("Row " + row + " must arrive just as it was"));
        MinitelTerminal minitel = new MinitelTerminal();
        MinitelHost host = new MinitelHost("1", correction);
        ByteQueue down = new ByteQueue(10_000);
        ByteQueue up = new ByteQueue(1000);
        Consumer<Step<HostOutput, HostEvent>> fromHost = step -> step.output().forEach(output -> {
            if (output instanceof HostOutput.Codes codes) {
                down.offer(EvenParity.add(codes.codes()));
            } else {
                down.clear();
            }
        });
        Consumer<Step<Transmission, TerminalEvent>> fromMinitel = step -> step.output().stream()
                .filter(sent -> sent.port() == Port.MODEM)
                .forEach(sent -> up.offer(EvenParity.strip(sent.words())));
        minitel.receive(new TerminalInput.Press(FunctionKey.CONNEXION_FIN), Duration.ZERO);
        minitel.receive(new TerminalInput.Carrier(true), Duration.ZERO);
        fromHost.accept(host.start(Duration.ZERO));
        fromHost.accept(host.answer(PageReply.of(HostFrame.of(page.toBytes())), Duration.ZERO));
        Random random = new Random(4);
        int lost = 0;
        for (int tick = 0; tick < 120 * 60; tick++) {
            Duration now = Display.timeFor(tick);
            if (tick == 50 && correction == Correction.ON_REQUEST) {
                fromMinitel.accept(minitel.receive(new TerminalInput.Press(LocalKey.ASK_FOR_CORRECTION), now));
            }
            Bytes word = down.take(1);
            boolean dropped = !word.isEmpty() && tick > 200 && random.nextInt(50) == 0;
            lost += dropped ? 1 : 0;
            fromMinitel.accept(
                    minitel.receive(new TerminalInput.Received(Port.MODEM, dropped ? Bytes.EMPTY : word), now));
            fromHost.accept(host.receive(up.take(tick % 16 == 0 ? 1 : 0), now));
        }
        assertThat(lost).isGreaterThan(5);
        assertThat(minitel.screen().rows().subList(1, 25))
                .isEqualTo(PageViewer.show(page.toBytes()).rows().subList(1, 25));
    }
}
