package org.tipring.videotex.audio;

import java.time.Duration;
import java.util.stream.IntStream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Entity;

/**
 * One sound, as its codec made it, from the codec's reset state.
 *
 * @param data the blocks joined, without their translation
 * @param complete whether it came to its last block
 */
public record Clip(SoundHeader header, Bytes data, boolean complete) {
    /** Ours: 17 minutes at 32 kbit/s. */
    public static final int MAX_LENGTH = 4 << 20;

    /** The PI, and the first octet of each kind of entity (6.3). */
    static final int IDENTIFIER = 0x40;

    static final int HEADER = 0x40;
    static final int MORE = 0x41;
    static final int LAST = 0x42;

    /** Clause 6 wants blocks of 200 to 500 ms, so that a key can interrupt. This many hold whole codes at every rate. */
    private static final int BLOCK_MILLIS = 240;

    private static final int GSM_BLOCK = 12 * 33;

    public Clip {
        if (data.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a sound holds at most " + MAX_LENGTH + " bytes, not " + data.length());
        }
    }

    /** Returns the empty last block, which stops a sound between two of its blocks (clause 6). */
    public static Bytes stop() {
        return entity(LAST, Bytes.EMPTY);
    }

    public Duration duration() {
        boolean framed = header.coding() == SoundCoding.GSM && hasGsmSignatures();
        return Duration.ofMillis(8000L * data.length() / (framed ? 13_200 : header.effectiveBitRate()));
    }

    /** Tells GSM in frames of 33 octets, each of which begins with the nibble D, from bare frames of 260 bits. */
    public boolean hasGsmSignatures() {
        int frames = (data.length() + 32) / 33;
        long signed = IntStream.range(0, frames)
                .filter(frame -> data.get(33 * frame) >> 4 == 0xD)
                .count();
        return 2 * signed > frames;
    }

    /** Returns a full header, and then the blocks. */
    public Bytes toEntities() {
        int block = header.coding() == SoundCoding.GSM ? GSM_BLOCK : header.effectiveBitRate() * BLOCK_MILLIS / 8000;
        ByteWriter page = new ByteWriter().bytes(entity(HEADER, header.toBytes()));
        int at = 0;
        do {
            int end = Math.min(at + block, data.length());
            page.bytes(entity(
                    complete && end == data.length() ? LAST : MORE,
                    header.translation().apply(data.slice(at, end))));
            at = end;
        } while (at < data.length());
        return page.toBytes();
    }

    private static Bytes entity(int kind, Bytes body) {
        return new Entity(Entity.AUDIO, IDENTIFIER, Bytes.of(kind).concat(body)).toBytes();
    }
}
