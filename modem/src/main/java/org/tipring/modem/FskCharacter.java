package org.tipring.modem;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One asynchronous character, with what else it might have been.
 *
 * @param word the bits between start and stop, parity included
 * @param start the leading edge of the start bit
 * @param end the end of the first stop bit
 * @param framingError whether space was heard in place of the stop bit
 * @param alternatives the runners-up, likeliest first; empty when the receiver has no doubt
 */
public record FskCharacter(
        FskBand band, int word, long start, long end, boolean framingError, List<Alternative> alternatives)
        implements LineEvent {
    /**
     * Another reading of the same sound.
     *
     * @param margin the natural logarithm of how many times less likely it is
     */
    public record Alternative(int word, double margin) {}

    public FskCharacter {
        alternatives = List.copyOf(alternatives);
    }

    /** Returns the words that it might be, likeliest first. */
    public IntStream readings() {
        return IntStream.concat(IntStream.of(word), alternatives.stream().mapToInt(Alternative::word))
                .distinct();
    }
}
