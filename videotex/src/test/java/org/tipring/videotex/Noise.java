package org.tipring.videotex;

import java.util.Random;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Seeded input for property tests. */
public final class Noise {
    private static final String[] OPENINGS = {
        "1B",
        "1B5B",
        "1B39",
        "1B3A",
        "1B3B",
        "1F",
        "1F23",
        "1F40",
        "12",
        "19",
        "0E",
        "0F",
        "1B4F",
        "1B282042",
        "1B3A327D",
        "1B3A327E",
        "1B3A6943",
        "1B5B3468",
        "1B2F3F",
        "1B5B3F7B",
        "1B3A6A44",
        "1B3A69",
        "1B3B61",
        "1B7023407F"
    };

    private Noise() {}

    public static Bytes bytes(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return Bytes.copyOf(bytes);
    }

    /** Returns bytes that start sequences far more often than chance would. */
    public static Bytes sequences(Random random, int count) {
        ByteWriter out = new ByteWriter();
        for (int index = 0; index < count; index++) {
            out.bytes(Bytes.fromHex(OPENINGS[random.nextInt(OPENINGS.length)]));
            random.ints(random.nextInt(5), random.nextBoolean() ? 0x30 : 0, 0x80)
                    .forEach(out::u8);
        }
        return out.toBytes();
    }
}
