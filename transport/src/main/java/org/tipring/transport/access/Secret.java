package org.tipring.transport.access;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A password or key, which shows as stars if it is ever printed. */
public record Secret(String text) {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Returns 192 random bits, in letters that are safe in a URL. */
    public static Secret random() {
        byte[] bits = new byte[24];
        RANDOM.nextBytes(bits);
        return new Secret(Base64.getUrlEncoder().withoutPadding().encodeToString(bits));
    }

    /** Compares in a time that does not depend on where they differ. */
    public boolean matches(String attempt) {
        return MessageDigest.isEqual(attempt.getBytes(StandardCharsets.UTF_8), text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the HMAC-SHA256 of a message with this as the key, in lower-case hex. */
    public String sign(String message) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(text.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
            return HexFormat.of().formatHex(mac.doFinal(message.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException impossibleInAnyJdk) {
            throw new IllegalStateException(impossibleInAnyJdk);
        }
    }

    @Override
    public String toString() {
        return "***";
    }
}
