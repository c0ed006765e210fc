package org.tipring.exchange.links;

import java.net.InetAddress;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.transport.Call;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Lockout;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;

/** Checks logins against accounts, and slows down guessing. */
public final class Door {
    private static final int MOST_WRONG_PASSWORDS = 10;

    private final Lockout lockout = new Lockout(MOST_WRONG_PASSWORDS, InstantSource.system());

    /**
     * Who may log in.
     *
     * @param connections how many it may have at once
     */
    public record Pass(Credentials credentials, Networks allowed, int connections) {
        public static Pass read(String name, Table table, int longestUser, int longestPassword) throws ConfigException {
            List<String> networks = table.get("allow").texts(List.of("0.0.0.0/0", "::/0"));
            return new Pass(
                    readCredentials(table, table.get("user").text(name), "password", longestUser, longestPassword),
                    table.get("allow").check(() -> Networks.of(networks)),
                    table.get("connections").integer(1, 1000, 15));
        }
    }

    public Door() {}

    public static Credentials readCredentials(
            Table table, String user, String passwordKey, int longestUser, int longestPassword) throws ConfigException {
        Secret password = table.get(passwordKey).secret();
        if (!user.matches("[ -~]{1," + longestUser + "}")
                || !password.text().matches("[ -~]{1," + longestPassword + "}")) {
            throw table.mistake(
                    passwordKey,
                    "the protocol has room for a user name of " + longestUser + " ASCII characters and a password of "
                            + longestPassword);
        }
        return new Credentials(user, password);
    }

    public static InetAddress source(Call call) {
        return Networks.literal(call.info().remote().replaceAll(":\\d+$|[\\[\\]]", ""))
                .orElseThrow();
    }

    /** Returns why a login is refused, for the log; nothing if it is in order. */
    public Optional<String> refusal(InetAddress source, Optional<Pass> named, Predicate<Secret> proves) {
        Optional<Pass> pass = named.filter(known -> known.allowed().contains(source));
        String name = pass.map(known -> known.credentials().user()).orElse("");
        if (lockout.isLocked(source, name)) {
            lockout.failed(source, name);
            return Optional.of("too many wrong passwords");
        }
        if (pass.filter(known -> proves.test(known.credentials().password())).isPresent()) {
            return Optional.empty();
        }
        lockout.failed(source, name);
        return Optional.of(pass.isPresent() ? "wrong password for " + name : "no such account from that address");
    }
}
