package org.tipring.telemetry.plq;

import java.util.Locale;
import java.util.stream.Stream;

/** The four means of access to a station (S10.1). */
public enum WayIn {
    PANEL(0x80, 0x00),
    TERMINAL(0x40, 0x40),
    MINITEL(0x20, 0x20),
    CENTRAL(0x10, 0x60);

    private final int lockBit;
    private final int source;

    WayIn(int lockBit, int source) {
        this.lockBit = lockBit;
        this.source = source;
    }

    /** Returns the one that the top bits of a record's code name. */
    public static WayIn ofSource(int code) {
        return Stream.of(values())
                .filter(way -> way.source == (code & 0x60))
                .findFirst()
                .orElseThrow();
    }

    /** Returns its bit in a lock byte (S14.2). */
    public int lockBit() {
        return lockBit;
    }

    /** Returns its code in the archive (S11.3.4). */
    public int source() {
        return source;
    }

    public boolean isLocal() {
        return this == PANEL || this == TERMINAL;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
