package org.tipring.exchange.sgip;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.links.Parts;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.messages.Tariff;
import org.tipring.gateway.Beijing;
import org.tipring.gateway.Piece;
import org.tipring.gateway.sgip.Billing;
import org.tipring.gateway.sgip.Deliver;
import org.tipring.gateway.sgip.Report;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Submit;
import org.tipring.sms.tpdu.Status;

/** Writes a stored message as commands. Each has the same sequence number at every attempt, so that a peer can drop repeats. */
record Commands(long node, Coding coding) {
    private static final Set<Integer> TEMPORARY =
            Set.of(Result.BUSY, Result.NEXT_NODE_DOWN, Result.SYSTEM_FAILURE, Result.QUEUE_FULL);

    /** Returns a message or a report on its way to a provider. */
    List<SgipPdu> upwards(Message message) {
        if (message.report().isPresent()) {
            Label label = Label.parse(message.report().get().label());
            int error = error(message.report().get().status());
            Report report = new Report(
                    label.sequence(), label.type(), label.user(), error == 0 ? Report.DELIVERED : Report.FAILED, error);
            return List.of(SgipPdu.of(own(message, 0), report));
        }
        return numbered(
                message,
                false,
                piece -> Deliver.of(
                        Coding.international(message.from()),
                        message.to().address().value(),
                        piece));
    }

    /** Takes our company's code as a provider. Without one it is being forwarded, and keeps its fees and its sequence number. */
    List<SgipPdu> downwards(Message message, Optional<String> from, Optional<String> company, boolean receipts) {
        Optional<Tariff> tariff = message.tariff().filter(any -> company.isEmpty());
        Billing billing = tariff.map(Commands::billing).orElseGet(() -> Billing.free(company.orElse("")));
        String source = from.orElse(message.from().address().value());
        String payer = tariff.map(known -> known.payer().replace("+", ""))
                .filter(number -> !number.equals(source))
                .orElse(Submit.PROVIDER_PAYS);
        return numbered(
                message,
                company.isEmpty(),
                piece -> Submit.of(source, List.of(Coding.international(message.to())), billing, piece)
                        .with(
                                receipts ? Submit.REPORT_ALWAYS : Submit.REPORT_NEVER,
                                Beijing.absolute(message.expires()),
                                payer));
    }

    static CompletableFuture<Outcome> send(
            Centre centre,
            Message message,
            List<SgipPdu> pdus,
            Function<SgipPdu, CompletableFuture<SgipPdu>> link,
            Outcome success) {
        return Parts.send(
                message.partsDone(),
                pdus.size(),
                index -> link.apply(pdus.get(index)).thenApply(response -> {
                    int result = response.result();
                    String reason = "SGIP result " + Result.describe(result);
                    if (result != Result.OK) {
                        return Optional.of(
                                TEMPORARY.contains(result)
                                        ? new Outcome.Later(
                                                Statuses.WAITING,
                                                reason,
                                                index,
                                                Optional.of(Parts.PAUSE).filter(pause -> result == Result.BUSY))
                                        : Outcome.failed(status(result), reason));
                    }
                    if (success instanceof Outcome.Forwarded) {
                        centre.expectReceipt(
                                message.outlet(), pdus.get(index).sequence().toString(), message);
                    }
                    return Optional.empty();
                }),
                success);
    }

    /** Returns the TP-ST for an error of clause 5.2. */
    static Status status(int error) {
        return switch (error) {
            case Result.BAD_PAYER -> Statuses.BAD_PAYER;
            case Result.UNREACHABLE -> Status.EXPIRED;
            case Result.NO_SMS -> Statuses.INCOMPATIBLE;
            case Result.BAD_NUMBER, Result.NO_ROUTE, Result.UNKNOWN_USER -> Statuses.UNOBTAINABLE;
            default -> Statuses.REJECTED;
        };
    }

    /** Returns the error for a TP-ST. What was passed on with no word of its end has no code, and counts as delivered. */
    static int error(int status) {
        return switch (status) {
            case 0x00, 0x01 -> Result.OK;
            case 0x41 -> Result.NO_SMS;
            case 0x42, 0x65 -> Result.RECEPTION_ERROR;
            case 0x43 -> Result.UNKNOWN_USER;
            case 0x46, 0x61, 0x62 -> Result.UNREACHABLE;
            case 0x50 -> Result.BAD_PAYER;
            default -> Result.SYSTEM_FAILURE;
        };
    }

    /** A submission to several users cannot keep its number, since each copy would look like a faulty repeat of the first. */
    private List<SgipPdu> numbered(Message message, boolean forwarded, Function<Piece, SgipBody> body) {
        List<Piece> pieces = coding.pieces(message);
        Optional<Sequence> kept = Optional.of(message.tickets())
                .filter(tickets -> forwarded && pieces.size() == 1 && tickets.size() == 1)
                .flatMap(tickets -> Label.find(tickets.get(0).label()))
                .filter(Label::alone)
                .map(Label::sequence);
        return IntStream.range(0, pieces.size())
                .mapToObj(index -> SgipPdu.of(kept.orElse(own(message, index)), body.apply(pieces.get(index))))
                .toList();
    }

    private Sequence own(Message message, int part) {
        return Sequence.of(node, message.submitted(), (message.id() << 8 | part) & Integer.MAX_VALUE);
    }

    private static Billing billing(Tariff tariff) {
        boolean monthly = tariff.plan() == Tariff.Plan.MONTHLY;
        int type = monthly ? Billing.MONTHLY : tariff.plan() == Tariff.Plan.FREE ? Billing.FREE : Billing.PER_MESSAGE;
        return new Billing(
                "", tariff.service(), type, Integer.toString(monthly ? tariff.fixed() : tariff.fee()), "0", 0);
    }
}
