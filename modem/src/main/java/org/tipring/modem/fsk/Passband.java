package org.tipring.modem.fsk;

import java.util.List;
import org.tipring.modem.FskMode;

/** The part of the spectrum that some modes occupy. */
record Passband(double lowestToneHz, double highestToneHz, double baud) {
    static Passband of(List<FskMode> modes) {
        double lowest = Double.MAX_VALUE;
        double highest = 0;
        double baud = 0;
        for (FskMode mode : modes) {
            lowest = Math.min(lowest, Math.min(mode.markHz(), mode.spaceHz()));
            highest = Math.max(highest, Math.max(mode.markHz(), mode.spaceHz()));
            baud = Math.max(baud, mode.baud());
        }
        return new Passband(lowest, highest, baud);
    }

    boolean isWide() {
        return baud > 400;
    }

    /** A wide band gives up some of its lower skirt to keep out the back channel, whose echo may be far louder. */
    double lowEdgeHz() {
        return lowestToneHz - (isWide() ? 0.42 : 0.7) * baud;
    }

    double highEdgeHz() {
        return highestToneHz + 0.7 * baud;
    }

    double transitionHz() {
        return Math.max(150, Math.min(baud, 460));
    }

    /** Returns the most noise that a carrier is sought in. A narrow band lets in little, and speech fits it better. */
    double maxNoiseShare() {
        return isWide() ? 0.42 : 0.17;
    }

    boolean overlaps(Passband other) {
        return lowestToneHz < other.highEdgeHz() && other.lowEdgeHz() < highestToneHz;
    }
}
