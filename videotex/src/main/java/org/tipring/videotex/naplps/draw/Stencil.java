package org.tipring.videotex.naplps.draw;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable grid of elements that are on or off: a texture mask or a DRCS character. Row 0 is the lowest. */
public final class Stencil {
    public static final Stencil BLANK = of(1, 1, (x, y) -> false);

    /** Tells which elements are on. */
    public interface Shape {
        boolean isOn(int x, int y);
    }

    private final int width;
    private final int height;
    private final BitSet elements = new BitSet();

    private Stencil(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public static Stencil of(int width, int height, Shape shape) {
        Stencil stencil = new Stencil(width, height);
        for (int index = 0; index < width * height; index++) {
            stencil.elements.set(index, shape.isOn(index % width, index / width));
        }
        return stencil;
    }

    /** Returns what has been drawn on a raster in any colour but address 0, which is nominal black. */
    public static Stencil of(Raster raster) {
        return of(raster.width(), raster.height(), (x, y) -> raster.address(x, raster.height() - 1 - y) != 0);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean isOn(int x, int y) {
        return elements.get(y * width + x);
    }

    /** Returns this with no more than so many elements. Each is on if any that it covers is, so that no dot is lost. */
    public Stencil shrunk(int mostAcross, int mostUp) {
        if (width <= mostAcross && height <= mostUp) {
            return this;
        }
        Stencil small = new Stencil(Math.min(width, mostAcross), Math.min(height, mostUp));
        elements.stream()
                .forEach(index -> small.elements.set(
                        index / width * small.height / height * small.width + index % width * small.width / width));
        return small;
    }

    public Stencil inverted() {
        return of(width, height, (x, y) -> !isOn(x, y));
    }

    /** Returns this reflected along each axis on which {@code size} is negative. */
    public Stencil reflected(Point size) {
        if (size.x() >= 0 && size.y() >= 0) {
            return this;
        }
        return of(width, height, (x, y) -> isOn(size.x() < 0 ? width - 1 - x : x, size.y() < 0 ? height - 1 - y : y));
    }

    /** Returns this turned anticlockwise. */
    public Stencil turned(int quarters) {
        return quarters == 0
                ? this
                : of(/* width= */ height, /* height= */ width, (x, y) -> isOn(y, height - 1 - x))
                        .turned(quarters - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stencil stencil
                && width == stencil.width
                && height == stencil.height
                && elements.equals(stencil.elements);
    }

    @Override
    public int hashCode() {
        return 31 * width + elements.hashCode();
    }
}
