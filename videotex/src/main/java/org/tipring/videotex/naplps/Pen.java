package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Stencil;

/** Draws figures with the logical pel and the textures in force (X3.110 5.3.2.2.6, 5.3.2.4). */
final class Pen {
    private static final Stencil VERTICAL = Stencil.of(2, 2, (x, y) -> x == 0);
    private static final Stencil HORIZONTAL = Stencil.of(2, 2, (x, y) -> y == 0);
    private static final Stencil CROSSED = Stencil.of(2, 2, (x, y) -> x == 0 || y == 0);

    private final Profile profile;
    private final Output output;
    private final Colours colours;
    private final Map<FillTexture, Stencil> masks = new EnumMap<>(FillTexture.class);
    private Point pel = Point.ZERO;
    private LineTexture line = LineTexture.SOLID;
    private FillTexture fill = FillTexture.SOLID;
    private boolean highlighted;
    private Point maskSize = TextStyle.NORMAL_SIZE;

    Pen(Profile profile, Output output, Colours colours) {
        this.profile = profile;
        this.output = output;
        this.colours = colours;
    }

    Point pel() {
        return pel;
    }

    void setPel(Point size) {
        pel = size;
    }

    Point maskSize() {
        return maskSize;
    }

    /** Takes the first operand of TEXTURE (Figure 19). */
    void setTexture(int bits, Point newMaskSize) {
        line = List.of(LineTexture.values()).get(bits & 3);
        highlighted = (bits & 4) != 0;
        fill = List.of(FillTexture.values()).get(bits >> 3);
        maskSize = newMaskSize;
    }

    void resetTexture() {
        setTexture(0, TextStyle.NORMAL_SIZE);
    }

    void deleteMask(FillTexture name) {
        masks.remove(name);
    }

    void defineMask(FillTexture name, Stencil mask) {
        masks.put(name, mask);
    }

    void stroke(List<Point> path) {
        List<List<Point>> parts = line.cut(path, profile == Profile.STANDARD ? pel : inWholePixels(pel));
        if (parts.size() > 1 && colours.hasBackground()) {
            output.draw(new Drawing.Stroke(List.of(path), pel, colours.background()));
        }
        output.draw(new Drawing.Stroke(parts, pel, colours.drawing()));
    }

    /** Each side begins its texture afresh, since every vertex must be plotted (5.3.2.4.2). */
    void polygon(List<Point> vertices, boolean filled) {
        List<Point> closed = new ArrayList<>(vertices);
        closed.add(vertices.get(0));
        if (filled) {
            fill(vertices, closed);
        } else if (line == LineTexture.SOLID) {
            stroke(closed);
        } else {
            for (int side = 0; side < vertices.size() && !output.isExhausted(); side++) {
                stroke(closed.subList(side, side + 2));
            }
        }
    }

    /** {@code edge} is the part of the outline that a highlight follows, which for an arc leaves out the chord. */
    void fill(List<Point> outline, List<Point> edge) {
        Optional<Drawing.Tile> tile = tile();
        if (tile.isPresent() && colours.hasBackground()) {
            output.draw(new Drawing.Fill(outline, pel, colours.background(), Optional.empty()));
        }
        output.draw(new Drawing.Fill(outline, pel, colours.drawing(), tile));
        if (highlighted) {
            output.draw(new Drawing.Stroke(List.of(edge), pel, colours.background()));
        }
    }

    /** The decoders for VGA measure dots and dashes in the pixels that the pel covers. */
    private static Point inWholePixels(Point size) {
        Point pixel = Raster.VGA_PIXEL;
        return new Point(
                Math.ceil(Math.abs(size.x()) / pixel.x() - 1e-6) * pixel.x(),
                Math.ceil(Math.abs(size.y()) / pixel.y() - 1e-6) * pixel.y());
    }

    private Optional<Drawing.Tile> tile() {
        return switch (fill) {
            case SOLID -> Optional.empty();
            case VERTICAL -> hatch(VERTICAL, pel.x() != 0);
            case HORIZONTAL -> hatch(HORIZONTAL, pel.y() != 0);
            case CROSS_HATCH -> hatch(CROSSED, pel.x() != 0 && pel.y() != 0);
            case MASK_A, MASK_B, MASK_C, MASK_D -> {
                if (output.isDiverted() && !masks.containsKey(fill)) {
                    // Pages select a mask to give its size, and then define it. PP3 fills solid meanwhile.
                    yield Optional.empty();
                }
                Stencil mask = output.fit(masks.getOrDefault(fill, Stencil.BLANK), maskSize);
                yield Optional.of(new Drawing.Tile(mask, maskSize.abs()));
            }
        };
    }

    /** Hatching whose gaps have no width is solid. */
    private Optional<Drawing.Tile> hatch(Stencil stencil, boolean hasGaps) {
        return hasGaps ? Optional.of(new Drawing.Tile(stencil, pel.abs().times(2))) : Optional.empty();
    }
}
