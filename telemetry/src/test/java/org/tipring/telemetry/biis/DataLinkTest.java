package org.tipring.telemetry.biis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.telemetry.biis.Air.A;
import static org.tipring.telemetry.biis.Air.B;
import static org.tipring.telemetry.biis.Air.C;
import static org.tipring.telemetry.biis.Air.GROUP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
import org.tipring.telemetry.biis.air.AirParameters;
import org.tipring.telemetry.biis.air.AnswerTimers;
import org.tipring.telemetry.biis.air.Coding;
import org.tipring.telemetry.biis.air.Identity;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;
import org.tipring.telemetry.biis.frame.Rejection;
import org.tipring.telemetry.biis.link.DataLink;
import org.tipring.telemetry.biis.link.GroupTransfer;
import org.tipring.telemetry.biis.link.LinkEvent;
import org.tipring.telemetry.biis.link.LinkParameters;

class DataLinkTest {
    private static final LinkEvent RELEASED = new LinkEvent.Disconnected(LinkEvent.Cause.RELEASED, List.of());

    private final Air air = new Air();
    private LinkParameters parameters = LinkParameters.SUGGESTED;

    @Test
    void aLinkIsSetUpUsedBothWaysAndReleased() {
        Air.Node<DataLink, LinkEvent> near = station(air, A);
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        List<Packet> packets = open(near, 2, 100);
        air.run(0.7);
        far.act((link, now) -> link.send(Packet.ofText("OK"), now));
        near.act(DataLink::disconnect);
        air.run(10);
        assertThat(air.transcript())
                .containsExactly(
                        "SABM P",
                        "UA F",
                        "I N(S)=0 N(R)=0, I P N(S)=1 N(R)=0",
                        "RR F N(R)=2, I P N(S)=0 N(R)=2",
                        "RR F N(R)=1, DISC P",
                        "UA F");
        assertThat(delivered(far)).isEqualTo(packets);
        assertThat(delivered(near)).containsExactly(Packet.ofText("OK"));
        assertThat(near.events).endsWith(RELEASED);
    }

    @Test
    void onlyWhatIsMissingIsRepeated() {
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        air.fading = (message, listener) -> {
            int number =
                    air.keyings.size() == 3 ? Frame.in(message).orElseThrow().get(ControlField.SEND_NUMBER) : -1;
            return Optional.of(new RadioEvent.Heard(message, number == 2 ? Set.of(3, 41) : Set.of()))
                    .filter(heard -> number != 1);
        };
        List<Packet> packets = open(station(air, A), 4, 2000);
        air.run(30);
        assertThat(air.transcript().subList(3, 6))
                .containsExactly("SREJ N(R)=2, REJ F N(R)=1", "I N(S)=1 N(R)=0, I P N(S)=2 N(R)=0", "RR F N(R)=4");
        assertThat(air.keyings.get(4).transmission().messages())
                .map(message -> message.body().size() - 1)
                .containsExactly(42, 2);
        assertThat(delivered(far)).isEqualTo(packets);
    }

    @Test
    void aLostAnswerIsRecoveredByAPollNotARepeat() {
        station(air, B);
        air.lose(1, message -> Frame.in(message).orElseThrow().type() == FrameType.RR);
        open(station(air, A), 1, 8);
        air.run(5);
        assertThat(air.transcript()).endsWith("I P N(S)=0 N(R)=0", "RR F N(R)=1", "RR P N(R)=0", "RR F N(R)=1");
    }

    @ParameterizedTest
    @CsvSource({"7, 64", "7, 20", "1, 64", "4, 32"})
    void fadingNeverLosesRepeatsOrReordersAPacket(int window, int blocks) {
        // With no integrity check, a block that was put in the wrong place would show.
        parameters = new LinkParameters(
                parameters.air(), parameters.timers(), 1, blocks, 100, window, parameters.tt(), parameters.t3(), false);
        for (int seed = 0; seed < 5; seed++) {
            Air channel = new Air();
            channel.fading = fades(new Random(seed), 0.15);
            Air.Node<DataLink, LinkEvent> near = station(channel, A);
            Air.Node<DataLink, LinkEvent> far = station(channel, B);
            open(near, 0, 0);
            channel.run(20);
            List<Packet> out = send(near, 30, 48 * blocks - seed);
            List<Packet> back = send(far, 20, 1 + 100 * seed);
            channel.run(2000);
            assertThat(delivered(far)).isEqualTo(out);
            assertThat(delivered(near)).isEqualTo(back);
            assertThat(near.all(LinkEvent.Confirmed.class))
                    .map(LinkEvent.Confirmed::packet)
                    .isEqualTo(out);
        }
    }

