package org.tipring.callerid.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.callerid.Samples;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.message.SingleDataWaiting;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.sequence.Delivery;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;

class ConformanceTest {
    static Stream<Arguments> sequences() {
        return Stream.of(Profile.values())
                .flatMap(profile -> profile.alertings().stream().map(alerting -> Arguments.of(profile, alerting)));
    }

    @ParameterizedTest
    @MethodSource("sequences")
    void whatWeSendBreachesNothing(Profile profile, Alerting alerting) {
        List<Verdict> verdicts =
                check(profile, Delivery.of(profile, alerting, Samples.CALL).signals());
        assertThat(verdicts).hasSizeGreaterThan(15).noneMatch(verdict -> verdict.outcome() == Verdict.Outcome.BREACH);
    }

    @Test
    void eachFaultIsTheOnlyBreach() {
        FskMode v23 = FskMode.V23;
        Map<String, BurstFormat> faults = Map.of(
                "Mark frequency", new BurstFormat(v23.detuned(0.015, 0, 0), -13.5, 300, 180, 1, 6),
                "Bit rate", new BurstFormat(v23.detuned(0, 0, 0.02), -13.5, 300, 180, 1, 6),
                "FSK level", new BurstFormat(v23, -20, 300, 180, 1, 6),
                "Channel seizure", new BurstFormat(v23, -13.5, 200, 180, 1, 6),
                "Mark signal", new BurstFormat(v23, -13.5, 300, 130, 1, 6),
                "Mark after the checksum", new BurstFormat(v23, -13.5, 300, 180, 1, 60));
        faults.forEach((subject, format) -> {
            Delivery delivery =
                    new Delivery(Profile.ETSI, Alerting.RING_PULSE, List.of(format.signal(Samples.CALL.encode())), 1);
            assertThat(breaches(check(Profile.ETSI, delivery.signals()))).containsExactly(subject);
        });
    }

    @Test
    void dataThatComesTooSoonAfterTheRingIsABreach() {
        List<Signal> signals = new ArrayList<>(
                Delivery.of(Profile.ETSI, Alerting.DURING_RINGING, Samples.CALL).signals());
        signals.set(1, new Signal.Silence(Duration.ofMillis(250)));
        assertThat(breaches(check(Profile.ETSI, signals))).containsExactly("First ring to data (T5)");
    }

    @Test
    void anAmericanSignalFailsABritishPhoneForTheRightReasons() {
        List<Signal> signals = Delivery.of(Profile.BELLCORE, Alerting.DURING_RINGING, Samples.CALL)
                .signals();
        assertThat(breaches(check(Profile.BT, signals)))
                .containsExactly("Sequence", "Mark frequency", "Space frequency");
    }

    @Test
    void reversalAndLevelsAreUnknownAndNotPassed() {
        Samples.Heard heard = Samples.hear(
                Delivery.of(Profile.BT, Alerting.LINE_REVERSAL, Samples.CALL).signals());
        assertThat(new Conformance(Profile.BT, OptionalDouble.empty())
                        .check(heard.bursts().get(0), heard.tones()))
                .filteredOn(verdict -> verdict.outcome() == Verdict.Outcome.UNKNOWN)
                .extracting(Verdict::subject)
                .containsExactly("Line reversal to alert (T0)", "Alert level, each tone", "FSK level");
    }

    @Test
    void checksWhatAMessageHolds() {
        Parameter number = Parameter.text(ParameterType.CALLING_NUMBER, "123");
        Message longName = Samples.call(number, Parameter.text(ParameterType.NAME, "SIXTEEN LETTERS."));
        assertThat(breaches(MessageRules.check(longName, Profile.ETSI))).isEmpty();
        assertThat(breaches(MessageRules.check(longName, Profile.TELENET))).containsExactly("Calling party name");
        assertThat(breaches(MessageRules.check(longName, Profile.FRANCE_TELECOM)))
                .containsExactly("Date and time");
        assertThat(breaches(MessageRules.check(Samples.call(number, number), Profile.ETSI)))
                .hasSize(1);
        assertThat(breaches(MessageRules.check(new SingleDataWaiting(true), Profile.ETSI)))
                .containsExactly("Message type");
    }

    @Test
    void aCallReturnNeedsItsNumberAndAnOperatorsParameterItsExtension() {
        Parameter number = Parameter.text(ParameterType.CALLING_NUMBER, "123");
        Parameter own = Parameter.decode(0xE1, Bytes.of(1), Dialect.ETSI);
        assertThat(breaches(
                        MessageRules.check(Samples.call(Parameter.coded(ParameterType.CALL_TYPE, 4)), Profile.ETSI)))
                .containsExactly("Calling line identity");
        assertThat(breaches(
                        MessageRules.check(Samples.call(Parameter.coded(ParameterType.CALL_TYPE, 5)), Profile.ETSI)))
                .isEmpty();
        assertThat(breaches(MessageRules.check(Samples.call(number, own), Profile.ETSI)))
                .containsExactly("Extension for network operator use");
        assertThat(breaches(MessageRules.check(
                        Samples.call(number, own, Parameter.text(ParameterType.EXTENSION, "33 1   2  ")),
                        Profile.ETSI)))
                .isEmpty();
    }

    @Test
    void btSendsTheCallTypeFirst() {
        Parameter number = Parameter.text(ParameterType.CALLING_NUMBER, "123");
        Parameter voice = Parameter.coded(ParameterType.CALL_TYPE, 1);
        assertThat(breaches(MessageRules.check(Samples.call(voice, number), Profile.BT)))
                .isEmpty();
        assertThat(breaches(MessageRules.check(Samples.call(number, voice), Profile.BT)))
                .containsExactly("Call type");
        assertThat(breaches(MessageRules.check(Samples.call(number, voice), Profile.ETSI)))
                .isEmpty();
    }

    @Test
    void aFrenchNumberIsShorterInACallThanInANotification() {
        Parameter date = Parameter.text(ParameterType.DATE_TIME, "03151030");
        Parameter number = Parameter.text(ParameterType.CALLING_NUMBER, "1".repeat(19));
        Message waiting = ParameterMessage.of(
                MessageType.MESSAGE_WAITING,
                Dialect.ETSI,
                List.of(date, number, Parameter.coded(ParameterType.VISUAL_INDICATOR, 0xFF)));
        assertThat(breaches(MessageRules.check(Samples.call(date, number), Profile.FRANCE_TELECOM)))
                .containsExactly("Calling line identity");
        assertThat(breaches(MessageRules.check(waiting, Profile.FRANCE_TELECOM)))
                .isEmpty();
    }

    private static List<Verdict> check(Profile profile, List<Signal> signals) {
        Samples.Heard heard = Samples.hear(signals);
        return new Conformance(profile, OptionalDouble.of(0))
                .check(heard.bursts().get(0), heard.tones());
    }

    private static List<String> breaches(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.outcome() == Verdict.Outcome.BREACH)
                .map(Verdict::subject)
                .toList();
    }
}
