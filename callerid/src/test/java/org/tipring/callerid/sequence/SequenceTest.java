package org.tipring.callerid.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.Samples;
import org.tipring.callerid.Summary;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.check.Conformance;
import org.tipring.callerid.check.Verdict;
import org.tipring.callerid.dtmf.DtmfVariant;
import org.tipring.callerid.japan.JapanMessage;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.core.Step;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;
import org.tipring.modem.ToneKind;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedCall;

class SequenceTest {
    private static final CallModel LINE = CallModel.over(
                    LineModel.CLEAN.withLossDb(6).withNoiseDbm0(-60).withDelay(Duration.ofMillis(5)))
            .withTalkerEcho(new LineModel.Echo(Duration.ofMillis(2), 15));
    private static final Duration LIMIT = Duration.ofSeconds(30);

    static Stream<Arguments> onHookSequences() {
        return Stream.of(Profile.values())
                .flatMap(profile -> profile.alertings().stream()
                        .filter(alerting -> alerting != Alerting.OFF_HOOK)
                        .map(alerting -> Arguments.of(profile, alerting)));
    }

    @ParameterizedTest
    @MethodSource("onHookSequences")
    void everyOnHookSequenceReachesTheTerminalBeforeItsLastRing(Profile profile, Alerting alerting) {
        var result = onHook(Delivery.of(profile, alerting, Samples.CALL));
        assertThat(result.exchangeEvents()).containsExactly(ExchangeEvent.DATA_SENT, ExchangeEvent.FINISHED);
        assertThat(shown(result.terminalEvents())).containsExactly(Samples.CALL.summary());
        assertThat(result.terminalEvents()).endsWith(new TerminalEvent.Rang());
    }

    @Test
    void theOtherFormsReachTheTerminal() {
        List<CallerId> forms =
                new ArrayList<>(List.of(JapanMessage.ofNumber("2345567"), new AonPacket('1', "2345567", 2)));
        Stream.of(DtmfVariant.values())
                .filter(variant -> variant != DtmfVariant.BRAZIL)
                .forEach(variant -> forms.add(variant.ofNumber("2345567")));
        for (CallerId form : forms) {
            var result = onHook(Delivery.of(Profile.ETSI, Alerting.RING_PULSE, form));
            assertThat(shown(result.terminalEvents())).as("%s", form).containsExactly(form.summary());
        }
    }

    @Test
    void anAonTelephoneAsksForTheNumber() {
        AonPacket packet = new AonPacket('1', "2345567", 2);
        var result = new SimulatedCall<>(new AonExchange(packet), new AonTerminal(), LINE, 1).run(LIMIT);
        assertThat(result.exchangeEvents()).containsExactly(ExchangeEvent.DATA_SENT);
        assertThat(result.terminalEvents()).containsExactly(new TerminalEvent.Identified(packet));
    }

    @Test
    void anAonTelephoneAsksThreeTimesAndGivesUp() {
        AonTerminal terminal = new AonTerminal();
        var step = terminal.start(Duration.ZERO);
        int requests = 0;
        for (; step.deadline().isPresent(); step = terminal.wake(step.deadline().get())) {
            assertThat(step.output()).last().isEqualTo(Signal.tone(500, -10, Duration.ofMillis(150)));
            requests++;
        }
        assertThat(requests).isEqualTo(3);
        assertThat(step.events()).singleElement().isInstanceOf(TerminalEvent.Unreadable.class);
    }

    @Test
    void answeringCutsTheDataOff() {
        OnHookExchange exchange = new OnHookExchange(Delivery.of(Profile.BT, Alerting.LINE_REVERSAL, Samples.CALL));
        assertThat(exchange.start(Duration.ZERO).output()).startsWith(Supervision.LINE_REVERSAL);
        assertThat(exchange.receive(Supervision.OFF_HOOK, Duration.ofMillis(500)))
                .isEqualTo(new Step<>(
                        List.of(new LineAction.StopSending()), List.of(ExchangeEvent.HOOK_CHANGED), Optional.empty()));
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void theOffHookHandshakeRunsWithinItsOwnProfilesLimits(Profile profile) {
        float[] mixed = new float[3 * Sampling.RATE];
        int[] at = {0};
        var result = offHook(profile, new OffHookTerminal(profile)).run(LIMIT, (fromExchange, fromTerminal) -> {
            for (int index = 0; index < fromExchange.length; index++) {
                mixed[at[0]++] = fromExchange[index] + fromTerminal[index];
            }
        });
        assertThat(result.exchangeEvents())
                .containsExactly(
                        ExchangeEvent.FAR_END_MUTED,
                        ExchangeEvent.ACKNOWLEDGED,
                        ExchangeEvent.DATA_SENT,
                        ExchangeEvent.FAR_END_RESTORED);
        assertThat(result.terminalEvents())
                .startsWith(new TerminalEvent.Muted())
                .endsWith(new TerminalEvent.Unmuted());
        assertThat(shown(result.terminalEvents())).containsExactly(Samples.CALL.summary());
        Samples.Heard heard = Samples.hear(mixed);
        assertThat(new Conformance(profile, OptionalDouble.of(0))
                        .check(heard.bursts().get(0), heard.tones()))
                .allMatch(verdict -> verdict.outcome() == Verdict.Outcome.PASS)
                .extracting(Verdict::subject)
                .contains("Acknowledgement");
    }

    @Test
    void noDataIsSentWhileAnExtensionIsOffHook() {
        OffHookTerminal terminal = new OffHookTerminal(Profile.BT);
        terminal.receive(Supervision.OFF_HOOK, Duration.ZERO);
        var result = offHook(Profile.BT, terminal).run(LIMIT);
        assertThat(result.exchangeEvents())
                .containsExactly(
                        ExchangeEvent.FAR_END_MUTED, ExchangeEvent.NOT_ACKNOWLEDGED, ExchangeEvent.FAR_END_RESTORED);
        assertThat(result.terminalEvents()).isEmpty();
    }

    @Test
    void aTerminalUnmutesWhenNoDataFollowsTheAlert() {
        OffHookTerminal terminal = new OffHookTerminal(Profile.BT);
        var acknowledged = terminal.receive(
                new LineEvent.ToneEnded(ToneKind.ALERT, ' ', 0, 660, List.of()), Duration.ofMillis(120));
        assertThat(terminal.wake(Duration.ofMillis(200)).events()).isEmpty();
        assertThat(terminal.wake(acknowledged.deadline().orElseThrow()).events())
                .containsExactly(new TerminalEvent.Unmuted());
    }

    private static SimulatedCall.Result<ExchangeEvent, TerminalEvent> onHook(Delivery delivery) {
        return new SimulatedCall<>(new OnHookExchange(delivery), new OnHookTerminal(delivery.profile()), LINE, 1)
                .run(LIMIT);
    }

    private static SimulatedCall<ExchangeEvent, TerminalEvent> offHook(Profile profile, OffHookTerminal terminal) {
        return new SimulatedCall<>(
                new OffHookExchange(Delivery.of(profile, Alerting.OFF_HOOK, Samples.CALL)), terminal, LINE, 1);
    }

    private static List<Summary> shown(List<TerminalEvent> events) {
        return events.stream()
                .filter(TerminalEvent.Identified.class::isInstance)
                .map(event -> ((TerminalEvent.Identified) event).callerId().summary())
                .toList();
    }
}