    @Test
    void aPeerThatRepeatsEverythingAfterAGapCausesNoDuplicates() {
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        inject(far, Frame.command(FrameType.SABM));
        for (String turn : List.of("123456", "0123456", "701")) {
            far.hear(new RadioEvent.Carrier(true));
            turn.chars()
                    .forEach(digit -> inject(
                            far,
                            Packet.of(Bytes.of(digit)).toFrame(false).with(ControlField.SEND_NUMBER, digit - '0')));
            far.hear(new RadioEvent.Carrier(false));
            air.run(1);
        }
        assertThat(delivered(far))
                .map(packet -> packet.bytes().toLatin1())
                .containsExactly("0123456701".split("(?<=.)", 10));
    }

    @Test
    void aBusyReceiverHoldsTheSenderBack() {
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        far.act((link, now) -> link.setBusy(true, now));
        List<Packet> packets = open(station(air, A), 9, 8);
        air.run(20);
        assertThat(delivered(far)).isEmpty();
        assertThat(air.transcript().subList(3, 20)).containsOnly("RNR F N(R)=0", "RR P N(R)=0");
        far.act((link, now) -> link.setBusy(false, now));
        air.run(10);
        assertThat(delivered(far)).isEqualTo(packets);
    }

    @Test
    void aSilentPeerIsResetAndThenGivenUpWithThePacketsHandedBack() {
        station(air, B);
        Air.Node<DataLink, LinkEvent> near = station(air, A);
        open(near, 0, 0);
        air.run(1);
        air.lose(Integer.MAX_VALUE, any -> true);
        List<Packet> packets = send(near, 9, 8);
        air.run(60);
        assertThat(near.events)
                .endsWith(
                        new LinkEvent.Reset(packets), new LinkEvent.Disconnected(LinkEvent.Cause.NO_ANSWER, List.of()));
        assertThat(air.transcript().subList(3, air.keyings.size()))
                .isEqualTo(Stream.concat(
                                Collections.nCopies(4, "RR P N(R)=0").stream(),
                                Collections.nCopies(5, "SABM P").stream())
                        .toList());
    }

    @Test
    void anUnwelcomeOrThirdStationIsRefused() {
        air.join(B, new DataLink(Identity.of(B), parameters, C::equals, new Random(1)));
        Air.Node<DataLink, LinkEvent> near = station(air, A);
        List<Packet> packets = open(near, 1, 8);
        air.run(2);
        assertThat(air.transcript()).containsExactly("SABM P", "DM F");
        assertThat(near.events).containsExactly(new LinkEvent.Disconnected(LinkEvent.Cause.REFUSED, packets));
    }

    @ParameterizedTest
    @EnumSource
    void anInvalidFrameIsRejectedAndTheLinkReset(Rejection why) {
        parameters = parameters.withLimits(2, 5, 7);
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        open(station(air, A), 0, 0);
        air.run(1);
        Frame bad = switch (why) {
            case UNDEFINED -> Frame.command(FrameType.UNDEFINED);
            case DATA_NOT_ALLOWED -> Frame.command(FrameType.RR).withData(Bits.marks(8));
            case TOO_LONG -> new Packet(Bits.marks(97), false).toFrame(false);
            case INVALID_NUMBER -> Frame.command(FrameType.RR).with(ControlField.RECEIVE_NUMBER, 3);
        };
        inject(far, bad);
        air.run(3);
        assertThat(air.transcript()).containsExactly("SABM P", "UA F", "FRMR", "SABM P", "UA F");
        Frame rejection =
                Frame.in(air.keyings.get(2).transmission().messages().get(0)).orElseThrow();
        assertThat(Rejection.of(rejection.get(ControlField.REASONS))).contains(why);
        assertThat(rejection.get(ControlField.REJECTED_CONT)).isEqualTo(bad.get(ControlField.CONT));
        assertThat(far.events).endsWith(new LinkEvent.Reset(List.of()), new LinkEvent.Connected(A, false));
    }

