package org.tipring.modem.fsk;

/** The best few branches of one round, in order of score. */
final class Beam {
    /** A branch this many nats behind the best is dropped. It bounds the margins of the alternatives reported. */
    static final double DEPTH = 15;

    private final Branch[] branches;
    private int width;
    private int size;

    Beam(int capacity) {
        branches = new Branch[capacity];
        for (int index = 0; index < capacity; index++) {
            branches[index] = new Branch();
        }
    }

    void clear(int newWidth) {
        width = newWidth;
        size = 0;
    }

    int size() {
        return size;
    }

    Branch get(int rank) {
        return branches[rank];
    }

    /** Returns whether a branch with this score would be kept. */
    boolean admits(double score) {
        return size == 0 || (score > branches[0].score - DEPTH && (size < width || score > branches[size - 1].score));
    }

    /** Returns a branch to fill in, placed for a score that is {@linkplain #admits admitted}. */
    Branch insert(int parent, Branch.Move move, double score) {
        size += size < width ? 1 : 0;
        int rank = size - 1;
        Branch branch = branches[rank];
        for (; rank > 0 && branches[rank - 1].score < score; rank--) {
            branches[rank] = branches[rank - 1];
        }
        branches[rank] = branch;
        branch.parent = parent;
        branch.move = move;
        branch.score = score;
        while (branches[size - 1].score < branches[0].score - DEPTH) {
            size--;
        }
        return branch;
    }
}
