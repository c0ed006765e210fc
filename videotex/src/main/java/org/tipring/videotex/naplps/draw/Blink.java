package org.tipring.videotex.naplps.draw;

import java.time.Duration;

/**
 * A blink process (X3.110 5.3.2.7): the entry {@code from} shows the colour of {@code to} during each ON interval.
 *
 * @param startTenths when an ON interval begins
 */
public record Blink(int from, int to, int onTenths, int offTenths, int startTenths) {
    public static final Duration TENTH = Duration.ofMillis(100);

    public Blink {
        if (onTenths < 1 || offTenths < 1) {
            throw new IllegalArgumentException("a blink's intervals are at least a tenth of a second");
        }
    }

    int periodTenths() {
        return onTenths + offTenths;
    }

    boolean isOn(long tenths) {
        return Math.floorMod(tenths - startTenths, periodTenths()) < onTenths;
    }
}
