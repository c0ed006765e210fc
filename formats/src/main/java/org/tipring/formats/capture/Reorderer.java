package org.tipring.formats.capture;

import java.util.Objects;
import java.util.TreeMap;

/** Puts one stream's packets in order of sequence number, and drops repeats. */
final class Reorderer {
    /** How many later packets may come before a missing one is given up: over a second's worth. */
    private static final int DEPTH = 64;

    /** A greater jump is a sender that has restarted, not a loss (RFC 3550 appendix A.1). */
    private static final int MAX_DROPOUT = 3000;

    /** Takes packets in order. */
    interface Receiver {
        void accept(Captured packet, int lostBefore);
    }

    private final TreeMap<Long, Captured> waiting = new TreeMap<>();
    private final Receiver receiver;
    private long next;

    Reorderer(int firstSequence, Receiver receiver) {
        next = firstSequence;
        this.receiver = receiver;
    }

    void accept(Captured packet) {
        int ahead = (short) (packet.rtp().sequence() - next);
        if (Math.abs(ahead) > MAX_DROPOUT) {
            flush();
            next = packet.rtp().sequence();
            ahead = 0;
        }
        if (ahead >= 0) {
            waiting.putIfAbsent(next + ahead, packet);
        }
        while (waiting.size() > DEPTH || waiting.containsKey(next)) {
            release();
        }
    }

    void flush() {
        while (!waiting.isEmpty()) {
            release();
        }
    }

    private void release() {
        long sequence = waiting.firstKey();
        int lost = (int) (sequence - next);
        next = sequence + 1;
        receiver.accept(Objects.requireNonNull(waiting.remove(sequence)), lost);
    }
}
