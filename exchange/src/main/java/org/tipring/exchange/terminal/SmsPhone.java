package org.tipring.exchange.terminal;

import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Protocol;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.sms.Address;
import org.tipring.sms.china.ChinaMessages;
import org.tipring.sms.china.ChinaTerminal;
import org.tipring.sms.china.Download;
import org.tipring.sms.china.Handset;
import org.tipring.sms.china.Reply;
import org.tipring.sms.china.Uplink;
import org.tipring.sms.china.Upload;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.line.CentreNumber;
import org.tipring.sms.line.LineProtocol;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.Session;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Carried;
import org.tipring.sms.message.Joiner;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;
import org.tipring.sms.protocol1.Protocol1Receiver;
import org.tipring.sms.protocol1.Protocol1Sender;
import org.tipring.sms.protocol1.TpduInbox;
import org.tipring.sms.protocol2.Capabilities;
import org.tipring.sms.protocol2.Protocol2Master;
import org.tipring.sms.protocol2.Protocol2Messages;
import org.tipring.sms.protocol2.Protocol2Slave;
import org.tipring.sms.protocol2.Response;
import org.tipring.sms.protocol2.Tag;
import org.tipring.sms.protocol2.TransferMessage;
import org.tipring.sms.tpdu.Deliver;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.Status;
import org.tipring.sms.tpdu.StatusReport;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;

/** An SMS telephone in software. It is given its calls, and tells its listener on their threads. */
public final class SmsPhone {
    private static final Duration BEFORE_CALLING_BACK = Duration.ofSeconds(1);
    private static final Capabilities ABLE = new Capabilities(
            Set.of(Capabilities.Feature.values()), Capabilities.DEFAULT.maxLength(), Capabilities.UNKNOWN, "en");

    /** Is shown what comes. */
    public interface Listener {
        /** Tells whether there was room for it. */
        boolean message(ShortMessage message);

        /** Takes a status report, with the reference that the message was sent with. */
        void report(int reference, String recipient, Status.Outcome outcome, String detail);
    }

    private final Joiner joiner = new Joiner(1024);
    private final LineProtocol protocol;
    private final CentreNumber centre;
    private final Function<String, AudioCall> dialler;
    private final Listener listener;
    private final AtomicReference<CompletableFuture<?>> line =
            new AtomicReference<>(CompletableFuture.completedFuture(true));

    /** {@code dialler} returns a call to a number, not yet placed. */
    public SmsPhone(
            LineProtocol protocol, CentreNumber centre, Function<String, AudioCall> dialler, Listener listener) {
        this.protocol = protocol;
        this.centre = centre;
        this.dialler = dialler;
        this.listener = listener;
    }

    /**
     * Calls the centre and submits. It completes with what the protocol could not carry, or fails with the reason. With no
     * message it only makes itself known, which tells the centre its protocol.
     */
    public CompletableFuture<List<String>> send(Optional<ShortMessage> message) {
        LineSettings settings = LineSettings.DEFAULT;
        if (protocol == LineProtocol.ONE) {
            List<Bytes> tpdus = message.stream()
                    .flatMap(one -> TpduMessages.submits(one, Splitter.NO_SHIFT_TABLES).stream())
                    .map(Tpdu::encode)
                    .toList();
            return call(
                    centre.toSubmit(),
                    Protocol1Sender.calling(Outbox.of(tpdus), settings),
                    new Carried<>(tpdus, List.of()),
                    answer -> answer.failure().map(FailureCause::describe));
        }
        if (protocol == LineProtocol.TWO) {
            Party self = new Party(Address.of(""), OptionalInt.of(centre.subaddress()));
            Carried<TransferMessage> parts = message.map(one -> Protocol2Messages.submits(
                            new ShortMessage(Optional.of(self), one.to(), one.content(), one.time(), one.options()),
                            ABLE))
                    .orElseGet(() ->
                            new Carried<>(List.of(Protocol2Messages.memoryAvailable(centre.subaddress())), List.of()));
            return call(
                    centre.digits(),
                    new Protocol2Master(slave -> Outbox.of(parts.parts()), settings),
                    parts,
                    answer -> Optional.of(answer)
                            .filter(response -> !response.accepted())
                            .map(Response::describe));
        }
        Carried<Upload> uploads =
                message.map(ChinaMessages::uploads).orElseGet(() -> new Carried<>(List.of(), List.of()));
        // The centre's QUERY is answered first, and then each upload.
        return call(
                centre.digits(),
                new ChinaTerminal(handset(uploads.parts()), Uplink.FSK, settings),
                new Carried<>(Collections.nCopies(uploads.parts().size() + 1, ""), uploads.losses()),
                answer -> Optional.empty());
    }

