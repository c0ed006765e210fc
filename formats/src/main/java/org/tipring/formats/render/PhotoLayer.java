package org.tipring.formats.render;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.formats.photo.PhotoDecoder;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.draw.Palette;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Placement;
import org.tipring.videotex.screen.Inset;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Position;

/** The photographs of a Minitel's screen in half dots, from the top of row 0, and transparent where there is none. */
final class PhotoLayer {
    private static final int FINE = Placement.FINE;
    private static final int WIDTH = FINE * Layout.MINITEL.width();
    private static final int HEIGHT = FINE * Layout.MINITEL.height();
    private static final int STATUS_ROW = FINE * Layout.MINITEL.cellHeight();
    private static final int OPAQUE = 0xFF000000;

    private final int[] argb = new int[WIDTH * HEIGHT];

    void add(Inset inset, PhotoDecoder.Pixels pixels, Palette palette) {
        Placement placement = inset.photo().placement();
        Area visible = placement.visible();
        Area whole = placement.picture();
        Picture picture = pixels.picture();
        for (Position cell : inset.cells()) {
            Area part = Inset.areaOf(cell).intersection(visible);
            List<Area> cleared = inset.cleared().stream()
                    .filter(area -> !area.intersection(part).isEmpty())
                    .toList();
            for (int y = part.y(); y < part.y() + part.height(); y++) {
                int row = (y - whole.y()) / (whole.height() / picture.height());
                for (int x = part.x(); x < part.x() + part.width(); x++) {
                    int column = (x - whole.x()) / (whole.width() / picture.width());
                    if (row >= pixels.firstRow() && row < pixels.endRow() && !isIn(cleared, x, y)) {
                        int rgb = palette == Palette.GREY
                                ? picture.luma(column, row) * 0x010101
                                : picture.rgb(column, row);
                        argb[(y + STATUS_ROW) * WIDTH + x] = OPAQUE | rgb;
                    }
                }
            }
        }
    }

    /** Returns a picture of the screen's cells, a pixel to a dot, enlarged and with the photographs over it. */
    Picture over(Picture cells, int scale) {
        int size = Math.max(scale, FINE);
        Picture both = Picture.of(cells.width() * size, cells.height() * size, (x, y) -> {
            int photo = argb[y * FINE / size * WIDTH + x * FINE / size];
            return photo != 0 ? photo : cells.rgb(x / size, y / size);
        });
        return size == scale ? both : both.resized(cells.width(), cells.height());
    }

    /** Tells whether there is a photograph in the middle of a cell. */
    boolean covers(Position cell) {
        Area area = Inset.areaOf(cell);
        return argb[(area.y() + area.height() / 2 + STATUS_ROW) * WIDTH + area.x() + area.width() / 2] != 0;
    }

    Bytes png() {
        return PictureFiles.png(WIDTH, argb);
    }

    private static boolean isIn(List<Area> areas, int x, int y) {
        for (Area area : areas) {
            if (area.contains(x, y)) {
                return true;
            }
        }
        return false;
    }
}
