package org.tipring.formats.naplps;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.formats.render.RenderFormat;
import org.tipring.videotex.draw.Markup;
import org.tipring.videotex.naplps.Decoder;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Sketch;
import org.tipring.videotex.naplps.draw.Svg;
import org.tipring.videotex.naplps.draw.Transcript;

/**
 * Draws NAPLPS pages.
 *
 * @param profile empty to choose by each page's bytes
 */
public record NaplpsRenderer(Optional<Profile> profile, int width, int height) {
    public static final NaplpsRenderer DEFAULT =
            new NaplpsRenderer(Optional.empty(), Raster.VGA_WIDTH, Raster.VGA_HEIGHT);

    static final String OVERPAINTED = "it paints the screen too many times over, so the rest was not drawn";

    /** A console's cells are twice as high as they are wide, so these have the screen's shape. */
    private static final int CONSOLE_COLUMNS = 80;

    private static final int CONSOLE_ROWS = 30;

    public NaplpsRenderer {
        Raster.requireSize(width, height);
    }

    /** Returns a whole file. Text is UTF-8, and only HTML uses the title. A limit that the page passes is a warning. */
    public Bytes render(Bytes page, RenderFormat format, String title, Consumer<String> warnings) {
        return switch (format) {
            case PNG -> PictureFiles.png(picture(page, warnings));
            case GIF -> new Film(this, page).gif(warnings);
            case SVG -> utf8(svg(page, warnings));
            case HTML ->
                utf8("<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>" + Markup.escape(title)
                        + "</title>\n<body style=\"margin:0;background:#000;text-align:center\">\n"
                        + svg(page, warnings));
            case TEXT -> lines(draw(page, new Transcript(), warnings).lines());
            case ANSI -> lines(draw(page, new Sketch(), warnings).rows(CONSOLE_COLUMNS, CONSOLE_ROWS));
            case JSON -> {
                ObjectNode json = JsonNodeFactory.instance.objectNode().put("layout", "naplps");
                draw(page, new Transcript(), warnings).lines().forEach(json.putArray("lines")::add);
                yield utf8(json + "\n");
            }
        };
    }

    /** Returns the screen that is left when the whole page has been drawn, with no colour blinked. */
    public Picture picture(Bytes page, Consumer<String> warnings) {
        Raster raster = draw(page, new Raster(width, height), warnings);
        if (raster.isExhausted()) {
            warnings.accept(OVERPAINTED);
        }
        return picture(raster, raster.colours().steady());
    }

    /** Returns a raster as it looks through a colour map. */
    public static Picture picture(Raster raster, int[] colours) {
        return Picture.of(raster.width(), raster.height(), (x, y) -> colours[raster.address(x, y)]);
    }

    Profile profileFor(Bytes page) {
        return profile.orElseGet(() -> Profile.suiting(page));
    }

    private String svg(Bytes page, Consumer<String> warnings) {
        Svg svg = draw(page, new Svg(), warnings);
        if (svg.isExhausted()) {
            warnings.accept("it makes more than " + (Svg.MAX_LENGTH >> 20) + " MiB of SVG, so the rest was not drawn");
        }
        return svg.document(width, height);
    }

    private <T extends Consumer<Drawing>> T draw(Bytes page, T backEnd, Consumer<String> warnings) {
        Decoder.decode(page, profileFor(page), backEnd).forEach(warnings);
        return backEnd;
    }

    private static Bytes lines(List<String> lines) {
        return utf8(lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }

    private static Bytes utf8(String text) {
        return Bytes.copyOf(text.getBytes(StandardCharsets.UTF_8));
    }
}
