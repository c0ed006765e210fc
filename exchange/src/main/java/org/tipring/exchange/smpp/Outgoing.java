package org.tipring.exchange.smpp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.TypeOfNumber;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Report;
import org.tipring.exchange.messages.Statuses;
import org.tipring.sms.Address;
import org.tipring.sms.smpp.Receipt;
import org.tipring.sms.smpp.SmppPdu;
import org.tipring.sms.smpp.SmppText;
import org.tipring.sms.smpp.SmppTime;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.Status;
import org.tipring.transport.Stages;

/** Sends a message over a link, part by part, as submit_sm or as deliver_sm. */
record Outgoing(SmppLink link, SmppText.DefaultAlphabet alphabet) {
    private static final byte UDH_INDICATOR = 0x40;
    private static final byte RECEIPT = 0x04;
    private static final byte ZERO = 0;
    private static final Duration THROTTLED = Duration.ofSeconds(1);
    /** The refusals that say something about the moment, and not about the message. */
    private static final Set<Integer> TEMPORARY = Set.of(
            SMPPConstant.STAT_ESME_RINVBNDSTS,
            SMPPConstant.STAT_ESME_RSYSERR,
            SMPPConstant.STAT_ESME_RMSGQFUL,
            SMPPConstant.STAT_ESME_RX_T_APPN,
            SMPPConstant.STAT_ESME_RUNKNOWNERR);

    /** Returns the id by which an application knows a part. */
    static String id(long message, int part) {
        return message + (part == 1 ? "" : "-" + part);
    }

    static Receipt.State state(Status status) {
        return switch (status.code()) {
            case 0x00 -> Receipt.State.DELIVERED;
            case 0x01 -> Receipt.State.ACCEPTED;
            case 0x02, 0x47, 0x48 -> Receipt.State.DELETED;
            case 0x42 -> Receipt.State.REJECTED;
            case 0x46 -> Receipt.State.EXPIRED;
            default ->
                status.outcome() == Status.Outcome.STILL_TRYING ? Receipt.State.EN_ROUTE : Receipt.State.UNDELIVERABLE;
        };
    }

    /** Returns the PDUs that hand a message to a provider. */
    List<SmppLink.Maker> submissions(Message message, Address from, boolean receipts) {
        Address to = message.to().address();
        return texts(message)
                .<SmppLink.Maker>map(text -> sequence -> SmppLink.COMPOSER.submitSm(
                        sequence,
                        "",
                        type(from),
                        plan(from),
                        from.value(),
                        type(to),
                        plan(to),
                        to.value(),
                        text.hasHeader() ? UDH_INDICATOR : ZERO,
                        (byte) message.payload().protocol().code(),
                        ZERO,
                        null,
                        SmppTime.format(message.expires()),
                        (byte) (receipts ? 1 : 0),
                        ZERO,
                        (byte) text.dataCoding(),
                        ZERO,
                        text.octets().toArray()))
                .toList();
    }

    /** Returns the PDUs that hand a message or a receipt to an application. */
    List<SmppLink.Maker> deliveries(Message message) {
        Address from = message.from().address();
        Address to = message.to().address();
        if (message.report().isEmpty()) {
            return texts(message)
                    .<SmppLink.Maker>map(text -> sequence -> SmppLink.COMPOSER.deliverSm(
                            sequence,
                            "",
                            type(from),
                            plan(from),
                            from.value(),
                            type(to),
                            plan(to),
                            to.value(),
                            text.hasHeader() ? UDH_INDICATOR : ZERO,
                            (byte) message.payload().protocol().code(),
                            ZERO,
                            ZERO,
                            (byte) text.dataCoding(),
                            text.octets().toArray()))
                    .toList();
        }
        Report report = message.report().get();
        Receipt receipt = new Receipt(
                report.label().isEmpty() ? id(report.message(), report.part()) : report.label(),
                state(new Status(report.status())),
                String.format(Locale.ROOT, "%03d", report.status()));
        return List.of(sequence -> SmppLink.COMPOSER.deliverSm(
                sequence,
                "",
                type(from),
                plan(from),
                from.value(),
                type(to),
                plan(to),
                to.value(),
                RECEIPT,
                ZERO,
                ZERO,
                ZERO,
                ZERO,
                receipt.toText(report.submitted(), message.submitted()).getBytes(StandardCharsets.US_ASCII),
                new OptionalParameter.Receipted_message_id(receipt.id()),
                new OptionalParameter.Byte(OptionalParameter.Tag.MESSAGE_STATE, (byte)
                        receipt.state().code())));
    }

    List<String> losses(Message message) {
        boolean recoded = alphabet == SmppText.DefaultAlphabet.LATIN1
                && message.payload().cut(0).get(0).coding().equals(DataCoding.GSM);
        String lacking = message.text()
                .codePoints()
                .filter(letter -> recoded && letter > 0xFF)
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
        return Stream.concat(
                        Stream.of("the characters " + lacking).filter(loss -> !lacking.isEmpty()),
                        message.to().mailbox().stream().mapToObj(box -> "mailbox " + box))
                .toList();
    }

    /**
     * Sends the parts from {@code index} on.
     *
     * @param turn completes when the next part may go
     * @param taken is given the far end's id for each part
     */
    CompletableFuture<Outcome> send(
            List<SmppLink.Maker> parts,
            int index,
            Supplier<CompletableFuture<?>> turn,
            Consumer<String> taken,
            Outcome success) {
        if (index >= parts.size()) {
            return CompletableFuture.completedFuture(success);
        }
        CompletableFuture<Outcome> outcome = new CompletableFuture<>();

        Stages.whenDone(
                turn.get(),
                ready -> link.request(
                        parts.get(index),
                        answer -> {
                            if (answer.status() != 0) {
                                outcome.complete(refused(answer.status(), index));
                            } else {
                                taken.accept(answer.text());
                                Stages.whenDone(
                                        send(parts, index + 1, turn, taken, success),
                                        outcome::complete,
                                        outcome::completeExceptionally);
                            }
                        },
                        failure -> outcome.complete(
                                failure instanceof IOException
                                        ? new Outcome.Later(
                                                Statuses.NO_RESPONSE,
                                                Stages.explain(failure),
                                                index,
                                                Optional.of(THROTTLED))
                                        : Outcome.failed(Statuses.INCOMPATIBLE, Stages.explain(failure)))),
                outcome::completeExceptionally);
        return outcome;
    }

    private static Outcome refused(int status, int partsDone) {
        String reason = "SMPP status " + SmppPdu.describeStatus(Integer.toUnsignedLong(status));
        if (status == SMPPConstant.STAT_ESME_RTHROTTLED) {
            return new Outcome.Later(Statuses.WAITING, reason, partsDone, Optional.of(THROTTLED));
        }
        return TEMPORARY.contains(status)
                ? Outcome.later(Statuses.WAITING, reason, partsDone)
                : Outcome.failed(
                        status == SMPPConstant.STAT_ESME_RINVDSTADR ? Statuses.UNOBTAINABLE : Statuses.REJECTED,
                        reason);
    }

    private Stream<SmppText> texts(Message message) {
        return message.payload().cut((int) message.id()).stream().map(segment -> SmppText.of(segment, alphabet));
    }

    private static byte type(Address address) {
        return (address.type() == Address.Type.ALPHANUMERIC
                        ? TypeOfNumber.ALPHANUMERIC
                        : address.type() == Address.Type.INTERNATIONAL
                                ? TypeOfNumber.INTERNATIONAL
                                : TypeOfNumber.UNKNOWN)
                .value();
    }

    private static byte plan(Address address) {
        return (byte) address.plan();
    }
}
