package org.tipring.videotex;

import java.time.Duration;
import org.tipring.core.Bytes;
import org.tipring.videotex.screen.Screen;

/** Shows a stream of bytes, and answers nothing. Any bytes are allowed, and outside photographs bit 7 is ignored. */
public interface Display {
    /** Returns how long some bytes take to arrive, at ten bits each and 1200 baud. */
    static Duration timeFor(int bytes) {
        return Duration.ofSeconds(10L * bytes).dividedBy(1200);
    }

    void write(int octet);

    default void write(Bytes octets) {
        for (int index = 0; index < octets.length(); index++) {
            write(octets.get(index));
        }
    }

    /** Returns what is shown now. */
    Screen screen();
}
