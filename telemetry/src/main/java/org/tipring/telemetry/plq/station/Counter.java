package org.tipring.telemetry.plq.station;

import java.math.BigInteger;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.MalformedException;

/** A counting input (S7.1.4.4, S7.4). It outlives changes to its parameters, and restarts. */
final class Counter {
    private long count;
    private long nextValue = -1;
    private double pulses;
    private boolean active = true;

    long count() {
        return count;
    }

    /** An edge counts only from a known state, so a contact that is closed at the start does not. */
    void contact(boolean nowActive) {
        pulses += nowActive && !active ? 1 : 0;
        active = nowActive;
    }

    void addPulses(double more) {
        pulses += more;
    }

    /** Returns the whole pulses since the last scan. What is left of one is kept, as in a bucket that has not tipped. */
    long takePulses() {
        long whole = (long) (pulses + 1e-9);
        pulses -= whole;
        return whole;
    }

    void add(long newPulses, long increment, long modulus) {
        count = BigInteger.valueOf(newPulses)
                .multiply(BigInteger.valueOf(increment))
                .add(BigInteger.valueOf(count))
                .mod(BigInteger.valueOf(modulus))
                .longValue();
    }

    /** A reset takes effect just after the next scan, so that the scan still has the total. */
    void resetTo(long value) {
        nextValue = value;
    }

    void afterScan() {
        count = nextValue < 0 ? count : nextValue;
        nextValue = -1;
    }

    void save(ByteWriter state) {
        state.u32be(count).u8(nextValue < 0 ? 0 : 1).u32be(Math.max(0, nextValue));
    }

    void restore(ByteReader state) throws MalformedException {
        count = state.u32be("a count");
        boolean resetting = state.u8("whether it is to be reset") != 0;
        long value = state.u32be("its next value");
        nextValue = resetting ? value : -1;
    }
}
