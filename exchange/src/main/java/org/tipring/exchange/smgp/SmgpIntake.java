package org.tipring.exchange.smgp;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Numbering;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Tariff;
import org.tipring.exchange.messages.Terms;
import org.tipring.exchange.messages.Ticket;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.Forward;
import org.tipring.gateway.smgp.Hop;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.Trailer;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.sms.Address;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.transport.gateway.SmgpSession;

/** Makes offers of what comes in submit, deliver and forward. */
record SmgpIntake(Centre centre, Menus menus, MessageIds ids) {
    /** How long goods wait for a user who is in the menus, before they go as a message instead (clause 5.3.4.3.2). */
    private static final Duration ONLINE = Duration.ofSeconds(30);

    private static final Pattern DESTINATION = Pattern.compile("(\\+?\\d{1,20})(?:\\*(\\d))?");

    /** Takes the id that another gateway has given it, if it was forwarded. */
    CompletableFuture<Acknowledgement> submit(Style style, boolean trusted, Submit submit, Optional<MessageId> given) {
        int problem = check(submit);
        if (problem != SmgpStatus.OK) {
            return CompletableFuture.completedFuture(new Acknowledgement(MessageId.NONE, problem));
        }
        MessageId id = given.orElseGet(() -> ids.next(submit.destinations().size()));
        return acknowledged(id, () -> {
            Optional<Envelope> envelope = style.envelopes() ? Optional.of(open(submit.content())) : Optional.empty();
            Optional<Dialogue> dialogue = envelope.filter(
                            any -> submit.destinations().size() == 1)
                    .flatMap(any ->
                            menus.with(style.name(), party(submit.destinations().get(0))));
            if (envelope.filter(step -> step.opcode() == Envelope.Step.OPCODE).isPresent()) {
                // A step is neither kept nor tried again (clause 4.5.3).
                dialogue.orElseThrow(() -> new Refusal(Refusal.Reason.TOO_LATE, "the user has left"))
                        .receive(envelope.get(), () -> {});
                return CompletableFuture.completedFuture(true);
            }
            List<Offer> offers =
                    offers(new Origin(style.name(), "", trusted), submit, id, envelope, dialogue.isPresent());
            return centre.submit(offers)
                    .thenAccept(taken -> dialogue.ifPresent(open -> open.receive(
                            envelope.orElseThrow(),
                            () -> menus.shown(centre.shown(taken.get(0).id())))));
        });
    }

    /** Takes a message from a telephone, or a report. */
    CompletableFuture<Acknowledgement> deliver(Style style, Deliver deliver) {
        return acknowledged(deliver.id(), () -> {
            if (deliver.isReport() == 0) {
                return centre.submit(new Offer(
                        new Origin(style.name(), "", false),
                        Party.of(Numbering.sender(deliver.source())),
                        party(deliver.destination()),
                        style.envelopes()
                                ? request(deliver)
                                : Coding.payload(
                                        deliver.piece(), deliver.trailer().number(Trailer.TP_PID)),
                        0,
                        Ticket.Reports.NONE,
                        Terms.USUAL));
            }
            StatusReport report = StatusReport.decode(deliver.content());
            String reason =
                    report.isDelivered() ? "" : style.name() + " says " + report.state() + ", error " + report.error();
            return Reports.status(report)
                    .map(status ->
                            centre.receipt(style.name(), List.of(report.id().toString()), status, reason))
                    .orElseGet(() -> CompletableFuture.completedFuture(false));
        });
    }

    /** Takes forward and TranFwd. What a user has said in the menus goes straight on, since the user is waiting. */
    CompletableFuture<SmgpPdu> fromGateway(Style style, boolean trusted, SmgpPdu request) {
        if (request.body() instanceof Transaction transaction
                && transaction.hop().isPresent()) {
            return menus.relay(transaction.destination(), transaction)
                    .handle((response, failure) -> request.reply(
                            response instanceof TransactionResponse answer
                                    ? answer.with(
                                            answer.status(), transaction.hop().map(Hop::reversed))
                                    : TransactionResponse.refusing(transaction, SmgpStatus.SEND_FAILED)));
        }
        if (!(request.body() instanceof Forward forward)) {
            return CompletableFuture.completedFuture(SmgpSession.refusal(request, SmgpStatus.BAD_COMMAND));
        }
        if (forward.reportFlag() == Forward.IS_REPORT) {
            return deliver(style, forward.toDeliver()).thenApply(request::reply);
        }
        if (forward.type() == 0 && readRequest(forward.toDeliver()).isPresent()) {
            return acknowledged(forward.id(), () -> menus.relay(forward.destination(), forward.toDeliver()))
                    .thenApply(request::reply);
        }
        Style bare = new Style(
                style.name(),
                style.dialect(),
                style.envelopes() && forward.type() != 0,
                style.coding(),
                style.window(),
                style.gateway());
        return submit(bare, trusted, forward.toSubmit(), Optional.of(forward.id()))
                .thenApply(request::reply);
    }

