package org.tipring.exchange.messages;

import java.util.Optional;
import org.tipring.core.Printable;
import org.tipring.exchange.web.Json;

/**
 * What a provider asks for a message. Nothing is charged until it has been delivered.
 *
 * @param fee for each message, in fen
 * @param fixed the monthly fee or the cap, in fen
 * @param payer a number; empty for the recipient
 */
public record Tariff(String service, Plan plan, int fee, int fixed, String payer, Effect effect) {
    /** How the fees apply. */
    public enum Plan {
        FREE,
        PER_MESSAGE,
        MONTHLY,
        CAPPED
    }

    /** What its delivery does to the recipient's subscriptions. */
    public enum Effect {
        NONE,
        SUBSCRIBE,
        UNSUBSCRIBE
    }

    public Tariff {
        service = Printable.escape(service);
    }

    String encode() {
        return Json.word(plan) + " " + fee + " " + fixed + " " + payer + " " + Json.word(effect) + " " + service;
    }

    static Optional<Tariff> decode(String text) {
        String[] parts = text.split(" ", 6);
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(new Tariff(
                        parts[5],
                        Json.constant(Plan.class, parts[0]),
                        Integer.parseInt(parts[1]),
                        Integer.parseInt(parts[2]),
                        parts[3],
                        Json.constant(Effect.class, parts[4])));
    }
}
