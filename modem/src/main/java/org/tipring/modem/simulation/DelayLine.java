package org.tipring.modem.simulation;

/** Remembers the latest samples of a stream. */
final class DelayLine {
    private final float[] ring;
    private int newest;

    DelayLine(int longestDelay) {
        ring = new float[Integer.highestOneBit(longestDelay + 1) * 2];
    }

    void push(float sample) {
        newest = (newest + 1) & (ring.length - 1);
        ring[newest] = sample;
    }

    float ago(int delay) {
        return ring[(newest - delay) & (ring.length - 1)];
    }
}
