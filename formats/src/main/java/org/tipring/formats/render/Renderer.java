package org.tipring.formats.render;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.formats.page.Entities;
import org.tipring.formats.page.Equipment;
import org.tipring.formats.page.Page;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.draw.Html;
import org.tipring.videotex.draw.Svg;
import org.tipring.videotex.draw.TextArt;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.screen.Screen;

/**
 * Draws pages.
 *
 * @param scale the side of each dot, in pixels
 */
public record Renderer(Equipment equipment, View view, int scale) {
    public static final int MAX_SCALE = 8;
    public static final Renderer DEFAULT = new Renderer(Equipment.DEFAULT, View.DEFAULT, 2);

    public Renderer {
        if (scale < 1 || scale > MAX_SCALE) {
            throw new IllegalArgumentException("the scale must be 1 to " + MAX_SCALE + ", not " + scale);
        }
    }

    /** Returns a whole file. Text is UTF-8, and only HTML uses the title. */
    public Bytes render(Page page, RenderFormat format, String title) {
        return render(page, page.screen(equipment), format, title);
    }

    /** Returns the same for a screen, and a page that draws it as nearly as can be, which only GIF uses. */
    public Bytes render(Page page, Screen screen, RenderFormat format, String title) {
        return switch (format) {
            case PNG -> png(screen);
            case GIF -> new Arrival(this, page, screen.layout()).gif();
            case SVG -> utf8(Svg.of(screen, view, scale, photos(screen)));
            case HTML -> utf8(Html.of(screen, view, scale, title, photos(screen)));
            case TEXT -> utf8(TextArt.plain(screen, view));
            case ANSI -> utf8(new Painter(view).ansi(screen));
            case JSON -> utf8(ScreenJson.of(screen));
        };
    }

    /** Returns what a user should be told that the file will lack. */
    public List<String> omissions(Page page, RenderFormat format) {
        return Entities.omissions(
                page, format != RenderFormat.TEXT && equipment.minitel().showsPhotographs());
    }

    public Bytes png(Screen screen) {
        return PictureFiles.png(new Painter(view).picture(screen, Optional.empty(), scale));
    }

    /** Returns a picture that has a pixel to a dot as a file, at this renderer's scale. */
    public Bytes png(Picture dots) {
        return PictureFiles.png(dots.scaled(scale));
    }

    private Optional<Bytes> photos(Screen screen) {
        return new Painter(view).layerOf(screen).map(PhotoLayer::png);
    }

    private static Bytes utf8(String text) {
        return Bytes.copyOf(text.getBytes(StandardCharsets.UTF_8));
    }
}
