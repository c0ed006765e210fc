package org.tipring.telemetry.biis.air;

import java.util.Optional;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Decoded;

/**
 * One block as it was heard.
 *
 * @param bits its 64 bits before correction
 * @param decoded nothing if it failed its check
 * @param start in samples
 */
public record Block(long bits, Optional<Decoded> decoded, long start, long end, double levelDbm0, double snrDb) {
    /** Returns a block that was given as bytes, and so has no time or level. */
    public static Block of(long bits, Optional<Decoded> decoded) {
        return new Block(bits, decoded, 0, 0, Double.NaN, Double.NaN);
    }

    public Optional<Codeword> codeword() {
        return decoded.map(Decoded::codeword);
    }

    public boolean isGood() {
        return decoded.isPresent();
    }
}
