package org.tipring.core;

import java.util.ArrayDeque;
import java.util.Deque;

/** Octets that wait their turn, up to a limit. What is added is shared, not copied. */
public final class ByteQueue {
    /** Smaller pieces are joined, so that the limit on octets also limits the memory for keeping track of them. */
    private static final int SMALL = 64;

    private final Deque<Bytes> pieces = new ArrayDeque<>();
    private final int capacity;
    private int taken;
    private int length;

    public ByteQueue(int capacity) {
        this.capacity = capacity;
    }

    /** Adds all of {@code bytes}, or none if they do not fit, and tells which. */
    public boolean offer(Bytes bytes) {
        if (bytes.length() > capacity - length) {
            return false;
        }
        boolean join = !pieces.isEmpty() && pieces.getLast().length() + bytes.length() <= SMALL;
        if (!bytes.isEmpty()) {
            pieces.add(join ? pieces.removeLast().concat(bytes) : bytes);
        }
        length += bytes.length();
        return true;
    }

    /** Removes and returns the first {@code most} octets, or all if there are fewer. */
    public Bytes take(int most) {
        if (length == 0) {
            return Bytes.EMPTY;
        }
        ByteWriter result = new ByteWriter();
        while (result.length() < most && !pieces.isEmpty()) {
            Bytes first = pieces.getFirst();
            int count = Math.min(most - result.length(), first.length() - taken);
            result.bytes(first.slice(taken, taken + count));
            taken += count;
            if (taken == first.length()) {
                pieces.removeFirst();
                taken = 0;
            }
        }
        length -= result.length();
        return result.toBytes();
    }

    public int length() {
        return length;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public void clear() {
        pieces.clear();
        taken = 0;
        length = 0;
    }
}