    static Tariff tariff(String service, Fees fees, String payer, Tariff.Effect effect) {
        Tariff.Plan plan = switch (Fees.value(fees.type())) {
            case Fees.PER_MESSAGE -> Tariff.Plan.PER_MESSAGE;
            case Fees.MONTHLY -> Tariff.Plan.MONTHLY;
            case Fees.CAPPED -> Tariff.Plan.CAPPED;
            default -> Tariff.Plan.FREE;
        };
        // A confirmation that is free is how a provider refuses a subscription (clause 4.5.2).
        boolean refusal = effect == Tariff.Effect.SUBSCRIBE && plan == Tariff.Plan.FREE;
        return new Tariff(
                service,
                plan,
                Fees.value(fees.code()),
                Fees.value(fees.fixed()),
                payer,
                refusal ? Tariff.Effect.NONE : effect);
    }

    private List<Offer> offers(
            Origin origin, Submit submit, MessageId id, Optional<Envelope> envelope, boolean online) {
        Piece piece = submit.piece();
        Payload payload = envelope.flatMap(SmgpIntake::text)
                .map(text -> Payload.of(Content.of(text)))
                .orElseGet(() -> Coding.payload(
                        envelope.isPresent() ? new Piece(Piece.BINARY, false, submit.content()) : piece,
                        submit.trailer().number(Trailer.TP_PID)));
        Terms terms = Coding.terms(submit.atTime(), submit.validTime(), Optional.empty());
        Tariff.Effect effect = submit.type() == Submit.CONFIRM_SUBSCRIPTION
                ? Tariff.Effect.SUBSCRIBE
                : submit.type() == Submit.UNSUBSCRIBE ? Tariff.Effect.UNSUBSCRIBE : Tariff.Effect.NONE;
        int chargedUser = submit.trailer().number(Trailer.CHARGE_USER_TYPE);
        String payer =
                centre.numbering().normalise(chargedUser == 1 || chargedUser == 2 ? submit.source() : submit.charged());
        Optional<Tariff> tariff = Optional.of(tariff(submit.service(), submit.fees(), payer, effect));
        Party from = Party.of(Numbering.sender(submit.source()));
        Bytes excerpt = submit.needReport() == 0 ? Bytes.EMPTY : StatusReport.excerpt(piece);
        return IntStream.range(0, submit.destinations().size())
                .mapToObj(index -> new Offer(
                        origin,
                        from,
                        party(submit.destinations().get(index)),
                        payload,
                        index,
                        submit.needReport() == 0 ? Ticket.Reports.NONE : Ticket.Reports.ALL,
                        online ? terms.heldUntil(Instant.now().plus(ONLINE)) : terms,
                        submit.needReport() == 0
                                ? ""
                                : Reports.label(
                                        id.plus(index), submit.destinations().get(index), submit.source(), excerpt),
                        tariff))
                .toList();
    }

    private static int check(Submit submit) {
        if (submit.destinations().isEmpty() || submit.destinations().size() > Submit.MOST_DESTINATIONS) {
            return SmgpStatus.BAD_DESTINATION;
        }
        if (!submit.charged().isEmpty()
                && !DESTINATION.matcher(submit.charged()).matches()) {
            return SmgpStatus.BAD_CHARGED;
        }
        return submit.content().length() > Envelope.MAX_LENGTH
                ? SmgpStatus.BAD_LENGTH
                : submit.fees().check();
    }

    private static Envelope open(Bytes content) {
        try {
            return Envelope.decode(content);
        } catch (MalformedException malformed) {
            throw new Refusal(Refusal.Reason.BAD_CONTENT, "it is no envelope: " + malformed.getMessage());
        }
    }

    /** Anything that is not text is kept as data, envelope and all. */
    private static Optional<String> text(Envelope envelope) {
        if (envelope instanceof Envelope.Goods goods) {
            return goods.download().asText();
        }
        return envelope instanceof Envelope.Personal personal ? Optional.of(personal.text()) : Optional.empty();
    }

    /** A request from the menus becomes words, such as "subscribe NEWS". Anything else is code mode. */
    private static Payload request(Deliver deliver) {
        return readRequest(deliver)
                .filter(request -> request.cipher() == 0 && request.flag() != Request.INTERACTIVE)
                .map(request -> (Request.FLAGS.get(request.flag()) + " " + request.service() + " "
                                + request.content().toText(Piece.GB18030))
                        .strip())
                .map(text -> Payload.of(Content.of(text)))
                .orElseGet(() -> Coding.payload(deliver.piece(), 0));
    }

    private static Optional<Request> readRequest(Deliver deliver) {
        try {
            return Optional.of(Request.decode(deliver.content()));
        } catch (MalformedException codeMode) {
            return Optional.empty();
        }
    }

    /** Box 0 is the common one, which is no box. */
    private static Party party(String destination) {
        Matcher parts = DESTINATION.matcher(destination);
        if (!parts.matches()) {
            throw new Refusal(Refusal.Reason.BAD_ADDRESS, "the recipient must be a number");
        }
        int box = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        return new Party(Address.of(parts.group(1)), box == 0 ? OptionalInt.empty() : OptionalInt.of(box));
    }

    private interface Work {
        CompletableFuture<?> begin() throws MalformedException;
    }

    private static CompletableFuture<Acknowledgement> acknowledged(MessageId id, Work work) {
        try {
            return work.begin()
                    .handle((done, failure) ->
                            new Acknowledgement(id, failure == null ? SmgpStatus.OK : Reports.statusOf(failure)));
        } catch (MalformedException | Refusal refused) {
            return CompletableFuture.completedFuture(new Acknowledgement(
                    id, refused instanceof Refusal ? Reports.statusOf(refused) : SmgpStatus.BAD_FORMAT));
        }
    }
}
