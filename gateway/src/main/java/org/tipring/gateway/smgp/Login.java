package org.tipring.gateway.smgp;

import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Beijing;

/**
 * Clause 5.3.3.1.
 *
 * @param timestamp the decimal number MMDDHHMMSS
 */
public record Login(String client, Bytes authenticator, int mode, long timestamp, int version) implements SmgpBody {
    public static final int SEND = 0;
    public static final int RECEIVE = 1;
    public static final int BOTH = 2;

    static final int DIGEST = 16;

    private static final Map<Integer, String> MODES = Labels.of("send; receive; send and receive");

    public static Login of(String client, String secret, int mode, Instant now, Dialect dialect) {
        long timestamp = Beijing.stamp(now);
        return new Login(client, digest(client, secret, timestamp), mode, timestamp, dialect.version());
    }

    /** Compares in a time that does not depend on where the digests differ. */
    public boolean proves(String secret) {
        return MessageDigest.isEqual(
                authenticator.toArray(), digest(client, secret, timestamp).toArray());
    }

    /** Returns the AuthenticatorServer that goes with success. */
    public Bytes serverProof(String secret) {
        return md5(Bytes.of(0, 0, 0, 0).concat(authenticator).concat(Bytes.ofLatin1(secret)));
    }

    static Login layout(Layout<Login> at) throws MalformedException {
        return new Login(
                at.text("ClientID", 8, Login::client),
                at.octets("AuthenticatorClient", DIGEST, Login::authenticator),
                at.u8("LoginMode", Login::mode, MODES),
                at.u32("TimeStamp", Login::timestamp),
                version(at, Login::version));
    }

    static <T> int version(Layout<T> at, ToIntFunction<T> field) throws MalformedException {
        int version = at.u8("Version", field);
        at.meaning(() -> "(" + (version >> 4) + "." + (version & 0x0F) + ")");
        return version;
    }

    /** The client's id goes in without its padding, which the text leaves unsaid and SMSGate requires. */
    private static Bytes digest(String client, String secret, long timestamp) {
        return md5(Bytes.ofLatin1(client + "\0".repeat(7) + secret + String.format(Locale.ROOT, "%010d", timestamp)));
    }

    private static Bytes md5(Bytes data) {
        try {
            return Bytes.copyOf(MessageDigest.getInstance("MD5").digest(data.toArray()));
        } catch (java.security.NoSuchAlgorithmException impossibleInAnyJdk) {
            throw new IllegalStateException(impossibleInAnyJdk);
        }
    }
}
