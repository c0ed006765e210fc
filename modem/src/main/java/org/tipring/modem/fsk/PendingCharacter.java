package org.tipring.modem.fsk;

import org.jspecify.annotations.Nullable;

/** A character that some survivors believe in, linked to the one before it. Positions are the trellis's. */
final class PendingCharacter {
    final int word;
    final double start;
    final double end;
    final boolean framingError;
    private @Nullable PendingCharacter previous;

    PendingCharacter(int word, double start, double end, boolean framingError, @Nullable PendingCharacter previous) {
        this.word = word;
        this.start = start;
        this.end = end;
        this.framingError = framingError;
        this.previous = previous;
    }

    /** Returns the earliest character in this chain that starts after {@code position}, and lets go of older ones. */
    @Nullable
    PendingCharacter earliestAfter(double position) {
        if (start <= position) {
            return null;
        }
        PendingCharacter earliest = this;
        while (earliest.previous != null && earliest.previous.start > position) {
            earliest = earliest.previous;
        }
        earliest.previous = null;
        return earliest;
    }
}
