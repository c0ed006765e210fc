package org.tipring.transport.sip;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import javax.sip.header.AuthorizationHeader;
import javax.sip.header.Parameters;
import javax.sip.message.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Lockout;
import org.tipring.transport.access.Recent;
import org.tipring.transport.access.Secret;

/** Decides who may call and register. It keeps nothing for a stranger until a password has been tried. */
final class Doorkeeper {
    private static final String REALM = "tipring";
    private static final Duration NONCE_LIFE = Duration.ofMinutes(5);
    private static final Logger LOG = LoggerFactory.getLogger(Doorkeeper.class);

    sealed interface Verdict {
        /** With no account, the request came from an allowed network. */
        record Admit(Optional<Account> account) implements Verdict {}

        record Challenge(String header) implements Verdict {}

        record Refuse() implements Verdict {}
    }

    private final Secret key = Secret.random();
    private final Recent<String, Long> counts = new Recent<>(50_000);
    private final SipSettings settings;
    private final InstantSource clock;
    private final Lockout lockout;

    Doorkeeper(SipSettings settings, InstantSource clock) {
        this.settings = settings;
        this.clock = clock;
        lockout = new Lockout(settings.mostFailures(), clock);
    }

    /** Takes the users that the request claims to be from, or wants to register. */
    synchronized Verdict judge(Request request, Source source, List<String> claimed) {
        Optional<Parameters> proof = proof(request);
        if (proof.isPresent()) {
            return check(proof.get(), request.getMethod(), source);
        }
        boolean reserved = settings.accounts().stream()
                .anyMatch(account ->
                        claimed.contains(account.credentials().user()) || claimed.contains(account.number()));
        return !reserved && settings.allowed().contains(source.host())
                ? new Verdict.Admit(Optional.empty())
                : challenge(source, false);
    }

    private Verdict check(Parameters proof, String method, Source source) {
        String nonce = Objects.requireNonNullElse(proof.getParameter("nonce"), "");
        String issued = nonce.replaceFirst("\\..*", "");
        // Only whoever receives at this address has its nonce, so a forged sender cannot get it locked out.
        if (!issued.matches("[0-9a-f]{20}") || !new Secret(nonce(issued, source)).matches(nonce)) {
            return challenge(source, true);
        }
        String user = Objects.requireNonNullElse(proof.getParameter("username"), "");
        Optional<Account> account = settings.accounts().stream()
                .filter(known -> known.credentials().user().equals(user))
                .findFirst();
        String name = account.isPresent() ? user : "";
        if (lockout.isLocked(source.host(), name)) {
            return new Verdict.Refuse();
        }
        Credentials credentials = account.map(Account::credentials).orElse(new Credentials(user, key));
        if (!new Secret(Digest.response(proof, method, credentials))
                .matches(Objects.requireNonNullElse(proof.getParameter("response"), ""))) {
            lockout.failed(source.host(), name);
            LOG.warn(
                    "sip: {} from {} refused: {}{}",
                    method,
                    source,
                    account.isPresent() ? "wrong password for " + user : "no such account",
                    lockout.isLocked(source.host(), name) ? "; locked out for five minutes" : "");
            return new Verdict.Refuse();
        }
        String written =
                Objects.requireNonNullElse(proof.getParameter("qop") == null ? null : proof.getParameter("nc"), "");
        long count = written.matches("\\p{XDigit}{1,8}") ? Long.parseLong(written, 16) : 1;
        Instant born = Instant.ofEpochMilli(Long.parseLong(issued.substring(0, 12), 16));
        if (born.plus(NONCE_LIFE).isBefore(clock.instant())
                || count <= counts.get(nonce).orElse(0L)) {
            return challenge(source, true);
        }
        counts.put(nonce, count);
        return new Verdict.Admit(account);
    }

    private Verdict challenge(Source source, boolean stale) {
        String issued = HexFormat.of().toHexDigits(clock.millis(), 12)
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
        return new Verdict.Challenge("Digest realm=\"" + REALM + "\", nonce=\"" + nonce(issued, source)
                + "\", algorithm=MD5, qop=\"auth\"" + (stale ? ", stale=true" : ""));
    }

    private String nonce(String issued, Source source) {
        return issued + "." + key.sign(issued + source.host().getHostAddress()).substring(0, 32);
    }

    private static Optional<Parameters> proof(Request request) {
        for (Iterator<?> headers = request.getHeaders(AuthorizationHeader.NAME); headers.hasNext(); ) {
            if (headers.next() instanceof Parameters header && REALM.equals(header.getParameter("realm"))) {
                return Optional.of(header);
            }
        }
        return Optional.empty();
    }
}
