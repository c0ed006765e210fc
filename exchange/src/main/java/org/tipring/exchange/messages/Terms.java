package org.tipring.exchange.messages;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.tipring.sms.tpdu.Validity;

/**
 * When and how hard to try.
 *
 * @param expires if not the centre's usual validity
 * @param once whether one attempt is all that is wanted
 * @param replaces whether it takes the place of the sender's last queued message to the same recipient
 * @param rejectRepeat TP-RD
 * @param token the sender's key, with which a second offer of the message is taken for the first
 */
public record Terms(
        Optional<Instant> notBefore,
        Optional<Instant> expires,
        boolean once,
        boolean replaces,
        boolean rejectRepeat,
        Optional<String> token) {
    public static final Terms USUAL = of(Validity.NONE, false);

    /** Returns these terms, with nothing to be tried before a time. */
    public Terms heldUntil(Instant time) {
        return new Terms(
                notBefore.filter(time::isBefore).or(() -> Optional.of(time)),
                expires.map(end -> end.isBefore(time) ? time : end),
                once,
                replaces,
                rejectRepeat,
                token);
    }

    public static Terms of(Validity validity, boolean rejectRepeat) {
        return new Terms(
                Optional.empty(),
                validity.equals(Validity.NONE)
                        ? Optional.empty()
                        : validity.end(OffsetDateTime.now(ZoneOffset.UTC)).map(OffsetDateTime::toInstant),
                validity.isSingleShot(),
                false,
                rejectRepeat,
                Optional.empty());
    }
}
