package org.tipring.modem.rtp;

import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * A key that is signalled in place of its tones (RFC 4733 clause 2.3). All packets of one press have the timestamp of its
 * start, and the last is sent three times (clause 2.5.1).
 *
 * @param samples how long it has lasted so far
 */
public record TelephoneEvent(char key, boolean ended, int samples) {
    /** By event code (clause 3.2). */
    public static final String KEYS = "0123456789*#ABCD";

    private static final int VOLUME = 10;

    public TelephoneEvent {
        if (KEYS.indexOf(key) < 0) {
            throw new IllegalArgumentException("a key is one of " + KEYS + ", not " + key);
        }
    }

    /** Returns nothing for an event that is no key. */
    public static Optional<TelephoneEvent> parse(Bytes payload) {
        return payload.length() < 4 || payload.get(0) >= KEYS.length()
                ? Optional.empty()
                : Optional.of(new TelephoneEvent(
                        KEYS.charAt(payload.get(0)), payload.get(1) >= 0x80, payload.get(2) << 8 | payload.get(3)));
    }

    public Bytes encode() {
        return new ByteWriter()
                .u8(KEYS.indexOf(key))
                .u8((ended ? 0x80 : 0) | VOLUME)
                .u16be(samples)
                .toBytes();
    }
}
