package org.tipring.telemetry.biis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tipring.telemetry.biis.Air.A;
import static org.tipring.telemetry.biis.Air.B;
import static org.tipring.telemetry.biis.Air.C;
import static org.tipring.telemetry.biis.Air.GROUP;

import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.telemetry.biis.air.AirParameters;
import org.tipring.telemetry.biis.air.AnswerTimers;
import org.tipring.telemetry.biis.air.Identity;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.call.CallEvent;
import org.tipring.telemetry.biis.call.CallParameters;
import org.tipring.telemetry.biis.call.CallStation;

class CallStationTest {
    private static final Message CALL = Message.of(OperatingMode.NORMAL_CALL, A, B);

    private final Air air = new Air();
    private OperatingMode answer = OperatingMode.GENERAL_ACK;
    private Air.Node<CallStation, CallEvent> caller;
    private Air.Node<CallStation, CallEvent> called;

    @BeforeEach
    void join() {
        caller = station(air, A, CallParameters.SUGGESTED);
        called = station(air, B, CallParameters.SUGGESTED);
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL_CALL, CALL_BACK_ACK, CALL_BACK_ACK",
        "PRIORITY_CALL, ABSENT_ACK, ABSENT_ACK",
        "BROADCAST_CALL, BUSY_ACK, BUSY_ACK",
        "BROADCAST_CALL, CALL_BACK_ACK, REJECT_ACK",
        "MANUAL_RESPONSE, GENERAL_ACK, GENERAL_ACK",
        "MANUAL_RESPONSE, BUSY_ACK, REJECT_ACK",
        "CANCEL, GENERAL_ACK, REJECT_ACK",
        "REPEATER_ON, ABSENT_ACK, ABSENT_ACK",
        "REPEATER_OFF, GENERAL_ACK, GENERAL_ACK",
        "TELEPHONE_CALL, BUSY_ACK, BUSY_ACK",
        "CALL_BACK_REQUEST, GENERAL_ACK, GENERAL_ACK",
        "CHANGE_CHANNEL, INTERMEDIATE_ACK, REJECT_ACK",
        "MOBILE_DISABLE, REJECT_ACK, REJECT_ACK",
        "STATUS_16, GENERAL_ACK, GENERAL_ACK",
        "STATUS_REQUEST, STATUS_7, STATUS_7",
        "STATUS_REQUEST, GENERAL_ACK, REJECT_ACK",
        "RESERVED_3, BUSY_ACK, REJECT_ACK"
    })
    void eachProcedureGivesOnlyTheAnswersThatItAllows(OperatingMode mode, OperatingMode wished, OperatingMode sent) {
        answer = wished;
        Message message = request(Message.of(mode, A, B), 5);
        assertThat(air.transcript()).containsExactly(mode.id(), sent.id());
        assertThat(caller.events).containsExactly(new CallEvent.Answered(message, sent));
        assertThat(called.events).containsExactly(new CallEvent.Received(message, Optional.of(sent)));
    }

    @Test
    void aCallIsSetUpOnceThoughItsAnswerIsLostAndThenCleared() {
        air.lose(1, message -> message.mode().isAcknowledgement());
        request(CALL, 3);
        called.act(CallStation::clearDown);
        air.run(3);
        assertThat(air.transcript())
                .containsExactly("normal-call", "general-ack", "normal-call", "general-ack", "clear-down");
        assertThat(called.all(CallEvent.CallBegan.class))
                .containsExactly(new CallEvent.CallBegan(A, OperatingMode.NORMAL_CALL, true));
        assertThat(caller.events).endsWith(new CallEvent.CallEnded(B, CallEvent.Ending.CLEARED));
    }

    @Test
    void retriesFollowTacAndTwUntilNrIsUsedUp() {
        Message unheard = request(Message.of(OperatingMode.STATUS_1, A, C), 5);
        assertThat(air.keyings).hasSize(4);
        assertThat(air.keyings.get(0).start().toMillis()).isBetween(215L, 320L);
        for (int index = 1; index < 4; index++) {
            assertThat(air.keyings
                            .get(index)
                            .start()
                            .minus(air.keyings.get(index - 1).end())
                            .toMillis())
                    .isIn(250L, 265L, 280L, 295L);
        }
        assertThat(caller.events).containsExactly(new CallEvent.Failed(unheard, CallEvent.Failure.NO_ANSWER));
    }

    @Test
    void aBusyChannelIsWaitedForUpToTc() {
        air.occupy(100, 2000);
        air.occupy(2150, 3000);
        request(CALL, 5);
        assertThat(air.keyings.get(0).start().toMillis()).isBetween(3215L, 3320L);
        air.occupy(5000, 100_000);
        Message status = request(Message.of(OperatingMode.STATUS_1, A, B), 61);
        assertThat(caller.events).endsWith(new CallEvent.Failed(status, CallEvent.Failure.CHANNEL_BUSY));
    }

    @Test
    void aRetryIsPoliteIfTheChannelWasTaken() {
        air.occupy(500, 1000);
        request(Message.of(OperatingMode.STATUS_1, A, C), 2);
        assertThat(air.keyings.get(1).start().toMillis()).isBetween(1215L, 1320L);
    }

    @Test
    void aSignallingCycleIsDeliveredOnceAndAnsweredAtItsEnd() {
        Air cycles = new Air();
        CallParameters thrice =
                CallParameters.SUGGESTED.withAir(AirParameters.SUGGESTED.withCycles(3, 2), AnswerTimers.SUGGESTED);
        Air.Node<CallStation, CallEvent> from = station(cycles, A, thrice);
        Air.Node<CallStation, CallEvent> to = station(cycles, B, thrice);
        cycles.lose(1, any -> true);
        answer = OperatingMode.STATUS_2;
        from.act((station, now) -> station.request(Message.of(OperatingMode.STATUS_REQUEST, A, B), now));
        cycles.run(3);
        assertThat(cycles.transcript())
                .containsExactly("status-request, status-request, status-request", "status-2, status-2");
        assertThat(cycles.keyings.get(1).start())
                .isEqualTo(cycles.keyings.get(0).end());
        assertThat(to.events).hasSize(1);
        assertThat(from.events).hasSize(1);
    }

    @Test
    void intermediateAnswersProlongTheWait() {
        answer = OperatingMode.INTERMEDIATE_ACK;
        request(CALL, 8);
        called.act((station, now) -> station.conclude(OperatingMode.INTERMEDIATE_ACK, now));
        air.run(8);
        called.act((station, now) -> station.conclude(OperatingMode.GENERAL_ACK, now));
        air.run(1);
        assertThat(air.transcript())
                .containsExactly("normal-call", "intermediate-ack", "intermediate-ack", "general-ack");
        assertThat(caller.all(CallEvent.CallBegan.class)).hasSize(1);
        Message status = request(Message.of(OperatingMode.STATUS_1, A, B), 12);
        assertThat(caller.events).contains(new CallEvent.Failed(status, CallEvent.Failure.NO_ANSWER));
    }

    @Test
    void aWaitingCallCanBeCancelled() {
        answer = OperatingMode.INTERMEDIATE_ACK;
        request(CALL, 2);
        caller.act(CallStation::cancel);
        air.run(2);
        called.act((station, now) -> station.conclude(OperatingMode.GENERAL_ACK, now));
        air.run(2);
        assertThat(air.transcript()).containsExactly("normal-call", "intermediate-ack", "cancel", "general-ack");
        assertThat(called.all(CallEvent.CallBegan.class)).isEmpty();
    }

    @Test
    void damagedShortDataIsAskedForAgain() {
        air.fading = (message, listener) ->
                Optional.of(new RadioEvent.Heard(message, air.keyings.size() == 1 ? Set.of(1) : Set.of()));
        Message data = request(Message.shortData(A, B, Bytes.ofLatin1("WATER RISING")), 3);
        assertThat(air.transcript()).containsExactly("short-data", "repeat-ack", "short-data", "general-ack");
        assertThat(called.events).containsExactly(new CallEvent.Received(data, Optional.of(OperatingMode.GENERAL_ACK)));
        assertThatThrownBy(() -> request(Message.shortData(A, B, Bytes.copyOf(new byte[24])), 1))
                .hasMessageContaining("(ND) must be 1 to 4");
    }

    @Test
    void onlyItsCallerClearsAGroupCall() {
        Air.Node<CallStation, CallEvent> third = station(air, C, CallParameters.SUGGESTED);
        caller.act((station, now) -> station.requestGroup(Message.of(OperatingMode.BROADCAST_CALL, A, GROUP), now));
        air.run(1);
        third.act(CallStation::clearDown);
        air.run(1);
        assertThat(called.events).endsWith(new CallEvent.CallBegan(A, OperatingMode.BROADCAST_CALL, false));
        caller.act(CallStation::clearDown);
        air.run(1);
        assertThat(air.transcript()).containsExactly("broadcast-call", "clear-down");
        assertThat(called.events).endsWith(new CallEvent.CallEnded(A, CallEvent.Ending.CLEARED));
    }

    @Test
    void aCallEndsOnSilenceOrAtItsLimitAndIsBusyTillThen() {
        Air.Node<CallStation, CallEvent> third = station(air, C, CallParameters.SUGGESTED);
        request(CALL, 1);
        third.act((station, now) -> station.request(Message.of(OperatingMode.NORMAL_CALL, C, B), now));
        caller.act((station, now) -> station.key(true, now));
        air.run(200);
        assertThat(air.transcript()).endsWith("busy-ack");
        assertThat(called.events).endsWith(new CallEvent.CallEnded(A, CallEvent.Ending.CARRIER_LOST));
        assertThat(caller.events).endsWith(new CallEvent.CallEnded(B, CallEvent.Ending.TIME_LIMIT));
    }

    @Test
    void anEmergencyTakesABusyChannelAndCyclesUntilItIsReset() {
        air.occupy(0, 5000);
        request(CALL, 1);
        request(Message.of(OperatingMode.EMERGENCY_CALL, A, B), 35);
        called.act((station, now) -> station.request(Message.of(OperatingMode.EMERGENCY_RESET, B, A), now));
        air.run(60);
        assertThat(air.keyings.get(0).start()).hasSeconds(1);
        assertThat(air.transcript())
                .containsExactly(
                        "emergency-call",
                        "emergency-ack",
                        "emergency-call",
                        "emergency-ack",
                        "emergency-reset",
                        "general-ack");
        assertThat(caller.events).startsWith(new CallEvent.Failed(CALL, CallEvent.Failure.CANCELLED));
        assertThat(caller.all(CallEvent.EmergencyMoved.class))
                .map(moved -> moved.phase().name())
                .containsExactly("CALLING", "TALKING", "LISTENING", "IDLE", "CALLING", "TALKING", "LISTENING", "RESET");
        assertThat(called.events).endsWith(new CallEvent.CallEnded(A, CallEvent.Ending.CLEARED));
    }

    @Test
    void anUnansweredEmergencyRunsNeTimes() {
        request(Message.of(OperatingMode.EMERGENCY_CALL, A, C), 100);
        assertThat(air.keyings).map(keying -> keying.start().toMillis()).containsExactly(0L, 20_805L, 41_611L);
        assertThat(caller.events).endsWith(new CallEvent.EmergencyMoved(CallEvent.EmergencyPhase.FINISHED));
    }

    @Test
    void theChannelChangesAfterTheAcknowledgement() {
        Message order = request(Message.of(OperatingMode.CHANGE_CHANNEL, A, B, CountedBlocks.ofData(Bytes.of(12))), 2);
        assertThat(called.events).endsWith(new CallEvent.ChangeChannel(order));
        assertThat(called.times).endsWith(air.keyings.get(1).end());
    }

    @Test
    void aDisabledMobileHeedsOnlyEnable() {
        request(Message.of(OperatingMode.MOBILE_DISABLE, A, B), 2);
        assertThat(called.machine.isReady()).isFalse();
        request(CALL, 3);
        assertThat(caller.events).endsWith(new CallEvent.Failed(CALL, CallEvent.Failure.NO_ANSWER));
        request(Message.of(OperatingMode.MOBILE_ENABLE, A, B), 2);
        assertThat(called.all(CallEvent.Enabled.class))
                .map(CallEvent.Enabled::enabled)
                .containsExactly(false, true);
    }

    @Test
    void anExternalCallIsAnsweredExternally() {
        Address abroad = Address.parse("15/0AB/456");
        station(air, abroad, CallParameters.SUGGESTED);
        request(Message.of(OperatingMode.NORMAL_CALL, A, abroad), 2);
        assertThat(caller.events).endsWith(new CallEvent.CallBegan(abroad, OperatingMode.NORMAL_CALL, true));
        assertThat(called.events).isEmpty();
    }

    private Message request(Message message, double seconds) {
        caller.act((station, now) -> station.request(message, now));
        air.run(seconds);
        return message;
    }

    private Air.Node<CallStation, CallEvent> station(Air channel, Address address, CallParameters parameters) {
        return channel.join(
                address,
                new CallStation(Identity.of(address, GROUP), parameters, any -> answer, new Random(address.unit())));
    }
}
