package org.tipring.modem.v22;

/** Recognises the scrambled signals of the handshake, at both rates at once. */
final class TrainingReader {
    /** The descrambler makes three errors of one, and the coding of quadrants doubles that. */
    private static final int PENALTY = 6;

    private static final int FAST_ONES_PROOF = 32;
    private static final int RATE_DIBITS_PROOF = 32;
    private static final int MOST = Pulse.BAUD;

    private final Scrambler slow = new Scrambler();
    private final Scrambler fast = new Scrambler();
    private int slowOnes;
    private int slowRequests;
    private int fastOnes;
    private int lastDibit;

    void accept(int quadbit, Demodulator demodulator) {
        int first = slow.descramble(quadbit >> 3);
        int dibit = first << 1 | slow.descramble(quadbit >> 2 & 1);
        for (int place = 3; place >= 0; place--) {
            fastOnes = fast.descramble(quadbit >> place & 1) == 1 ? Math.min(MOST, fastOnes + 1) : 0;
        }
        slowOnes = score(slowOnes, dibit == 0b11);
        slowRequests = score(slowRequests, dibit == lastDibit && (dibit == 0b01 || dibit == 0b10));
        lastDibit = dibit;
        if (!demodulator.hasSignal() || !demodulator.patterns().mayBeScrambled()) {
            // Unscrambled ones come out of a descrambler as ones too.
            slowOnes = score(slowOnes, false);
            slowRequests = score(slowRequests, false);
            fastOnes = 0;
        }
    }

    void reset() {
        slowOnes = 0;
        slowRequests = 0;
        fastOnes = 0;
    }

    /** Returns for about how many symbols there have been ones at 1200 bit/s. An error sets it back a little. */
    int slowOnes() {
        return slowOnes;
    }

    boolean hearsFastOnes() {
        return fastOnes >= FAST_ONES_PROOF;
    }

    boolean hearsSlowRequest() {
        return slowRequests >= RATE_DIBITS_PROOF;
    }

    private static int score(int sum, boolean right) {
        return right ? Math.min(MOST, sum + 1) : Math.max(0, sum - PENALTY);
    }
}