    /** Takes a call, on its own thread. */
    public void incoming(Call call) {
        String callerId = call.info().caller().number();
        CentreNumber.State state =
                Objects.requireNonNull(line.get()).isDone() ? CentreNumber.State.IDLE : CentreNumber.State.BUSY;
        CentreNumber.Action action = switch (protocol) {
            case ONE -> centre.underProtocol1(callerId, state);
            case TWO -> centre.underProtocol2(callerId, state);
            case CHINESE -> centre.underChineseProtocol(callerId, state);
        };
        if (action == CentreNumber.Action.ANSWER) {
            CompletableFuture<Release> over = new CompletableFuture<>();
            line.set(over);
            call.onEnd(over::complete);
            ((AudioCall) call).connect(receiver(), List.of(FskBand.MAIN), event -> {});
            return;
        }
        call.hangUp((state == CentreNumber.State.BUSY ? Release.Cause.BUSY : Release.Cause.NO_ANSWER)
                .because("not answered"));
        if (action == CentreNumber.Action.CALL_BACK || action == CentreNumber.Action.CALL_BACK_LATER) {
            call.loop()
                    .schedule(
                            BEFORE_CALLING_BACK,
                            () -> Stages.whenDone(
                                    call(
                                            centre.toCollect(callerId),
                                            Protocol1Receiver.collecting(
                                                    TpduInbox.ofPhone(this::takeTpdu), LineSettings.DEFAULT),
                                            new Carried<>(List.of(), List.of()),
                                            answer -> Optional.empty()),
                                    collected -> {},
                                    failure -> {}));
        }
    }

    /** Completes when the line is free of all that has begun so far. */
    public CompletableFuture<?> idle() {
        return Objects.requireNonNull(line.get()).handle((result, failure) -> true);
    }

    private Protocol<LineEvent, LineAction, ?> receiver() {
        return switch (protocol) {
            case ONE -> Protocol1Receiver.answering(TpduInbox.ofPhone(this::takeTpdu), LineSettings.DEFAULT);
            case TWO -> new Protocol2Slave(this::takeTransfer, Optional.of(ABLE), LineSettings.DEFAULT);
            case CHINESE -> new ChinaTerminal(handset(List.of()), Uplink.FSK, LineSettings.DEFAULT);
        };
    }

    /** There is one line, so a call waits for the one before. */
    private <M, R> CompletableFuture<List<String>> call(
            String number, Session<M, R> session, Carried<?> parts, Function<R, Optional<String>> refusal) {
        CompletableFuture<List<String>> result = new CompletableFuture<>();
        CompletableFuture<?> before =
                Objects.requireNonNull(line.getAndSet(result)).handle((done, failure) -> true);
        Stages.whenDone(
                before.thenApply(free -> dialler.apply(number)),
                call -> call.loop().execute(() -> {
                    List<Optional<String>> answers = new ArrayList<>();
                    call.connect(session, List.of(FskBand.MAIN), event -> {
                        if (event instanceof SessionEvent.Answered<M, R> answered) {
                            answers.add(refusal.apply(answered.answer()));
                        }
                    });
                    call.onEnd(why -> {
                        Optional<String> refused =
                                answers.stream().flatMap(Optional::stream).findFirst();
                        if (refused.isEmpty()
                                && call.isAnswered()
                                && answers.size() >= parts.parts().size()) {
                            result.complete(parts.losses());
                        } else {
                            result.completeExceptionally(new IOException(refused.map("the centre refused it: "::concat)
                                    .orElse("the call ended too soon: " + why.reason())));
                        }
                    });
                }),
                result::completeExceptionally);
        return result;
    }

    private synchronized Pending<Optional<FailureCause>> takeTpdu(Tpdu tpdu) {
        if (tpdu instanceof Deliver deliver && deliver.protocol().equals(ProtocolId.SILENT)) {
            // TS 23.040 clause 9.2.3.9: acknowledged, even when the memory is full, and never shown.
            return Pending.ready(Optional.empty());
        }
        if (tpdu instanceof StatusReport report) {
            listener.report(
                    report.reference(),
                    report.recipient().toString(),
                    report.status().outcome(),
                    report.status().describe());
        }
        boolean single =
                tpdu.userData().flatMap(data -> data.find(Concatenation.class)).isEmpty();
        // The parts before the last have been taken already, so only a message in one piece can be refused.
        boolean room = joiner.add(tpdu).stream().allMatch(joined -> listener.message(joined.message())) || !single;
        return Pending.ready(room ? Optional.empty() : Optional.of(FailureCause.STORAGE_FULL));
    }

    private Pending<Response> takeTransfer(TransferMessage transfer) {
        if (transfer.kind() == TransferMessage.Kind.STATUS_REPORT) {
            Bytes notify = transfer.find(Tag.NOTIFY).orElseThrow();
            listener.report(
                    notify.get(1) | notify.get(2) << 8,
                    transfer.find(Tag.CALLING_NUMBER).map(Bytes::toLatin1).orElse(""),
                    notify.get(0) == 0 ? Status.Outcome.COMPLETED : Status.Outcome.FAILED,
                    notify.get(0) == 0 ? "delivered" : "not delivered");
        }
        return Pending.ready(
                Protocol2Messages.read(transfer, Optional.of(OffsetDateTime.now(ZoneId.systemDefault())))
                                .map(listener::message)
                                .orElse(true)
                        ? Response.CONFIRM
                        : Response.MEMORY_FULL);
    }

    private Handset handset(List<Upload> uploads) {
        return new Handset(uploads, this::takeDownload, shown -> Pending.ready(Bytes.EMPTY));
    }

    private Pending<Reply> takeDownload(Download download) {
        try {
            return Pending.ready(
                    ChinaMessages.read(download).map(listener::message).orElse(true) ? Reply.DONE : Reply.STORE_FULL);
        } catch (MalformedException unreadable) {
            return Pending.ready(Reply.FAILED);
        }
    }
}
