package org.tipring.sms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.sms.Line.SETTINGS;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.sms.china.ChinaCentre;
import org.tipring.sms.china.ChinaMessages;
import org.tipring.sms.china.ChinaTerminal;
import org.tipring.sms.china.Download;
import org.tipring.sms.china.Handset;
import org.tipring.sms.china.Order;
import org.tipring.sms.china.Reply;
import org.tipring.sms.china.Script;
import org.tipring.sms.china.Scripts;
import org.tipring.sms.china.Uplink;
import org.tipring.sms.china.Upload;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;
import org.tipring.sms.protocol1.Acknowledgement;
import org.tipring.sms.protocol1.Protocol1Receiver;
import org.tipring.sms.protocol1.Protocol1Sender;
import org.tipring.sms.protocol2.Capabilities;
import org.tipring.sms.protocol2.Protocol2Master;
import org.tipring.sms.protocol2.Protocol2Messages;
import org.tipring.sms.protocol2.Protocol2Slave;
import org.tipring.sms.protocol2.Response;
import org.tipring.sms.protocol2.TransferMessage;
import org.tipring.sms.tpdu.DeliverReport;

/**
 * Seeded calls with noise, lost packets, delay and echo. Run it with {@code -Dcalls=1000} for the figures in docs/sms.md.
 */
class BadLinesTest {
    private static final int CALLS = Integer.getInteger("calls", 40);
    private static final OffsetDateTime NOW = OffsetDateTime.parse("2026-03-15T10:20:00Z");

    enum Variant {
        PROTOCOL_1,
        PROTOCOL_2,
        CHINA_FSK,
        CHINA_DTMF
    }

    /** Each list holds messages as their protocol encodes them. */
    private record Outcome(List<Bytes> sent, List<Bytes> stored, List<Bytes> acknowledged) {}

    @ParameterizedTest
    @EnumSource(Variant.class)
    void nothingAcknowledgedIsLostNothingIsAlteredAndEveryCallEnds(Variant variant) {
        List<Outcome> outcomes = IntStream.range(0, CALLS)
                .parallel()
                .mapToObj(seed -> call(variant, seed))
                .toList();
        for (Outcome outcome : outcomes) {
            assertThat(outcome.stored())
                    .as("call %d", outcomes.indexOf(outcome))
                    .isSubsetOf(outcome.sent());
            assertThat(outcome.acknowledged())
                    .as("call %d", outcomes.indexOf(outcome))
                    .isSubsetOf(outcome.stored());
        }
        long completed = outcomes.stream()
                .filter(outcome -> outcome.acknowledged().equals(outcome.sent()))
                .count();
        long repeated = outcomes.stream()
                .filter(outcome ->
                        Set.copyOf(outcome.stored()).size() < outcome.stored().size())
                .count();
        System.out.println(variant + ": " + completed + " of " + CALLS + " calls completed, " + repeated
                + " stored a message twice");
        assertThat(completed).isGreaterThan(CALLS * 6L / 10);
    }

    private static Outcome call(Variant variant, int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Duration delay = Duration.ofMillis(random.nextInt(151));
        double lossDb = 8 * random.nextDouble();
        double snrDb = 8 + 22 * random.nextDouble();
        CallModel line = CallModel.over(LineModel.CLEAN
                        .withLossDb(lossDb)
                        .withDelay(delay)
                        .withNoiseDbm0(SETTINGS.levelDbm0() - lossDb - snrDb))
                .withTalkerEcho(
                        new LineModel.Echo(random.nextBoolean() ? Duration.ofMillis(2) : delay.multipliedBy(2), 15))
                .withPacketLoss(0.01 * random.nextDouble());
        int longest = variant == Variant.CHINA_DTMF ? 30 : 130;
        List<ShortMessage> messages = IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(index -> index
                        + Bytes.of(random.ints(1 + random.nextInt(longest), 'a', 'z' + 1)
                                        .toArray())
                                .toLatin1())
                .map(text -> ShortMessage.to(Address.of("01632960123"), Content.of(text))
                        .accepted(Optional.of(Party.of(Address.of("5550100"))), NOW))
                .toList();
        boolean submit = seed % 2 == 0;
        return switch (variant) {
            case PROTOCOL_1 -> protocol1(messages, submit, line, seed);
            case PROTOCOL_2 -> protocol2(messages, submit, line, seed);
            case CHINA_FSK -> china(messages, submit, Uplink.FSK, line, seed);
            case CHINA_DTMF -> china(messages, submit, Uplink.DTMF, line, seed);
        };
    }

