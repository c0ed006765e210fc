package org.tipring.exchange.phones;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Report;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Terms;
import org.tipring.sms.Address;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.header.LanguageShift;
import org.tipring.sms.line.CentreNumber;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Carried;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.TpduMessages;
import org.tipring.sms.protocol1.Acknowledgement;
import org.tipring.sms.protocol1.Protocol1Receiver;
import org.tipring.sms.protocol1.Protocol1Sender;
import org.tipring.sms.protocol1.TpduInbox;
import org.tipring.sms.tpdu.Command;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.Deliver;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.Flag;
import org.tipring.sms.tpdu.Status;
import org.tipring.sms.tpdu.StatusReport;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Timestamp;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.UserData;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;

/** Protocol 1 (ES 201 912 clause 5.5). A telephone dials the centre's number, its subaddress, and 0 or the deliver mode. */
record Protocol1Side() implements CentreSide {
    private static final FailureCause CANNOT_BE_DONE = new FailureCause(0xA0);
    private static final FailureCause BARRED = new FailureCause(0xC4);
    private static final FailureCause BAD_VALIDITY = new FailureCause(0xC7);
    private static final Set<Integer> FULL = Set.of(0xD0, 0xD3);
    private static final Set<Integer> VAGUE = Set.of(0xD2, 0xD4, 0xFF);
    /** The call that asked it to call back may not quite have ended. */
    private static final int COLLECTING_TRIES = 8;

    @Override
    public String callerId(String centre, int subaddress, Subscriber.Delivery delivery) {
        return new CentreNumber(centre, subaddress)
                .withMode(
                        switch (delivery) {
                            case ANSWER -> 0;
                            case IF_ROOM -> 1;
                            case CALL_BACK -> 2;
                        });
    }

    @Override
    public void answer(Visit visit, String suffix) {
        OptionalInt subaddress =
                suffix.matches("\\d{1,2}") ? OptionalInt.of(suffix.charAt(0) - '0') : OptionalInt.empty();
        boolean collects = suffix.matches("\\d[1-9]");
        if (collects && !CentreNumber.centreAnswers(suffix, !visit.knowsCaller())) {
            visit.call().hangUp(Release.Cause.FORBIDDEN.because("nothing can be collected without a caller ID"));
        } else if (collects) {
            collect(visit, visit.caller(subaddress), COLLECTING_TRIES);
        } else {
            Inbox<Tpdu, Optional<FailureCause>> inbox = visit.knowsCaller()
                    ? taking(visit, visit.caller(subaddress))
                    : TpduInbox.refusing(FailureCause.NUMBER_WITHHELD);
            visit.connect(
                    Protocol1Receiver.answering(
                            TpduInbox.ofCentre(inbox, () -> OffsetDateTime.now(Visit.zone())),
                            visit.line().settings()),
                    event -> {});
        }
    }

    @Override
    public void deliver(Visit visit, Run run) {
        send(visit, run, Protocol1Sender::calling);
    }

    private static void collect(Visit visit, CompletableFuture<Party> caller, int tries) {
        AudioCall call = visit.call();
        Stages.whenDone(
                caller.thenCompose(party -> visit.centre().collect(Origin.PHONE, party)),
                found -> call.loop().execute(() -> {
                    if (found.isPresent()) {
                        call.onEnd(why -> {
                            if (!call.isAnswered()) {
                                found.get().finish();
                            }
                        });
                        send(visit, found.get(), Protocol1Sender::calledBack);
                    } else if (tries > 1) {
                        call.schedule(Duration.ofMillis(250), () -> collect(visit, caller, tries - 1));
                    } else {
                        visit.connect(
                                Protocol1Sender.calledBack(
                                        Outbox.of(List.of()), visit.line().settings()),
                                event -> {});
                    }
                }),
                failure -> call.hangUp(Release.Cause.CONGESTION.because(Stages.explain(failure))));
    }

    private static void send(Visit visit, Run run, BiFunction<Outbox<Bytes>, LineSettings, Protocol1Sender> sender) {
        Feed<Bytes> feed = new Feed<>(
                visit,
                run,
                message -> new Carried<>(
                        tpdus(visit, message, !run.hasMore()).stream()
                                .map(Tpdu::encode)
                                .toList(),
                        List.of()));
        visit.connect(sender.apply(feed, visit.line().settings()), event -> {
            if (event instanceof SessionEvent.Answered<Bytes, Acknowledgement> answered) {
                FailureCause cause = answered.answer().failure().orElse(null);
                feed.answered(
                        cause == null
                                ? Feed.Verdict.TAKEN
                                : FULL.contains(cause.code())
                                        ? Feed.Verdict.FULL
                                        : VAGUE.contains(cause.code()) ? Feed.Verdict.NOT_NOW : Feed.Verdict.NEVER,
                        cause == null ? "" : cause.describe());
            } else if (event instanceof SessionEvent.Ended<Bytes, Acknowledgement> ended) {
                feed.ended(ended.cause());
            }
        });
    }

