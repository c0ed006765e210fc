package org.tipring.exchange.messages;

import java.util.Optional;
import java.util.OptionalInt;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.store.Direct;
import org.tipring.sms.Address;
import org.tipring.sms.message.Party;

/** Chooses a message's outlet: a route for just that number, else a telephone, else the directory, else the best pattern, else the inbox. */
record Router(Rules rules, Directory directory) {
    record Route(String outlet, Party to) {}

    Route route(Handle sql, Offer offer) {
        Party to = offer.to();
        String number = to.address().toString();
        Optional<String> exact = rules.routes().exactly(number);
        if (exact.isEmpty()) {
            // Protocol 1 names a mailbox by one more digit (ES 201 912 clause 5.2.1).
            boolean mayHaveBox = offer.origin().name().equals(Origin.PHONE)
                    && to.mailbox().isEmpty()
                    && number.length() > 1
                    && Character.isDigit(number.charAt(number.length() - 1));
            String stem = number.substring(0, number.length() - 1);
            if (isPhone(sql, number)) {
                return new Route(Origin.PHONE, to);
            }
            if (mayHaveBox && isPhone(sql, stem)) {
                return new Route(
                        Origin.PHONE, new Party(Address.of(stem), OptionalInt.of(number.charAt(stem.length()) - '0')));
            }
        }
        String outlet = exact.or(() -> directory.outletFor(offer))
                .or(() -> rules.routes().find(number))
                .orElse(Rules.INBOX);
        if (rules.paid().contains(outlet)
                && rules.paid().contains(offer.origin().name())) {
            // Sending a provider's message back out could go round for ever.
            return new Route(Rules.INBOX, to);
        }
        if (rules.paid().contains(outlet) && !offer.origin().trusted()) {
            throw new Refusal(Refusal.Reason.BARRED, "only a subscriber or an account may send through " + outlet);
        }
        return new Route(outlet, to);
    }

    private boolean isPhone(Handle sql, String number) {
        return rules.phones().contains(number)
                || Direct.run(sql, "select 1 from subscribers where number = ?", number)
                        .isPresent();
    }
}
