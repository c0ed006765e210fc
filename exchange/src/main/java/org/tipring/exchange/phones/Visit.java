package org.tipring.exchange.phones;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.messages.Accepted;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Numbering;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Terms;
import org.tipring.exchange.messages.Ticket;
import org.tipring.modem.FskBand;
import org.tipring.sms.Address;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.Session;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.transport.AudioCall;

/** One call between the centre and a telephone, and what every protocol needs during it. Use it on the call's thread. */
record Visit(LiveCall live, AudioCall call, SmsLine line, Subscribers subscribers) {
    /** Without a time zone of their own, telephones show the centre's. */
    static ZoneId zone() {
        return ZoneId.systemDefault();
    }

    Centre centre() {
        return subscribers.centre();
    }

    boolean knowsCaller() {
        return !live.caller().number().isEmpty();
    }

    /** Returns the caller as a party, whose subaddress is a mailbox only if it is not the usual one for that line. */
    CompletableFuture<Party> caller(OptionalInt subaddress) {
        Party bare = centre().numbering()
                .normalise(Party.of(Numbering.sender(live.caller().number())));
        String number = bare.address().toString();
        subscribers.learn(number, line.protocol(), subaddress);
        call.onEnd(why ->
                call.loop().schedule(PhoneOutlet.TIME_TO_HANG_UP, () -> centre().alert(Origin.PHONE, number)));
        return subscribers
                .find(number)
                .thenApply(known -> new Party(
                        bare.address(),
                        subaddress.isEmpty()
                                        || known.subaddress().orElse(subaddress.getAsInt()) == subaddress.getAsInt()
                                ? OptionalInt.empty()
                                : subaddress));
    }

    Offer offer(Party from, Party to, Payload payload, int reference, boolean report, Terms terms) {
        String number = from.address().toString();
        boolean trusted =
                call.info().account().isPresent() || subscribers.configured().containsKey(number);
        return new Offer(
                new Origin(Origin.PHONE, number, trusted),
                from,
                to,
                payload,
                reference,
                report ? Ticket.Reports.ALL : Ticket.Reports.NONE,
                terms);
    }

    /** Returns an answer that a session can wait for, and notes it in the call's timeline. */
    <T, R> Pending<R> answer(CompletableFuture<T> stored, R accepted, Function<Refusal.Reason, R> refused) {
        AtomicReference<Optional<R>> answer = new AtomicReference<>(Optional.empty());
        call.await(
                stored,
                result -> {
                    live.note(result instanceof Accepted one ? "accepted as message " + one.id() : "accepted");
                    answer.set(Optional.of(accepted));
                },
                failure -> {
                    Refusal refusal = Refusal.of(failure);
                    live.warn("refused: " + refusal.getMessage());
                    answer.set(Optional.of(refused.apply(refusal.reason())));
                });
        return now -> Objects.requireNonNull(answer.get());
    }

    /** Returns a message as the telephone is to see it. The centre's own notices come from its number. */
    ShortMessage asDelivered(Message message) {
        boolean notice =
                message.origin().equals(Origin.CENTRE) && message.report().isEmpty();
        return message.toShortMessage(
                notice
                        ? Party.of(Address.of(line.callsFrom()))
                        : centre().numbering().local(message.from()),
                zone());
    }

    <M, R> void connect(Session<M, R> session, Consumer<SessionEvent<M, R>> events) {
        call.connect(session, List.of(FskBand.MAIN), events);
    }
}
