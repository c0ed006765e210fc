package org.tipring.gateway.smgp.extended;

import java.security.MessageDigest;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.MalformedException;
import org.tipring.gateway.smgp.content.Des;

/** Protects a content as DesMode says (clause 7.12 and annex D). */
public record Seal(int mode, Bytes key) {
    public static final int WITH_MAC = 0x10;
    public static final Seal NONE = new Seal(0, Bytes.EMPTY);
    public static final Map<Integer, String> MODES =
            Labels.of("plain; DES; 3DES; RSA; 0x10=MAC; DES and MAC; 3DES and MAC; RSA and MAC");

    /** Throws {@link IllegalArgumentException} for RSA, of which the text gives no details, or a key of the wrong size. */
    public Seal {
        if (mode != 0 && mode != WITH_MAC && (mode & ~WITH_MAC) != Des.cipherFor(key)) {
            throw new IllegalArgumentException("that key does not suit " + MODES.getOrDefault(mode, "mode " + mode));
        }
        if (mode == WITH_MAC) {
            Des.cipherFor(key);
        }
    }

    /** Returns the strongest protection that a key allows. */
    public static Seal of(Bytes key) {
        return new Seal(WITH_MAC | Des.cipherFor(key), key);
    }

    public Bytes close(Bytes content) {
        Bytes mac = (mode & WITH_MAC) == 0 ? Bytes.EMPTY : Des.mac(content, key);
        return enciphers() ? Des.encipher(Des.padded(content).concat(mac), key) : content.concat(mac);
    }

    /** Any padding is left on. */
    public Bytes open(Bytes sealed) throws MalformedException {
        Bytes plain = enciphers() ? Des.decipher(sealed, key) : sealed;
        if ((mode & WITH_MAC) == 0) {
            return plain;
        }
        int end = Math.max(0, plain.length() - Des.BLOCK);
        Bytes content = plain.slice(0, end);
        if (!MessageDigest.isEqual(
                Des.mac(content, key).toArray(),
                plain.slice(end, plain.length()).toArray())) {
            throw new MalformedException(end, "the content's MAC", "another");
        }
        return content;
    }

    /** Leaves the key out. */
    @Override
    public String toString() {
        return MODES.getOrDefault(mode, "mode " + mode);
    }

    private boolean enciphers() {
        return (mode & ~WITH_MAC) != 0;
    }
}
