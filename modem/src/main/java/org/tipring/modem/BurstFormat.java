package org.tipring.modem;

import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/**
 * How a frame is wrapped to be sent as one burst of carrier (ETS 300 659-1 clause 5.2).
 *
 * @param seizureBits the opening alternation, or 0
 * @param markBits the steady mark before the first character
 * @param stopBits after each character
 * @param trailingBits the mark after the last stop bit
 */
public record BurstFormat(
        FskMode mode, double levelDbm0, int seizureBits, int markBits, int stopBits, int trailingBits) {
    private static final int MAX_BITS = 100_000;

    public BurstFormat {
        if (IntStream.of(seizureBits, markBits, trailingBits).anyMatch(bits -> bits < 0 || bits > MAX_BITS)) {
            throw new IllegalArgumentException("the seizure, mark and trailing signals are 0 to " + MAX_BITS + " bits");
        }
    }

    public Signal.Fsk signal(Bytes frame) {
        Bits bits = Bits.alternating(seizureBits)
                .then(Bits.marks(markBits))
                .then(CharacterFormat.EIGHT_N_1.withStopBits(stopBits).frame(frame))
                .then(Bits.marks(trailingBits));
        return new Signal.Fsk(mode, bits, levelDbm0);
    }
}
