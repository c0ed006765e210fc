package org.tipring.videotex.naplps.draw;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One thing that a page does to the display. A colour is an address in the {@link ColourMap}. */
public sealed interface Drawing {
    /** Paints the whole display. */
    record Clear(int colour) implements Drawing {}

    /** Paints a box. Boxes that abut neither overlap nor leave a gap. */
    record Block(Box box, int colour) implements Drawing {}

    /**
     * Drags a rectangular brush along some paths. A path of one point is a dot.
     *
     * @param pel the logical pel: the brush's far corner, from the point that follows the path. It covers at least a pixel.
     */
    record Stroke(List<List<Point>> paths, Point pel, int colour) implements Drawing {
        public Stroke {
            paths = paths.stream().map(List::copyOf).toList();
        }
    }

    /** Paints a polygon, by the even-odd rule, and all that the pel covers along its outline. */
    record Fill(List<Point> outline, Point pel, int colour, Optional<Tile> tile) implements Drawing {
        public Fill {
            outline = List.copyOf(outline);
        }
    }

    /** A pattern that is repeated from the screen's origin. Where it is off, the screen is left alone. */
    record Tile(Stencil stencil, Point size) {}

    /** Paints through a stencil that is stretched over a box. */
    record Stamp(Box box, Stencil stencil, int colour) implements Drawing {}

    /**
     * A character of text.
     *
     * @param box the part of its line that it takes up
     * @param strokes its shape, measured from the box's origin
     * @param pen the size of the brush, which lies above and to the right of the strokes
     */
    record Letter(String text, Box box, List<List<Point>> strokes, Point pen, int colour) implements Drawing {
        public Letter {
            strokes = strokes.stream().map(List::copyOf).toList();
        }
    }

    /** Moves what is in a box, within the box, and paints the part that is uncovered. */
    record Scroll(Box box, Point by, int colour) implements Drawing {}

    /** Loads an entry of the colour map with {@code 0xRRGGBB}, and so recolours whatever was drawn with it. */
    record Load(int colour, int rgb) implements Drawing {}

    /** Replaces the blink processes, which are in the order in which they act. */
    record Blinks(List<Blink> processes) implements Drawing {
        public Blinks {
            processes = List.copyOf(processes);
        }
    }

    /** Colours the screen around the display area, which the back ends here do not show. */
    record Border(int colour) implements Drawing {}

    record Wait(Duration time) implements Drawing {}

    record Bell() implements Drawing {}
}
