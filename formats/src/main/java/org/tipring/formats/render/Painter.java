package org.tipring.formats.render;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.formats.photo.PhotoDecoder;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.draw.Blink;
import org.tipring.videotex.draw.Raster;
import org.tipring.videotex.draw.TextArt;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Inset;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

/**
 * Draws one screen after another, and decodes each photograph once for as long as it stays. It is for one thread at a
 * time.
 */
public final class Painter {
    private final View view;
    private Map<Photo, Optional<PhotoDecoder.Pixels>> decoded = new HashMap<>();
    private List<Inset> drawn = List.of();
    private Optional<PhotoLayer> layer = Optional.empty();

    public Painter(View view) {
        this.view = view;
    }

    /** Returns one phase of blinking, or else a still picture, with each dot {@code scale} pixels a side. */
    public Picture picture(Screen screen, Optional<Blink> phase, int scale) {
        Raster raster = phase.map(blink -> Raster.of(screen, view, blink)).orElseGet(() -> Raster.of(screen, view));
        Picture cells = Picture.of(raster.width(), raster.height(), raster::rgb);
        return layerOf(screen).map(photos -> photos.over(cells, scale)).orElseGet(() -> cells.scaled(scale));
    }

    /** Returns lines that are coloured for a terminal, with photographs as sextants of any two colours. */
    public String ansi(Screen screen) {
        return layerOf(screen)
                .map(photos -> {
                    Layout layout = screen.layout();
                    Picture blocks =
                            picture(screen, Optional.empty(), 1).resized(2 * layout.columns(), 3 * layout.rows());
                    return TextArt.coloured(
                            screen,
                            view,
                            cell -> photos.covers(cell) ? Optional.of(patch(blocks, cell)) : Optional.empty());
                })
                .orElseGet(() -> TextArt.coloured(screen, view));
    }

    Optional<PhotoLayer> layerOf(Screen screen) {
        List<Inset> insets = screen.layout() == Layout.MINITEL ? screen.photos() : List.of();
        if (!insets.equals(drawn)) {
            Map<Photo, Optional<PhotoDecoder.Pixels>> earlier = decoded;
            decoded = new HashMap<>();
            drawn = insets;
            layer = insets.isEmpty() ? Optional.empty() : Optional.of(new PhotoLayer());
            for (Inset inset : insets) {
                decoded.computeIfAbsent(inset.photo(), photo -> earlier.computeIfAbsent(photo, PhotoDecoder::decode))
                        .ifPresent(pixels -> layer.orElseThrow().add(inset, pixels, view.palette()));
            }
        }
        return layer;
    }

    /** The blocks that are brighter than the cell's mean are its ink. */
    private static TextArt.Patch patch(Picture blocks, Position cell) {
        Picture six = Picture.of(2, 3, (x, y) -> blocks.rgb(2 * cell.column() + x, 3 * cell.row() + y));
        int mean = six.resized(1, 1).luma(0, 0);
        int bright = IntStream.range(0, 6)
                .map(block -> six.luma(block % 2, block / 2) > mean ? 1 << block : 0)
                .sum();
        return new TextArt.Patch(
                new Glyph.Mosaic(bright, false), meanOf(six, bright), meanOf(six, Glyph.Mosaic.FULL ^ bright));
    }

    private static int meanOf(Picture six, int blocks) {
        int[] colours = IntStream.range(0, 6)
                .filter(block -> blocks == 0 || (blocks >> block & 1) == 1)
                .map(block -> six.rgb(block % 2, block / 2))
                .toArray();
        return Picture.of(colours.length, 1, (x, y) -> colours[x]).resized(1, 1).rgb(0, 0);
    }
}
