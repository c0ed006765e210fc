package org.tipring.exchange.phones;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Terms;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Carried;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.protocol2.Capabilities;
import org.tipring.sms.protocol2.Media;
import org.tipring.sms.protocol2.Protocol2Master;
import org.tipring.sms.protocol2.Protocol2Messages;
import org.tipring.sms.protocol2.Protocol2Slave;
import org.tipring.sms.protocol2.Response;
import org.tipring.sms.protocol2.Tag;
import org.tipring.sms.protocol2.TransferMessage;
import org.tipring.sms.tpdu.Status;

/** Protocol 2 (ES 201 912 clause 6.5). It has no commands and no call-back. */
record Protocol2Side() implements CentreSide {
    private static final Response NOT_ACTIVE = new Response(0x88);
    /** Added to the calling terminal's number to withhold the caller's (annex B.2.2.8). */
    private static final int PRIVATE = 0x10;

    @Override
    public String callerId(String centre, int subaddress, Subscriber.Delivery delivery) {
        return centre + Math.max(1, subaddress);
    }

    @Override
    public void answer(Visit visit, String suffix) {
        visit.connect(
                new Protocol2Slave(
                        message -> take(visit, message),
                        Optional.empty(),
                        visit.line().settings()),
                event -> {});
    }

    @Override
    public void deliver(Visit visit, Run run) {
        Feed<TransferMessage> feed = new Feed<>(visit, run, message -> parts(visit, message, Capabilities.DEFAULT));
        visit.connect(
                new Protocol2Master(
                        phone -> feed.carriedBy(message -> parts(visit, message, phone)),
                        visit.line().settings()),
                event -> {
                    if (event instanceof SessionEvent.Answered<TransferMessage, Response> answered) {
                        Response response = answered.answer();
                        feed.answered(
                                response.accepted()
                                        ? Feed.Verdict.TAKEN
                                        : response.equals(Response.MEMORY_FULL)
                                                ? Feed.Verdict.FULL
                                                : response.equals(Response.REJECT)
                                                        ? Feed.Verdict.NOT_NOW
                                                        : Feed.Verdict.NEVER,
                                response.describe());
                    } else if (event instanceof SessionEvent.Ended<TransferMessage, Response> ended) {
                        feed.ended(ended.cause());
                    }
                });
    }

    private static Carried<TransferMessage> parts(Visit visit, Message message, Capabilities phone) {
        ShortMessage shown = visit.asDelivered(message);
        return message.report()
                .map(report -> new Carried<>(
                        List.of(Protocol2Messages.statusReport(
                                shown.from().orElseThrow(),
                                report.reference(),
                                new Status(report.status()).outcome() == Status.Outcome.COMPLETED,
                                message.text(),
                                shown.requireTime())),
                        List.of()))
                .orElseGet(() -> Protocol2Messages.deliveries(shown, phone));
    }

    private static Pending<Response> take(Visit visit, TransferMessage message) {
        int terminal = message.octet(Tag.CALLING_TERMINAL).orElse(1);
        if (!visit.knowsCaller()) {
            return Pending.ready(NOT_ACTIVE);
        }
        // Any call from a telephone has its waiting messages tried again, which is all that word of free memory asks.
        CompletableFuture<Party> caller = visit.caller(OptionalInt.of(Math.min(9, terminal & 0x0F)));
        if (message.kind() == TransferMessage.Kind.TERMINAL_STATUS) {
            return visit.answer(caller, Response.CONFIRM, Protocol2Side::response);
        }
        Media media = message.octet(Tag.MEDIA).flatMap(Media::find).orElse(Media.SMS);
        // To take a message that is to be anonymous, or locked by a key, and then deliver it openly would betray it.
        if (message.kind() != TransferMessage.Kind.SUBMIT
                || (media != Media.SMS && media != Media.DATA)
                || (terminal & PRIVATE) != 0
                || !message.isOpenedBy(Set.of())) {
            return Pending.ready(Response.NOT_AVAILABLE);
        }
        ShortMessage read = Protocol2Messages.read(message, Optional.empty()).orElseThrow();
        if (read.to().isEmpty()) {
            return Pending.ready(Response.WRONG_PARAMETER);
        }
        try {
            Payload payload = Payload.of(read);
            Options options = read.options();
            return visit.answer(
                    caller.thenCompose(from -> visit.centre()
                            .submit(visit.offer(
                                    from,
                                    read.requireRecipient(),
                                    payload,
                                    options.reference(),
                                    options.reportWanted(),
                                    Terms.of(options.validity(), false)))),
                    Response.CONFIRM,
                    Protocol2Side::response);
        } catch (IllegalArgumentException tooManySegments) {
            return Pending.ready(Response.TOO_LONG);
        }
    }

    private static Response response(Refusal.Reason reason) {
        return switch (reason) {
            case BAD_ADDRESS, BAD_TIME, BAD_CONTENT -> Response.WRONG_PARAMETER;
            case BARRED -> NOT_ACTIVE;
            default -> Response.REJECT;
        };
    }
}