    private static List<? extends Tpdu> tpdus(Visit visit, Message message, boolean last) {
        ShortMessage shown = visit.asDelivered(message);
        Address party = shown.from().map(TpduMessages::address).orElse(Address.of(""));
        Timestamp time = Timestamp.of(shown.requireTime());
        Set<Flag> ending = last ? Set.of(Flag.NO_MORE_MESSAGES) : Set.of();
        if (message.report().isPresent()) {
            Report report = message.report().get();
            Set<Flag> flags = Stream.concat(
                            ending.stream(), Stream.of(Flag.ANSWERS_A_COMMAND).filter(flag -> report.asked()))
                    .collect(Collectors.toSet());
            return List.of(new StatusReport(
                    flags,
                    report.reference() & 0xFF,
                    party,
                    Timestamp.of(report.submitted().atZone(Visit.zone()).toOffsetDateTime()),
                    time,
                    new Status(report.status()),
                    Optional.empty()));
        }
        List<UserData> segments = message.payload().cut((int) message.id());
        return IntStream.range(0, segments.size())
                .mapToObj(index -> new Deliver(
                        index == segments.size() - 1 ? ending : Set.of(),
                        party,
                        message.payload().protocol(),
                        time,
                        segments.get(index)))
                .toList();
    }

    private static Inbox<Tpdu, Optional<FailureCause>> taking(Visit visit, CompletableFuture<Party> caller) {
        return tpdu -> {
            if (tpdu instanceof Submit submit) {
                Terms terms = Terms.of(submit.validity(), submit.flags().contains(Flag.REJECT_DUPLICATES));
                Optional<UserData> asking =
                        visit.line().reportPrefix().flatMap(prefix -> without(prefix, submit.data()));
                Payload payload = new Payload(List.of(asking.orElse(submit.data())), submit.protocol());
                return visit.answer(
                        caller.thenCompose(from -> visit.centre()
                                .submit(visit.offer(
                                        from,
                                        Party.of(submit.destination()),
                                        payload,
                                        submit.reference(),
                                        asking.isPresent() || submit.flags().contains(Flag.STATUS_REPORT_REQUESTED),
                                        terms))),
                        Optional.empty(),
                        Protocol1Side::failure);
            }
            if (tpdu instanceof Command command && command.type() <= Command.ENABLE_REPORT) {
                return visit.answer(
                        caller.thenCompose(from -> visit.centre().obey(from, command)),
                        Optional.empty(),
                        Protocol1Side::failure);
            }
            return Pending.ready(Optional.of(FailureCause.COMMAND_UNSUPPORTED));
        };
    }

    /** Returns the rest of a text that begins with a prefix. It stays where cutting it would move objects or formats. */
    private static Optional<UserData> without(String prefix, UserData data) {
        boolean first =
                data.find(Concatenation.class).filter(part -> part.index() > 1).isEmpty();
        if (!first || data.text().filter(text -> text.startsWith(prefix)).isEmpty()) {
            return Optional.empty();
        }
        boolean plain = data.header().stream()
                .allMatch(element -> element instanceof Concatenation || element instanceof LanguageShift);
        // A character of the prefix is one septet, or two octets.
        int length = plain ? prefix.length() * (data.coding().alphabet() == DataCoding.Alphabet.UCS2 ? 2 : 1) : 0;
        return Optional.of(new UserData(
                data.coding(),
                data.header(),
                data.body().slice(length, data.body().length())));
    }

    private static Optional<FailureCause> failure(Refusal.Reason reason) {
        return Optional.of(
                switch (reason) {
                    case UNAVAILABLE, THROTTLED -> FailureCause.CENTRE_BUSY;
                    case BAD_ADDRESS -> FailureCause.INVALID_ADDRESS;
                    case BARRED -> BARRED;
                    case BAD_TIME -> BAD_VALIDITY;
                    case BAD_CONTENT -> FailureCause.UNSPECIFIED;
                    case DUPLICATE -> FailureCause.DUPLICATE;
                    case NO_SUCH_MESSAGE, TOO_LATE -> CANNOT_BE_DONE;
                });
    }
}
