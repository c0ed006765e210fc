package org.tipring.videotex.draw;

import java.time.Duration;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Style;

/** The two phases of blinking. */
public enum Blink {
    /** Blinking text and the cursor show. */
    ON,
    /** They are hidden, but inverse blinking text shows: a Minitel blinks it in the opposite phase. */
    OFF;

    private static final Duration FIELD = Duration.ofMillis(20);

    /** Returns how long this phase lasts: a second on a Minitel, and 48 or 16 fields on an SAA5050. */
    public Duration length(Layout layout) {
        return layout == Layout.PRESTEL ? FIELD.multipliedBy(this == ON ? 48 : 16) : Duration.ofSeconds(1);
    }

    public static Duration period(Layout layout) {
        return ON.length(layout).plus(OFF.length(layout));
    }

    /** Returns the phase at some time after the start of an {@link #ON}. */
    public static Blink at(Duration time, Layout layout) {
        return time.toMillis() % period(layout).toMillis() < ON.length(layout).toMillis() ? ON : OFF;
    }

    boolean hides(Style style) {
        return style.has(Effect.BLINKING) && style.has(Effect.INVERSE) == (this == ON);
    }
}
