package org.tipring.telemetry.biis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.telemetry.biis.Air.A;
import static org.tipring.telemetry.biis.Air.B;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.Bits;
import org.tipring.modem.FskMode;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.ffsk.Ffsk;
import org.tipring.modem.ffsk.FfskReceiver;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.modem.line.Transmitter;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;
import org.tipring.telemetry.biis.air.BlockReader;
import org.tipring.telemetry.biis.air.Coding;
import org.tipring.telemetry.biis.air.Identity;
import org.tipring.telemetry.biis.air.Radio;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.air.Reception;
import org.tipring.telemetry.biis.air.Transmission;
import org.tipring.telemetry.biis.call.CallEvent;
import org.tipring.telemetry.biis.call.CallParameters;
import org.tipring.telemetry.biis.call.CallStation;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;
import org.tipring.telemetry.biis.link.DataLink;
import org.tipring.telemetry.biis.link.LinkEvent;
import org.tipring.telemetry.biis.link.LinkParameters;

/** Messages and procedures through the modem. */
class OnTheAirTest {
    private static final Message CALL = Message.of(OperatingMode.NORMAL_CALL, A, B);
    private static final Duration LET = Duration.ofMillis(50);

    @ParameterizedTest
    @CsvSource({"PLAIN, 0", "FEC, -1"})
    void nineCallsInTenAreHeardInAsMuchNoiseAsSignal(Coding coding, double snrDb) throws MalformedException {
        float[] clean = sound(coding, CALL);
        List<RadioEvent.Heard> heard = new ArrayList<>();
        for (int seed = 0; seed < 100; seed++) {
            heard.addAll(hear(SimulatedLine.carry(LineModel.CLEAN.withNoiseDbm0(-10 - snrDb), seed, clean)));
        }
        assertThat(heard).hasSizeBetween(90, 100).containsOnly(new RadioEvent.Heard(CALL));
    }

    @ParameterizedTest
    @EnumSource
    void messagesOfEveryShapeFollowEachOtherWithNoGap(Coding coding) throws MalformedException {
        Message[] messages = {
            CALL,
            Message.of(OperatingMode.CHANGE_CHANNEL, A, B),
            Message.of(OperatingMode.CHANGE_CHANNEL, A, B, CountedBlocks.ofData(Bytes.of(7))),
            Frame.response(FrameType.SREJ).wanting(Set.of(1), false).toMessage(A, B),
            Frame.response(FrameType.SREJ).wanting(Set.of(40), true).toMessage(A, B),
            Message.of(OperatingMode.CUSTOM_1, A, B, List.of(Codeword.ZERO)),
            Message.telephoneCall(A, new Address(1, 2, 3), "0123456789012345"),
            Packet.of(Bytes.fromHex("AAAAB433 55554BCC".repeat(48)))
                    .toFrame(false)
                    .toMessage(A, new Address(1, 2, 3)),
            CALL
        };
        assertThat(hear(sound(coding, messages))).map(RadioEvent.Heard::message).containsExactly(messages);
    }

    @Test
    void aFadeSpoilsOnlyItsOwnBlocks() throws MalformedException {
        float[] samples = sound(Coding.PLAIN, longMessage());
        Arrays.fill(samples, blockStart(5) + 100, blockStart(7) + 200, 0);
        assertThat(hear(SimulatedLine.carry(LineModel.CLEAN.withNoiseDbm0(-25), 1, samples)))
                .singleElement()
                .satisfies(heard -> assertThat(heard.damaged()).containsExactlyInAnyOrder(4, 5, 6));
    }

    @Test
    void aMessageThatBreaksOffDoesNotHideTheNext() throws MalformedException {
        float[] call = sound(Coding.PLAIN, CALL);
        float[] samples = Arrays.copyOf(sound(Coding.PLAIN, longMessage()), blockStart(4) + call.length);
        System.arraycopy(call, 0, samples, blockStart(4), call.length);
        List<RadioEvent.Heard> heard = hear(samples);
        assertThat(heard).hasSize(2).endsWith(new RadioEvent.Heard(CALL));
        assertThat(heard.get(0).damaged()).hasSize(18).contains(3, 20);
    }

    @Test
    void neitherHumNorASampleThatIsNoNumberLeavesTheReceiverDeaf() throws MalformedException {
        float[] samples = sound(Coding.PLAIN, CALL, CALL, CALL);
        for (int index = 0; index < samples.length; index++) {
            samples[index] += (float) (0.2 + 0.4 * Math.sin(index * Sampling.radiansPerSample(50)));
        }
        samples[blockStart(0) + 100] = Float.NaN;
        assertThat(hear(samples)).map(RadioEvent.Heard::message).containsExactly(CALL, CALL);
    }

