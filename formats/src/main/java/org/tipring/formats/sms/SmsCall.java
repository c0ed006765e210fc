package org.tipring.formats.sms;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.SampleBuffer;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedCall;
import org.tipring.sms.china.ChinaCentre;
import org.tipring.sms.china.ChinaMessages;
import org.tipring.sms.china.ChinaTerminal;
import org.tipring.sms.china.Download;
import org.tipring.sms.china.Handset;
import org.tipring.sms.china.Reply;
import org.tipring.sms.china.Script;
import org.tipring.sms.china.Scripts;
import org.tipring.sms.china.Uplink;
import org.tipring.sms.china.Upload;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.Session;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Carried;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.protocol1.Protocol1Receiver;
import org.tipring.sms.protocol1.Protocol1Sender;
import org.tipring.sms.protocol1.TpduInbox;
import org.tipring.sms.protocol2.Capabilities;
import org.tipring.sms.protocol2.Protocol2Master;
import org.tipring.sms.protocol2.Protocol2Messages;
import org.tipring.sms.protocol2.Protocol2Slave;
import org.tipring.sms.protocol2.Response;
import org.tipring.sms.protocol2.TransferMessage;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.Tpdu;

/**
 * Both ends of a call that carries one message, each accepting what it is sent.
 *
 * @param losses what the protocol cannot carry
 */
public record SmsCall<M, R>(Session<M, R> phone, Session<M, R> centre, List<String> losses) {
    private static final Duration LONGEST = Duration.ofMinutes(20);

    /** A call as it went, with the telephone on the first channel. */
    public record Recording(Sound sound, List<Frame> frames, Ending ending) {}

    public static SmsCall<?, ?> protocol1(
            List<Tpdu> tpdus, boolean delivery, OffsetDateTime time, LineSettings settings) {
        Inbox<Tpdu, Optional<FailureCause>> accepting = tpdu -> Pending.ready(Optional.empty());
        Protocol1Sender sender = Protocol1Sender.calling(
                Outbox.of(tpdus.stream().map(Tpdu::encode).toList()), settings);
        return delivery
                ? new SmsCall<>(Protocol1Receiver.answering(TpduInbox.ofPhone(accepting), settings), sender, List.of())
                : new SmsCall<>(
                        sender,
                        Protocol1Receiver.answering(TpduInbox.ofCentre(accepting, () -> time), settings),
                        List.of());
    }

    public static SmsCall<?, ?> protocol2(ShortMessage message, boolean delivery, LineSettings settings) {
        Capabilities able = new Capabilities(
                Set.of(Capabilities.Feature.values()), Capabilities.DEFAULT.maxLength(), Capabilities.UNKNOWN, "en");
        Carried<TransferMessage> carried =
                delivery ? Protocol2Messages.deliveries(message, able) : Protocol2Messages.submits(message, able);
        Protocol2Master master = new Protocol2Master(slave -> Outbox.of(carried.parts()), settings);
        Protocol2Slave slave = new Protocol2Slave(
                any -> Pending.ready(Response.CONFIRM), delivery ? Optional.of(able) : Optional.empty(), settings);
        return delivery
                ? new SmsCall<>(slave, master, carried.losses())
                : new SmsCall<>(master, slave, carried.losses());
    }

    public static SmsCall<?, ?> china(ShortMessage message, boolean delivery, Uplink uplink, LineSettings settings) {
        Carried<Download> down = delivery ? ChinaMessages.downloads(message) : new Carried<>(List.of(), List.of());
        Carried<Upload> up = delivery ? new Carried<>(List.of(), List.of()) : ChinaMessages.uploads(message);
        Script script = delivery
                ? Scripts.downloading(down.parts())
                : Scripts.answering(any -> Pending.ready(true), service -> Scripts.downloading(List.of()));
        Handset handset =
                new Handset(up.parts(), any -> Pending.ready(Reply.DONE), shown -> Pending.ready(Bytes.EMPTY));
        return new SmsCall<>(
                new ChinaTerminal(handset, uplink, settings),
                new ChinaCentre(script, settings),
                delivery ? down.losses() : up.losses());
    }

    /** Runs it on a perfect line. */
    public Recording record(UnaryOperator<float[]> impairment) {
        SampleBuffer fromPhone = new SampleBuffer();
        SampleBuffer fromCentre = new SampleBuffer();
        List<SessionEvent<M, R>> events = new SimulatedCall<>(centre, phone, CallModel.over(LineModel.CLEAN), 0)
                .run(LONGEST, (centreSamples, phoneSamples) -> {
                    fromCentre.accept(centreSamples);
                    fromPhone.accept(phoneSamples);
                })
                .exchangeEvents();
        List<Frame> frames = new ArrayList<>();
        Ending ending = Ending.TOO_LONG;
        for (SessionEvent<M, R> event : events) {
            if (event instanceof SessionEvent.Traffic<M, R> traffic) {
                frames.add(traffic.frame());
            } else if (event instanceof SessionEvent.Ended<M, R> ended) {
                ending = ended.cause();
            }
        }
        return new Recording(
                Sound.of(List.of(impairment.apply(fromPhone.toArray()), impairment.apply(fromCentre.toArray()))),
                frames,
                ending);
    }
}
