package org.tipring.videotex.naplps;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Stencil;

/** Where the parts of a decoder draw. It counts their work, and turns it aside while a pattern is being defined. */
final class Output {
    private static final int STEPS_A_DRAWING = 4;

    /** Covering or scrolling the screen touches everything that a back end holds. */
    private static final int STEPS_A_SCREEN = 400;

    private static final int ELEMENTS_A_STEP = 32;

    /** The side of the largest stencil. */
    private static final int MOST_ELEMENTS = 256;

    private final Consumer<Drawing> display;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Raster storage;
    private long steps;
    private Duration waited = Duration.ZERO;

    Output(Consumer<Drawing> display) {
        this.display = display;
    }

    /** Returns a raster for something of a size, with as many elements as a VGA would give it, times {@code fineness}. */
    static Raster storageFor(Point size, Box view, int fineness) {
        return new Raster(
                elements(size.x() / Raster.VGA_PIXEL.x() * fineness),
                elements(size.y() / Raster.VGA_PIXEL.y() * fineness),
                view);
    }

    /** Returns a stored pattern as it is shown at a size. PP3 keeps every dot of one, however small that is. */
    Stencil fit(Stencil stored, Point size) {
        spendOn(stored.width() * stored.height());
        return stored.shrunk(elements(size.x() / Raster.VGA_PIXEL.x()), elements(size.y() / Raster.VGA_PIXEL.y()))
                .reflected(size);
    }

    private static int elements(double pixels) {
        return (int) Math.max(1, Math.min(MOST_ELEMENTS, Math.round(Math.abs(pixels))));
    }

    /** Paints on the display, or in the storage buffer. */
    void draw(Drawing drawing) {
        spend(STEPS_A_DRAWING + cost(drawing));
        if (storage != null) {
            // The buffer bounds its own painting, but a page may make many buffers.
            spend(storage.height());
        }
        if (!isExhausted()) {
            (storage == null ? display : storage).accept(drawing);
        }
    }

    /** Does something to the display itself, whatever is being defined. */
    void tell(Drawing drawing) {
        spend(STEPS_A_DRAWING);
        if (!isExhausted()) {
            display.accept(drawing);
        }
    }

    void pause(Duration time) {
        waited = waited.plus(time);
        if (waited.compareTo(Decoder.MAX_WAITING) > 0) {
            warn("it waits for more than " + Decoder.MAX_WAITING.toMinutes() + " minutes, so later waits were skipped");
        } else if (!time.isZero()) {
            tell(new Drawing.Wait(time));
        }
    }

    /** Sends painting to a storage buffer, or with null to the display again. */
    void divert(@Nullable Raster buffer) {
        storage = buffer;
    }

    boolean isDiverted() {
        return storage != null;
    }

    void spend(long more) {
        steps += more;
        if (isExhausted()) {
            warn("it takes more than " + Decoder.MAX_STEPS + " steps, so the rest was not drawn");
        }
    }

    /** Counts the work of making a stencil. */
    void spendOn(int elements) {
        spend(elements / ELEMENTS_A_STEP);
    }

    boolean isExhausted() {
        return steps > Decoder.MAX_STEPS;
    }

    void renewAllowance() {
        steps = 0;
        waited = Duration.ZERO;
    }

    /** The texts are fixed, so the set stays small. */
    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private static long cost(Drawing drawing) {
        if (drawing instanceof Drawing.Fill fill) {
            return fill.outline().size() + covering(Box.around(fill.outline()));
        } else if (drawing instanceof Drawing.Block block) {
            return covering(block.box());
        } else if (drawing instanceof Drawing.Stroke stroke) {
            return points(stroke.paths());
        } else if (drawing instanceof Drawing.Letter letter) {
            return points(letter.strokes()) + covering(letter.box());
        }
        return drawing instanceof Drawing.Scroll || drawing instanceof Drawing.Clear ? STEPS_A_SCREEN : 0;
    }

    private static long covering(Box box) {
        Box shown = box.within(Box.UNIT_SCREEN);
        return shown.isEmpty() ? 0 : (long) (STEPS_A_SCREEN * shown.width() * shown.height());
    }

    private static long points(List<List<Point>> paths) {
        long count = 0;
        for (List<Point> path : paths) {
            count += path.size();
        }
        return count;
    }
}
