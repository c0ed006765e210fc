package org.tipring.exchange.messages;

import java.util.Optional;
import java.util.zip.CRC32;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.store.Direct;

/** The senders' own keys for what they have offered, by which a second offer is taken for the first. */
final class Tokens {
    private Tokens() {}

    /** Returns how the offer was accepted before, if it was; and refuses another message under the same key. */
    static Optional<Accepted> earlier(Handle sql, Offer offer) {
        return key(offer)
                .filter(key -> Direct.run(sql, "select 1 from tokens where token = ?", key)
                        .isPresent())
                .flatMap(key -> sql.select("select message, part, digest from tokens where token = ?", key)
                        .map((row, context) -> {
                            if (row.getLong(3) != digest(offer)) {
                                throw new Refusal(Refusal.Reason.DUPLICATE, "that key was used for another message");
                            }
                            return new Accepted(row.getLong(1), row.getInt(2), false);
                        })
                        .findOne());
    }

    static void keep(Handle sql, Offer offer, Accepted accepted) {
        key(offer)
                .ifPresent(key -> Direct.run(
                        sql,
                        "insert into tokens (token, message, part, digest) values (?, ?, ?, ?)",
                        key,
                        accepted.id(),
                        accepted.part(),
                        digest(offer)));
    }

    static String key(String origin, String token) {
        return origin + " " + token;
    }

    private static Optional<String> key(Offer offer) {
        return offer.terms().token().map(token -> key(offer.origin().name(), token));
    }

    private static long digest(Offer offer) {
        CRC32 sum = new CRC32();
        sum.update(offer.payload().encode());
        return sum.getValue() << Integer.SIZE
                | Integer.toUnsignedLong(Rows.key(offer.to()).hashCode());
    }
}
