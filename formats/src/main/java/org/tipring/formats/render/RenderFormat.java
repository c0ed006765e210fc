package org.tipring.formats.render;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a page can be drawn as. */
public enum RenderFormat {
    PNG("png"),
    /** The page arriving at 1200 baud, and then blinking. */
    GIF("gif"),
    SVG("svg"),
    HTML("html"),
    /** Unicode, with mosaics as sextants. */
    TEXT("txt"),
    /** Unicode with a terminal's colour codes. */
    ANSI("ans"),
    /** The cells and their attributes. */
    JSON("json");

    private final String extension;

    RenderFormat(String extension) {
        this.extension = extension;
    }

    /** Returns the format that a file's name suggests. */
    public static Optional<RenderFormat> forName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    public boolean isBinary() {
        return this == PNG || this == GIF;
    }
}
