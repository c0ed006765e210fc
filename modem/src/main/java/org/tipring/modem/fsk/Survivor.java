package org.tipring.modem.fsk;

/** One guess at all the bits so far, with everything that follows from it. */
final class Survivor {
    final Synchroniser synchroniser;
    final Framing framing;
    final Fit fit = new Fit();

    /** Its log-likelihood less the best survivor's. */
    double score;

    /** The latest bits, newest lowest. */
    int recentBits = -1;

    Survivor(Synchroniser synchroniser, Framing framing) {
        this.synchroniser = synchroniser;
        this.framing = framing;
    }

    void copy(Survivor other) {
        synchroniser.copy(other.synchroniser);
        framing.copy(other.framing);
        fit.copy(other.fit);
        score = other.score;
        recentBits = other.recentBits;
    }

    boolean wasMark() {
        return (recentBits & 1) == 1;
    }

    double edge() {
        return synchroniser.edge();
    }

    /** Returns whether the two tell the same story, so that only the likelier is worth keeping. */
    boolean duplicates(Survivor other) {
        return framing.hasReadTheSameAs(other.framing)
                && (framing.isIdle()
                        || (framing.position() > 3
                                && Math.abs(edge() - other.edge()) < 0.15 * synchroniser.bitLength()));
    }
}