    @Test
    void theChannelIsGivenUpAfterTt() {
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        List<Packet> packets = open(station(air, A), 30, 3000);
        air.run(200);
        assertThat(delivered(far)).isEqualTo(packets);
        Duration taken = air.keyings.get(0).start();
        for (int index = 1; index < air.keyings.size(); index++) {
            Air.Keying keying = air.keyings.get(index);
            taken = keying.start().minus(air.keyings.get(index - 1).end()).toMillis() >= 215 ? keying.start() : taken;
            assertThat(keying.end().minus(taken)).isLessThan(Duration.ofMillis(30_500));
        }
    }

    @Test
    void aUiFrameIsPutTogetherFromItsCopiesAndDeliveredOnce() {
        parameters = parameters.withAir(AirParameters.SUGGESTED.withCycles(3, 1), AnswerTimers.SUGGESTED);
        Air.Node<DataLink, LinkEvent> near = station(air, A);
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        AtomicInteger copy = new AtomicInteger();
        air.fading = (message, listener) ->
                Optional.of(new RadioEvent.Heard(message, Set.of(1 + copy.getAndIncrement() % 2)));
        Packet packet = Packet.of(Bytes.ofLatin1("TO ALL UNITS"));
        near.act((link, now) -> link.sendUnnumbered(GROUP, packet, now));
        near.act((link, now) -> link.sendUnnumbered(GROUP, packet, now));
        air.run(5);
        assertThat(air.transcript()).containsExactly("UI, UI, UI", "UI, UI, UI");
        assertThat(far.events).hasSize(2).containsOnly(new LinkEvent.Unnumbered(A, GROUP, packet));
    }

    @Test
    void aGroupIsServedMemberByMember() {
        Air.Node<DataLink, LinkEvent> first = station(air, B);
        Air.Node<DataLink, LinkEvent> second = station(air, C);
        air.fading = (message, listener) -> Optional.of(new RadioEvent.Heard(message))
                .filter(heard -> !(listener.equals(C)
                        && air.keyings.size() == 5
                        && message.to().equals(GROUP)
                        && message.body().size() == 3));
        List<Packet> packets = List.of(Packet.ofText("ONE"), Packet.ofText("AND TWO"), Packet.ofText("3"));
        Air.Node<GroupTransfer, GroupTransfer.Outcome> sender =
                air.join(A, new GroupTransfer(A, GROUP, List.of(B, C), packets, parameters, new Random(1)));
        air.run(10);
        assertThat(air.transcript())
                .containsExactly(
                        "SGM P",
                        "UA F",
                        "SGM P",
                        "UA F",
                        "I N(S)=0 N(R)=0, I N(S)=1 N(R)=0, I N(S)=2 N(R)=0, RR P N(R)=0",
                        "RR F N(R)=3",
                        "RR P N(R)=0",
                        "REJ F N(R)=1",
                        "I N(S)=1 N(R)=0, I N(S)=2 N(R)=0, RR P N(R)=0",
                        "RR F N(R)=3",
                        "DISC P",
                        "UA F",
                        "DISC P",
                        "UA F");
        assertThat(List.of(delivered(first), delivered(second))).containsOnly(packets);
        assertThat(sender.events).containsExactly(new GroupTransfer.Outcome(List.of(B, C), List.of()));
    }

