package org.tipring.modem.v22;

/**
 * Quadbits to data bits. The end of a carrier, or the start of a retrain, reads as data until it is recognised. So
 * symbols wait here for a moment, and longer while they look like S1, and are dropped if they prove not to be data.
 */
final class DataReader {
    /** Is given what was read. */
    interface Listener {
        void bit(int bit);

        /** Some bits are missing. */
        void interrupted();
    }

    /** For how many symbols each waits, at least. */
    static final int WAIT = 10;

    private static final int LONGEST_WAIT = 64;

    private final Scrambler descrambler = new Scrambler();
    private final int[] waiting = new int[LONGEST_WAIT];
    private final Demodulator demodulator;
    private final Listener listener;
    private int oldest;
    private int count;
    private int unsure = Scrambler.MEMORY;

    DataReader(Demodulator demodulator, Listener listener) {
        this.demodulator = demodulator;
        this.listener = listener;
    }

    void accept(int quadbit, int bitRate) {
        if (!demodulator.hasSignal() || demodulator.isLost()) {
            drop();
            return;
        }
        waiting[(oldest + count++) % LONGEST_WAIT] = quadbit;
        release(demodulator.patterns().suspectsS1() ? LONGEST_WAIT - 1 : WAIT, bitRate);
    }

    /** Reads all that waits, when no more will come. */
    void flush(int bitRate) {
        release(0, bitRate);
    }

    private void release(int keep, int bitRate) {
        for (; count > keep; count--) {
            for (int place = 3; place > 3 - bitRate / Pulse.BAUD; place--) {
                read(waiting[oldest] >> place & 1);
            }
            oldest = (oldest + 1) % LONGEST_WAIT;
        }
    }

    /** Forgets what waits. */
    void drop() {
        count = 0;
        unsure = Scrambler.MEMORY;
        listener.interrupted();
    }

    private void read(int scrambled) {
        int bit = descrambler.descramble(scrambled);
        if (unsure > 0) {
            unsure--;
        } else {
            listener.bit(bit);
        }
    }
}
