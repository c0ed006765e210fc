package org.tipring.formats.page;

import org.tipring.formats.naplps.BitmapPage;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.MosaicArt;
import org.tipring.videotex.compose.PageBuilder;

/** Makes a page of a picture, as large as fits without changing its shape, in the middle of the screen. */
public final class PicturePage {
    private PicturePage() {}

    public static Page of(Picture picture, Service service, MosaicArt art) {
        if (service == Service.NAPLPS) {
            return new Page.Naplps(BitmapPage.of(picture, art.dithered()));
        }
        // Prestel keeps two rows for the service, and needs a column for the attribute that starts mosaics.
        boolean minitel = service == Service.MINITEL;
        int left = minitel ? 0 : 1;
        int mostColumns = 40 - left;
        int mostRows = minitel ? 24 : 22;
        PageBuilder page = new PageBuilder(service);
        double cellShape = (double) page.design().layout().cellWidth()
                / page.design().layout().cellHeight();
        double columnsPerRow = picture.width() / (picture.height() * cellShape);
        int columns = (int) Math.max(1, Math.min(mostColumns, Math.round(mostRows * columnsPerRow)));
        int rows = (int) Math.max(1, Math.min(mostRows, Math.round(mostColumns / columnsPerRow)));
        Picture points = picture.resized(2 * columns, 3 * rows);
        page.at(1 + (mostRows - rows) / 2, left + (mostColumns - columns) / 2)
                .picture(art.cells(columns, rows, points::rgb));
        return Page.of(service, page.toBytes());
    }
}
