package org.tipring.cli.convert;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.formats.photo.PhotoEncoder;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Display;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.Profile;
import picocli.CommandLine.Option;

/** How a picture is made into a photograph (ETS 300 177). */
final class PhotoOptions {
    private static final Pattern AREA = Pattern.compile("(\\d{1,4})[x×X](\\d{1,4})(?:\\+(\\d{1,4})\\+(\\d{1,4}))?");

    /** Hides the cursor and clears the screen. */
    private static final Bytes CLEAR = Bytes.of(Controls.COFF, Controls.FF);

    @Option(names = "--photo", description = "Make a photograph of a PNG or a GIF, as is done with a JPEG.")
    boolean photo;

    @Option(
            names = "--area",
            paramLabel = "WxH[+X+Y]",
            description = "Where a photograph must fit, in dots from the top left of row 1 (320x240; in the middle).")
    @Nullable
    String area;

    @Option(names = "--profile", paramLabel = "PROFILE", description = "A photograph's: p1 to p5 (p1).")
    @Nullable
    Profile profile;

    @Option(names = "--quality", paramLabel = "N", description = "A photograph's, from 1 to 100 (60).")
    @Nullable
    Integer quality;

    @Option(names = "--bytes", paramLabel = "N", description = "The most that a photograph's page may take.")
    @Nullable
    Integer bytes;

    @Option(names = "--seconds", paramLabel = "N", description = "The longest that it may take at 1200 baud.")
    @Nullable
    Double seconds;

    @Option(
            names = {"--seven-bit", "--7bit"},
            description = "Make a photograph safe for a line with parity: translation mode 2.")
    boolean sevenBit;

    @Option(names = "--translation", paramLabel = "MODE", description = "A photograph's, 0 to 4 (0).")
    @Nullable
    Integer mode;

    @Option(names = "--no-clear", description = "Leave the screen as it is, so that a photograph can follow a page.")
    boolean noClear;

    boolean isGiven() {
        return photo
                || sevenBit
                || noClear
                || Stream.of(area, profile, quality, bytes, seconds, mode).anyMatch(Objects::nonNull);
    }

    Bytes page(Picture picture, boolean grey) {
        PhotoEncoder encoder =
                new PhotoEncoder(Objects.requireNonNullElse(profile, Profile.P1), area(), translation(), grey);
        Bytes opening = noClear ? Bytes.EMPTY : CLEAR;
        if (bytes == null && seconds == null) {
            return opening.concat(
                    encoder.encode(picture, Objects.requireNonNullElse(quality, PhotoEncoder.USUAL_QUALITY)));
        }
        if (quality != null) {
            throw new IllegalArgumentException(
                    "--bytes and --seconds choose the quality, so --quality cannot go with them");
        }
        double budget = Math.min(
                bytes == null ? Photo.MAX_LENGTH : bytes,
                seconds == null
                        ? Photo.MAX_LENGTH
                        : seconds * 1200 / Display.timeFor(1200).toSeconds());
        if (!(budget > 0)) {
            throw new IllegalArgumentException("--bytes and --seconds must be above 0");
        }
        return opening.concat(encoder.encodeWithin(picture, (int) budget - opening.length()));
    }

    private Area area() {
        if (area == null) {
            return Area.DISPLAY;
        }
        Matcher parts = AREA.matcher(area.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("--area is like 160x120, or 160x120+80+20, not '" + area + "'");
        }
        int width = Integer.parseInt(parts.group(1));
        int height = Integer.parseInt(parts.group(2));
        return parts.group(3) == null
                ? new Area((Area.DISPLAY.width() - width) / 2, (Area.DISPLAY.height() - height) / 2, width, height)
                : new Area(Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4)), width, height);
    }

    private Translation translation() {
        if (mode == null) {
            return sevenBit ? Translation.THREE_IN_FOUR : Translation.NONE;
        }
        Translation chosen = Translation.ofMode(mode)
                .orElseThrow(() -> new IllegalArgumentException("--translation is 0 to 4, not " + mode));
        if (sevenBit && !chosen.isSevenBit()) {
            throw new IllegalArgumentException("only translation modes 2 and 4 pass a line of seven bits");
        }
        return chosen;
    }
}