    private static Outcome protocol1(List<ShortMessage> messages, boolean submit, CallModel line, int seed) {
        List<Bytes> sent = messages.stream()
                .map(message -> (submit
                                ? TpduMessages.submits(message, Splitter.NO_SHIFT_TABLES)
                                : TpduMessages.delivers(message, Splitter.NO_SHIFT_TABLES))
                        .get(0)
                        .encode())
                .toList();
        List<Bytes> stored = new ArrayList<>();
        Inbox<Bytes, Acknowledgement> inbox = storing(stored, tpdu -> tpdu, Acknowledgement.of(DeliverReport.ACCEPTED));
        var call = Line.call(
                Protocol1Sender.calling(Outbox.of(sent), SETTINGS),
                Protocol1Receiver.answering(inbox, SETTINGS),
                line,
                seed);
        return new Outcome(
                sent,
                stored,
                call.first().answered().stream()
                        .map(SessionEvent.Answered::message)
                        .toList());
    }

    private static Outcome protocol2(List<ShortMessage> messages, boolean submit, CallModel line, int seed) {
        Capabilities phone = new Capabilities(Set.of(Capabilities.Feature.SEVERAL_MESSAGES), 640, 100, "es");
        List<TransferMessage> sent = messages.stream()
                .map(message -> (submit
                                ? Protocol2Messages.submits(message, phone)
                                : Protocol2Messages.deliveries(message, phone))
                        .parts()
                        .get(0))
                .toList();
        List<Bytes> stored = new ArrayList<>();
        var slave = new Protocol2Slave(
                storing(stored, TransferMessage::encode, Response.CONFIRM),
                submit ? Optional.empty() : Optional.of(phone),
                SETTINGS);
        var call = Line.call(new Protocol2Master(known -> Outbox.of(sent), SETTINGS), slave, line, seed);
        return new Outcome(
                sent.stream().map(TransferMessage::encode).toList(),
                stored,
                call.first().answered().stream()
                        .map(answered -> answered.message().encode())
                        .toList());
    }

    private static Outcome china(List<ShortMessage> messages, boolean submit, Uplink uplink, CallModel line, int seed) {
        List<Upload> uploads = messages.stream()
                .filter(message -> submit)
                .map(message -> ChinaMessages.uploads(message).parts().get(0))
                .toList();
        List<Download> downloads = messages.stream()
                .map(message -> ChinaMessages.downloads(message).parts().get(0))
                .toList();
        List<Bytes> stored = new ArrayList<>();
        Script script = submit
                ? Scripts.answering(storing(stored, Upload::encode, true), service -> Scripts.downloading(List.of()))
                : Scripts.downloading(downloads);
        Handset handset = new Handset(
                uploads, storing(stored, Download::encode, Reply.DONE), shown -> Pending.ready(Bytes.EMPTY));
        var call =
                Line.call(new ChinaCentre(script, SETTINGS), new ChinaTerminal(handset, uplink, SETTINGS), line, seed);
        if (submit) {
            Stream<Bytes> confirmed = call.second().answered().stream()
                    .filter(answered -> answered.message() instanceof Order.Fetch)
                    .map(answered -> answered.answer().data());
            return new Outcome(
                    uploads.stream().map(Upload::encode).toList(),
                    stored,
                    confirmed.filter(data -> !data.isEmpty()).toList());
        }
        return new Outcome(
                downloads.stream().map(Download::encode).toList(),
                stored,
                call.first().answered().stream()
                        .map(answered -> answered.message().encode())
                        .toList());
    }

    private static <M, R> Inbox<M, R> storing(List<Bytes> stored, Function<M, Bytes> encoder, R answer) {
        return message -> {
            stored.add(encoder.apply(message));
            return Line.after(20, answer);
        };
    }
}
