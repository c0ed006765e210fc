package org.tipring.videotex.audio;

import java.math.BigDecimal;
import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Translation;

/**
 * How the blocks that follow are coded (clause 7). The recording level and the synchronisation have one value each, so
 * they are sent but not kept.
 *
 * @param bitRate in bit/s
 */
public record SoundHeader(SoundCoding coding, int bitRate, Translation translation) {
    /** 7.2.3, from code 30. */
    private static final List<Integer> BIT_RATES = List.of(
            8000, 16_000, 24_000, 32_000, 40_000, 48_000, 56_000, 64_000, 13_000, 2400, 4800, 128_000, 192_000,
            384_000);

    /** Table 2. */
    public static final SoundHeader DEFAULT = new SoundHeader(SoundCoding.G726, 32_000, Translation.NONE);

    private static final int FIRST_BIT_RATE = 0x30;
    private static final int LEVEL_UNDEFINED = 0x40;

    /** The codes of 7.2.5 count down from this. */
    private static final int MODE_0 = 0x54;

    private static final int AT_ONCE = 0x60;

    public SoundHeader {
        if (!BIT_RATES.contains(bitRate)) {
            throw new IllegalArgumentException("a sound header has no code for " + bitRate + " bit/s");
        }
    }

    /** Returns what holds after a header with these octets. What it omits stays, and reserved values are ignored. */
    public SoundHeader updatedBy(Bytes octets) {
        SoundCoding newCoding = coding;
        int newRate = bitRate;
        Translation newTranslation = translation;
        for (int code : octets.stream().toArray()) {
            int index = code - FIRST_BIT_RATE;
            newCoding = SoundCoding.withCode(code).orElse(newCoding);
            newRate = index >= 0 && index < BIT_RATES.size() ? BIT_RATES.get(index) : newRate;
            newTranslation = Translation.ofMode(MODE_0 - code).orElse(newTranslation);
        }
        return new SoundHeader(newCoding, newRate, newTranslation);
    }

    /** Returns the rate of the data. A coding that has only one rate keeps it, whatever an earlier header left. */
    public int effectiveBitRate() {
        return coding.bitRates().size() == 1 ? coding.bitRates().get(0) : bitRate;
    }

    public Bytes toBytes() {
        return Bytes.of(
                coding.code(),
                FIRST_BIT_RATE + BIT_RATES.indexOf(bitRate),
                LEVEL_UNDEFINED,
                MODE_0 - translation.mode(),
                AT_ONCE);
    }

    /** Returns words such as "G.726 at 32 kbit/s". */
    public String describe() {
        return coding.label() + " at "
                + BigDecimal.valueOf(effectiveBitRate(), 3).stripTrailingZeros().toPlainString() + " kbit/s";
    }
}