    @Test
    void aGroupSurvivesFadingAndAnAbsentMember() {
        parameters = parameters
                .withLimits(64, 20, 7)
                .withAir(
                        AirParameters.SUGGESTED.withCoding(Coding.FEC),
                        AnswerTimers.SUGGESTED.withAnswer(Duration.ofMillis(400)));
        Air.Node<DataLink, LinkEvent> first = station(air, B);
        Air.Node<DataLink, LinkEvent> second = station(air, C);
        air.fading = fades(new Random(1), 0.05);
        Address absent = A.withUnit(9);
        List<Packet> packets = packets(7, 3000);
        Air.Node<GroupTransfer, GroupTransfer.Outcome> sender =
                air.join(A, new GroupTransfer(A, GROUP, List.of(B, absent, C), packets, parameters, new Random(1)));
        air.run(1000);
        assertThat(List.of(delivered(first), delivered(second))).containsOnly(packets);
        assertThat(sender.events).containsExactly(new GroupTransfer.Outcome(List.of(B, C), List.of(absent)));
    }

    @Test
    void aMemberLeavesSilentlyAfterT3() {
        Air.Node<DataLink, LinkEvent> member = station(air, B);
        inject(member, Frame.command(FrameType.SGM).with(ControlField.NMG, 2));
        air.run(100);
        assertThat(air.transcript()).containsExactly("UA");
        assertThat(member.events).endsWith(new LinkEvent.Disconnected(LinkEvent.Cause.NO_ANSWER, List.of()));
        assertThat(member.times).endsWith(Duration.ofSeconds(60));
    }

    @Test
    void noFrameUpsetsAStation() {
        Random random = new Random(1);
        Air.Node<DataLink, LinkEvent> far = station(air, B);
        for (int round = 0; round < 3000; round++) {
            FrameType type = List.of(FrameType.values()).get(round % 2 == 0 ? random.nextInt(13) : random.nextInt(6));
            Codeword control = new Codeword(random.nextLong() >>> 16)
                    .with(9, 8, type.code() | (random.nextInt(256) & random.nextInt(128)));
            inject(far, new Frame(control, Collections.nCopies(random.nextInt(4) / 2, Codeword.ZERO)));
            send(far, far.machine.canSend() ? 1 : 0, 60);
            air.run(0.3);
        }
        far.act(DataLink::disconnect);
        air.run(600);
        assertThat(far.machine.wake(air.now).deadline()).isEmpty();
    }

    /** Spoils each block with a probability, and fills it with rubbish. */
    private static Air.Fading fades(Random random, double share) {
        return (message, listener) -> {
            Set<Integer> damaged = new HashSet<>();
            List<Codeword> body = new ArrayList<>(message.body());
            for (int index = 0; index < body.size(); index++) {
                if (random.nextDouble() < share) {
                    damaged.add(index);
                    body.set(index, new Codeword(random.nextLong() >>> 16));
                }
            }
            return Optional.of(new RadioEvent.Heard(
                            Message.of(message.mode(), message.from(), message.to(), body), damaged))
                    .filter(heard -> random.nextDouble() >= share);
        };
    }

    private static void inject(Air.Node<DataLink, LinkEvent> node, Frame frame) {
        node.hear(new RadioEvent.Heard(frame.with(ControlField.ADR, 1).toMessage(A, B)));
    }

    private static List<Packet> open(Air.Node<DataLink, LinkEvent> node, int count, int bits) {
        node.act((link, now) -> link.connect(B, now));
        return send(node, count, bits);
    }

    private static List<Packet> send(Air.Node<DataLink, LinkEvent> node, int count, int bits) {
        List<Packet> packets = packets(count, bits);
        packets.forEach(packet -> node.act((link, now) -> link.send(packet, now)));
        return packets;
    }

    private static List<Packet> packets(int count, int bits) {
        Random random = new Random(bits);
        return Stream.generate(() -> new Packet(Bits.of(bits, index -> random.nextBoolean()), false))
                .limit(count)
                .toList();
    }

    private static List<Packet> delivered(Air.Node<DataLink, LinkEvent> node) {
        return node.all(LinkEvent.Delivered.class).stream()
                .map(LinkEvent.Delivered::packet)
                .toList();
    }

    private Air.Node<DataLink, LinkEvent> station(Air channel, Address address) {
        return channel.join(
                address,
                new DataLink(Identity.of(address, GROUP), parameters, any -> true, new Random(address.unit())));
    }
}
