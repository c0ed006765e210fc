package org.tipring.exchange.sgip;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Numbering;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.State;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.messages.Tariff;
import org.tipring.exchange.messages.Ticket;
import org.tipring.gateway.Piece;
import org.tipring.gateway.sgip.Billing;
import org.tipring.gateway.sgip.Deliver;
import org.tipring.gateway.sgip.Gateway;
import org.tipring.gateway.sgip.Report;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Submit;
import org.tipring.gateway.sgip.Trace;
import org.tipring.gateway.sgip.TraceResponse;
import org.tipring.gateway.sgip.UserReport;
import org.tipring.gateway.sgip.UserStatus;
import org.tipring.gateway.smgp.Fees;
import org.tipring.sms.Address;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.Status;
import org.tipring.transport.Stages;

/** Acts on the commands that carry messages, whether they came by TCP or by HTTP. */
record SgipIntake(Centre centre, long node, Optional<Mesh> mesh, Optional<PayerCheck> payers) {
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,20}");
    private static final Logger LOG = LoggerFactory.getLogger(SgipIntake.class);

    /**
     * Whose command it is.
     *
     * @param submits whether it may send to telephones; if not, it is a gateway on which we are a provider
     * @param gateway the id of the gateway that forwarded it, or empty
     */
    record Sender(String name, boolean submits, String gateway, Function<SgipBody, CompletableFuture<Integer>> back) {
        boolean delivers() {
            return !submits || !gateway.isEmpty();
        }
    }

    CompletionStage<SgipPdu> serve(Sender sender, SgipPdu request) {
        SgipBody body = request.body();
        if (sender.submits() && body instanceof Trace trace) {
            return trace(sender, trace)
                    .handle((nodes, failure) ->
                            failure == null ? request.reply(nodes) : request.reply(resultOf(failure)));
        }
        CompletableFuture<?> done;
        try {
            if (sender.submits() && body instanceof Submit submit) {
                int problem = check(sender, submit);
                if (problem != Result.OK) {
                    return CompletableFuture.completedFuture(request.reply(problem));
                }
                done = submit(sender, request.sequence(), submit);
            } else if (sender.delivers() && body instanceof Deliver deliver) {
                if (isElsewhere(
                        sender,
                        known -> known.table.forProvider(
                                deliver.provider(), deliver.piece().text().orElse("")))) {
                    return CompletableFuture.completedFuture(request.reply(Result.WRONG_ROUTE));
                }
                done = deliver(sender, request.sequence(), deliver);
            } else if (sender.delivers() && body instanceof Report report) {
                done = report(sender, report);
            } else if (sender.delivers() && body instanceof UserReport user) {
                String text = "This user's account is "
                        + UserStatus.MEANINGS.getOrDefault(user.condition(), "in an unknown state") + ".";
                done = deliver(
                        sender,
                        request.sequence(),
                        Deliver.of(user.user(), user.provider(), new Piece(Piece.ASCII, false, Bytes.ofLatin1(text))));
            } else {
                return CompletableFuture.completedFuture(request.reply(Result.BAD_COMMAND));
            }
        } catch (Refusal refusal) {
            done = CompletableFuture.failedFuture(refusal);
        }
        return done.handle((any, failure) -> request.reply(failure == null ? Result.OK : resultOf(failure)));
    }

    private int check(Sender sender, Submit submit) {
        if (submit.users().isEmpty()
                || submit.users().size() > Submit.MOST_USERS
                || submit.reportFlag() > Submit.BILL_ONLY
                || Fees.value(submit.billing().fee()) < 0) {
            return Result.BAD_PARAMETER;
        }
        if (!submit.charged().isEmpty()
                && !submit.charged().equals(Submit.PROVIDER_PAYS)
                && !NUMBER.matcher(submit.charged()).matches()) {
            return Result.BAD_NUMBER;
        }
        // Gateways are a mesh, so nothing is forwarded twice (clause 2.5).
        return isElsewhere(
                        sender,
                        known -> known.table.forUser(
                                thirdParty(submit).orElse(submit.users().get(0))))
                ? Result.WRONG_ROUTE
                : Result.OK;
    }

    private boolean isElsewhere(Sender sender, Function<Mesh, Optional<Gateway>> owner) {
        return !sender.gateway().isEmpty()
                && mesh.flatMap(known -> owner.apply(known).filter(known::isOther))
                        .isPresent();
    }

    private CompletableFuture<?> submit(Sender sender, Sequence sequence, Submit submit) {
        List<Offer> offers = offers(sender, sequence, submit);
        Supplier<CompletableFuture<?>> accept = () -> submit.reportFlag() == Submit.BILL_ONLY
                ? centre.record(offers, Status.DELIVERED, "a monthly fee, which is not sent")
                : centre.submit(offers);
        // The payer's own gateway does the checking (clause 3.6.3).
        Optional<String> payer = thirdParty(submit)
                .filter(number -> mesh.flatMap(
                                known -> known.table.forUser(number).filter(known::isOther))
                        .isEmpty());
        if (payer.isEmpty() || payers.isEmpty()) {
            return accept.get();
        }
        return payers.get().check(payer.get()).thenCompose(user -> {
            if (user.result() == Result.OK && user.status() == UserStatus.NORMAL) {
                return accept.get().thenApply(any -> true);
            }
            if (user.result() == Result.OK) {
                Stages.whenDone(
                        sender.back().apply(new UserReport(submit.provider(), payer.get(), user.status())),
                        result -> {},
                        failure -> LOG.warn(
                                "sgip: {} was not told of a user's state: {}", sender.name(), Stages.explain(failure)));
            }
            return centre.record(offers, Statuses.BAD_PAYER, "the billing centre refused the payer")
                    .thenApply(any -> false);
        });
    }

    private List<Offer> offers(Sender sender, Sequence sequence, Submit submit) {
        Billing billing = submit.billing();
        int fee = Fees.value(billing.fee());
        Tariff.Plan plan = billing.type() == Billing.PER_MESSAGE
                ? Tariff.Plan.PER_MESSAGE
                : billing.type() == Billing.MONTHLY ? Tariff.Plan.MONTHLY : Tariff.Plan.FREE;
        Party from = Party.of(Numbering.sender(submit.provider()));
        String payer = submit.charged().equals(Submit.PROVIDER_PAYS)
                ? from.address().value().replace(" ", "")
                : submit.charged().isEmpty()
                        ? ""
                        : centre.numbering()
                                .normalise(party(submit.charged()))
                                .address()
                                .toString();
        Optional<Tariff> tariff = Optional.of(new Tariff(billing.service(), plan, fee, fee, payer, Tariff.Effect.NONE));
        Payload payload = Coding.payload(submit.piece(), submit.protocol());
        Ticket.Reports reports = submit.reportFlag() == Submit.REPORT_NEVER
                ? Ticket.Reports.NONE
                : submit.reportFlag() == Submit.REPORT_FAILURE ? Ticket.Reports.FAILURE : Ticket.Reports.ALL;
        return submit.users().stream()
                .distinct()
                .map(user -> new Offer(
                        new Origin(sender.name(), "", true),
                        from,
                        party(user),
                        payload,
                        0,
                        reports,
                        Coding.terms(submit.schedule(), submit.expires(), Optional.of(token(sequence, user))),
                        new Label(sequence, Report.OF_SUBMIT, submit.users().size() == 1, sender.gateway(), user)
                                .encode(),
                        tariff))
                .toList();
    }

    /** Some peers leave every sequence number at zero, and those are not repeats. */
    private CompletableFuture<?> deliver(Sender sender, Sequence sequence, Deliver deliver) {
        boolean forwarded = !sender.gateway().isEmpty();
        return centre.submit(new Offer(
                new Origin(sender.name(), "", false),
                NUMBER.matcher(deliver.user()).matches()
                        ? party(deliver.user())
                        : Party.of(Numbering.sender(deliver.user())),
                party(deliver.provider()),
                Coding.payload(deliver.piece(), deliver.protocol()),
                0,
                forwarded ? Ticket.Reports.ALL : Ticket.Reports.NONE,
                Coding.terms(
                        "",
                        "",
                        Optional.of(sequence).filter(given -> given.time() != 0).map(given -> token(given, ""))),
                new Label(sequence, Report.OF_DELIVER, true, sender.gateway(), deliver.user()).encode(),
                Optional.empty()));
    }

    private CompletableFuture<?> report(Sender sender, Report report) {
        if (report.state() == Report.WAITING) {
            return CompletableFuture.completedFuture(false);
        }
        boolean delivered = report.state() == Report.DELIVERED;
        return centre.receipt(
                sender.name(),
                List.of(report.about().toString()),
                delivered ? Status.DELIVERED : Commands.status(report.error()),
                delivered ? "" : sender.name() + " says " + report.describe());
    }

    private CompletableFuture<TraceResponse> trace(Sender sender, Trace trace) {
        return centre.findByToken(sender.name(), token(trace.about(), trace.user()))
                .thenCompose(message -> {
                    boolean passedOn = message.state() == State.FORWARDED;
                    int result = message.finished().isPresent()
                            ? Commands.error(message.status().code())
                            : passedOn ? Result.OK : TraceResponse.Node.WAITING;
                    Optional<Instant> sent = message.history().stream()
                            .filter(entry -> entry.event().startsWith("forwarded"))
                            .map(Message.Entry::time)
                            .findFirst()
                            .or(message::finished);
                    TraceResponse.Node here = TraceResponse.Node.of(result, node, message.submitted(), sent);
                    return mesh.filter(known -> message.outlet().equals(Sgip.GATEWAYS) && sent.isPresent())
                            .map(known -> known.trace(message))
                            .orElseGet(() -> CompletableFuture.completedFuture(List.of()))
                            .thenApply(further -> new TraceResponse(Stream.concat(Stream.of(here), further.stream())
                                    .toList()));
                });
    }

    private static Optional<String> thirdParty(Submit submit) {
        return Optional.of(submit.charged())
                .filter(number ->
                        !number.isEmpty() && !number.equals(Submit.PROVIDER_PAYS) && !number.equals(submit.provider()))
                .filter(number -> !submit.users().equals(List.of(number)));
    }

    private static String token(Sequence sequence, String user) {
        return sequence + " " + user;
    }

    private static Party party(String number) {
        if (!NUMBER.matcher(number).matches()) {
            throw new Refusal(Refusal.Reason.BAD_ADDRESS, "it must be a number");
        }
        return Party.of(Address.of(number.startsWith("86") && number.length() > 10 ? "+" + number : number));
    }

    private static int resultOf(Throwable failure) {
        return switch (Refusal.of(failure).reason()) {
            case UNAVAILABLE, THROTTLED -> Result.BUSY;
            case BAD_ADDRESS -> Result.BAD_NUMBER;
            case BARRED -> Result.NO_ROUTE;
            case BAD_TIME, BAD_CONTENT, TOO_LATE -> Result.BAD_PARAMETER;
            case DUPLICATE, NO_SUCH_MESSAGE -> Result.BAD_SEQUENCE;
        };
    }
}
