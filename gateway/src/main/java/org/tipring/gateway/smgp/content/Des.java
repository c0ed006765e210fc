package org.tipring.gateway.smgp.content;

import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * The ciphers of clause 7.12 and the MAC of annex D. A key of 8 octets is for DES, and one of 16 for two-key 3DES. The
 * text names no mode; this uses ECB. None of it is strong today.
 */
public final class Des {
    public static final int BLOCK = 8;

    private Des() {}

    /** Returns the code of the cipher that goes with a key (clause 7.7). */
    public static int cipherFor(Bytes key) {
        if (key.length() != BLOCK && key.length() != 2 * BLOCK) {
            throw new IllegalArgumentException("a key has 8 or 16 octets, not " + key.length());
        }
        return key.length() / BLOCK;
    }

    /** Returns the data with zeros added to fill its last block. */
    public static Bytes padded(Bytes data) {
        return Bytes.copyOf(Arrays.copyOf(data.toArray(), (data.length() + BLOCK - 1) / BLOCK * BLOCK));
    }

    public static Bytes encipher(Bytes data, Bytes key) {
        return run(Cipher.ENCRYPT_MODE, padded(data), key);
    }

    /** The padding is left on. */
    public static Bytes decipher(Bytes data, Bytes key) throws MalformedException {
        if (data.length() % BLOCK != 0) {
            throw new MalformedException(0, "whole blocks of 8 octets", data.length() + " octets");
        }
        return run(Cipher.DECRYPT_MODE, data, key);
    }

    /** Returns the last block of DES-CBC under the key's left half. */
    public static Bytes mac(Bytes data, Bytes key) {
        Bytes blocks = padded(data);
        Bytes chain = Bytes.copyOf(new byte[BLOCK]);
        for (int at = 0; at < blocks.length(); at += BLOCK) {
            ByteWriter mixed = new ByteWriter();
            for (int index = 0; index < BLOCK; index++) {
                mixed.u8(chain.get(index) ^ blocks.get(at + index));
            }
            chain = encipher(mixed.toBytes(), key.slice(0, BLOCK));
        }
        return chain;
    }

    private static Bytes run(int direction, Bytes blocks, Bytes key) {
        String name = cipherFor(key) == 1 ? "DES" : "DESede";
        Bytes whole = name.equals("DES") ? key : key.concat(key.slice(0, BLOCK));
        try {
            Cipher cipher = Cipher.getInstance(name + "/ECB/NoPadding");
            cipher.init(direction, new SecretKeySpec(whole.toArray(), name));
            return Bytes.copyOf(cipher.doFinal(blocks.toArray()));
        } catch (java.security.GeneralSecurityException impossibleInAnyJdk) {
            throw new IllegalStateException(impossibleInAnyJdk);
        }
    }
}
