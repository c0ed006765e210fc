package org.tipring.exchange.videotex;

import java.net.InetAddress;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.transport.access.Lockout;
import org.tipring.transport.access.Secret;

/** Who may log in to a Prestel site: identities of ten digits, each with a password of four characters. */
final class Users {
    static final int IDENTITY_LENGTH = 10;
    static final int PASSWORD_LENGTH = 4;
    private static final int MOST_WRONG_PASSWORDS = 10;

    private final Lockout lockout = new Lockout(MOST_WRONG_PASSWORDS, InstantSource.system());
    private final Map<String, Secret> passwords;

    Users(Map<String, Secret> passwords) {
        this.passwords = Map.copyOf(passwords);
    }

    static Users read(Table table) throws ConfigException {
        Map<String, Secret> passwords = new HashMap<>();
        for (String identity : table.keys()) {
            Secret password = table.get(identity).secret();
            if (!identity.matches("\\d{" + IDENTITY_LENGTH + "}")
                    || !password.text().matches("[0-9A-Za-z]{" + PASSWORD_LENGTH + "}")) {
                throw table.mistake(identity, "an identity is ten digits, and a password four letters or digits");
            }
            passwords.put(identity, password);
        }
        return new Users(passwords);
    }

    /** Returns a site as one call is to see it, which is as it stands if there are no users. */
    Site guard(LiveCall call, Site site) {
        return passwords.isEmpty() ? site : new LogIn(this, call, site);
    }

    /** Wrong passwords count against the identity wherever they come from, since a modem's caller has no address. */
    boolean admit(String identity, String password) {
        InetAddress anywhere = InetAddress.getLoopbackAddress();
        Secret known = passwords.get(identity);
        if (known == null || lockout.isLocked(anywhere, identity)) {
            return false;
        }
        boolean right = known.matches(password);
        if (!right) {
            lockout.failed(anywhere, identity);
        }
        return right;
    }
}