    @Test
    void aRecordingCutAnywhereGivesNoWrongMessage() throws MalformedException {
        float[] samples = sound(Coding.PLAIN, CALL);
        for (int length = 0; length < samples.length; length += 7) {
            List<Reception> receptions = receive(Arrays.copyOf(samples, length));
            for (Reception reception : receptions) {
                assertThat(reception.blocks().get(0).codeword().stream()).isSubsetOf(CALL.blocks());
            }
        }
        assertThat(hear(samples)).hasSize(1);
    }

    @Test
    void noiseAndOtherModemsGiveNothing() {
        Random random = new Random(1);
        List<Signal> others = FskMode.standard().stream()
                .<Signal>map(mode ->
                        new Signal.Fsk(mode, Bits.of((int) (mode.baud() * 10), index -> random.nextBoolean()), -10))
                .toList();
        assertThat(receive(Transmitter.render(others))).isEmpty();
        assertThat(receive(SimulatedLine.carry(LineModel.CLEAN.withNoiseDbm0(-10), 1, new float[120 * Sampling.RATE])))
                .isEmpty();
    }

    @Test
    void twoRadiosMoveDataThroughFades() {
        LinkParameters parameters = LinkParameters.SUGGESTED.withLimits(64, 8, 7);
        DataLink caller = new DataLink(Identity.of(A), parameters, any -> false, new Random(1));
        List<LinkEvent> callerEvents = new ArrayList<>();
        List<LinkEvent> calledEvents = new ArrayList<>();
        Radio<LinkEvent> near = new Radio<>(caller, -10, -16, callerEvents::add);
        Radio<LinkEvent> far = new Radio<>(
                new DataLink(Identity.of(B), parameters, A::equals, new Random(2)), -10, -16, calledEvents::add);
        Random random = new Random(3);
        List<Packet> packets = Stream.generate(() -> new Packet(Bits.of(1500, index -> random.nextBoolean()), false))
                .limit(10)
                .toList();
        near.act(now -> caller.connect(B, now));
        packets.forEach(packet -> near.act(now -> caller.send(packet, now)));
        near.act(caller::disconnect);
        converse(near, far, 60, 0.004);
        assertThat(calledEvents)
                .filteredOn(LinkEvent.Delivered.class::isInstance)
                .map(event -> ((LinkEvent.Delivered) event).packet())
                .isEqualTo(packets);
        assertThat(callerEvents).endsWith(new LinkEvent.Disconnected(LinkEvent.Cause.RELEASED, List.of()));
    }

    @Test
    void twoRadiosSetUpACallWithinTheSuggestedTimers() {
        CallParameters parameters = CallParameters.SUGGESTED;
        CallStation caller =
                new CallStation(Identity.of(A), parameters, any -> OperatingMode.REJECT_ACK, new Random(1));
        CallStation called =
                new CallStation(Identity.of(B), parameters, any -> OperatingMode.GENERAL_ACK, new Random(2));
        List<CallEvent> events = new ArrayList<>();
        Radio<CallEvent> near = new Radio<>(caller, -10, -16, events::add);
        near.act(now -> caller.request(CALL, now));
        converse(near, new Radio<>(called, -10, -16, event -> {}), 0.7, 0);
        assertThat(events)
                .containsExactly(
                        new CallEvent.Answered(CALL, OperatingMode.GENERAL_ACK),
                        new CallEvent.CallBegan(B, OperatingMode.NORMAL_CALL, true));
    }

    /** Joins two radios at 12 dB SNR, and loses a share of the 10 ms stretches. */
    private static void converse(Radio<?> near, Radio<?> far, double seconds, double fades) {
        SimulatedLine line = new SimulatedLine(LineModel.CLEAN.withNoiseDbm0(-22), 1);
        Random random = new Random(4);
        float[] block = new float[80];
        for (int count = 0; count < 200 * seconds; count++) {
            (count % 2 == 0 ? near : far).speak(block, 0, block.length);
            if (random.nextDouble() < fades) {
                Arrays.fill(block, 0);
            }
            line.process(block, 0, block.length);
            (count % 2 == 0 ? far : near).hear(block, 0, block.length);
        }
    }

    private static Message longMessage() {
        return new Packet(Bits.alternating(20 * 48), false).toFrame(false).toMessage(A, B);
    }

    private static int blockStart(int index) {
        return (int) (Sampling.samples(LET) + Ffsk.samples(32 + 64 * index));
    }

    private static float[] sound(Coding coding, Message... messages) {
        return Transmitter.render(new Transmission(List.of(messages), coding, LET).signals(-10));
    }

    private static List<Reception> receive(float[] samples) {
        List<Reception> receptions = new ArrayList<>();
        FfskReceiver receiver =
                new FfskReceiver(SyncWord.standard(), new BlockReader(BlockReader.Purpose.STATION, receptions::add));
        receiver.accept(samples);
        receiver.finish();
        return receptions;
    }

    private static List<RadioEvent.Heard> hear(float[] samples) throws MalformedException {
        List<RadioEvent.Heard> heard = new ArrayList<>();
        for (Reception reception : receive(samples)) {
            heard.add(reception.message());
        }
        return heard;
    }
}
