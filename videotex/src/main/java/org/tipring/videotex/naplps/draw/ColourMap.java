package org.tipring.videotex.naplps.draw;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The colours that addresses stand for, as {@code 0xRRGGBB}, and how they blink. All are black until loaded. */
public final class ColourMap implements Consumer<Drawing> {
    public static final int SIZE = 256;

    /** Processes that take longer than this to come round together are cut off here when filmed. */
    private static final int LONGEST_CYCLE_TENTHS = 200;

    private final int[] entries = new int[SIZE];
    private List<Blink> processes = List.of();

    ColourMap() {}

    @Override
    public void accept(Drawing drawing) {
        if (drawing instanceof Drawing.Load load) {
            entries[load.colour()] = load.rgb();
        } else if (drawing instanceof Drawing.Blinks blinks) {
            processes = blinks.processes();
        }
    }

    /** Returns the colours as they were loaded. */
    public int[] steady() {
        return entries.clone();
    }

    /** Returns the colours at a moment. Each process sees the result of those before it (5.3.2.7.2). */
    public int[] at(Duration time) {
        int[] shown = steady();
        long tenths = time.dividedBy(Blink.TENTH);
        for (Blink process : processes) {
            if (process.isOn(tenths)) {
                shown[process.from()] = shown[process.to()];
            }
        }
        return shown;
    }

    /** Returns how many tenths of a second the blinking takes to repeat, up to 200; 0 if nothing blinks. */
    public int cycleTenths() {
        if (processes.isEmpty()) {
            return 0;
        }
        return IntStream.range(1, LONGEST_CYCLE_TENTHS)
                .filter(tenths -> processes.stream().allMatch(process -> tenths % process.periodTenths() == 0))
                .findFirst()
                .orElse(LONGEST_CYCLE_TENTHS);
    }
}
