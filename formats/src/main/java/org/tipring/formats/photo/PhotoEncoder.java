package org.tipring.formats.photo;

import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.Display;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.ParameterType;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoHeader;
import org.tipring.videotex.photo.Profile;
import org.tipring.videotex.photo.Value;

/**
 * Makes the entities of a photograph, as large as fits an area without changing its shape, in the middle of it.
 *
 * @param area in dots
 * @param grey whether to send luminance alone
 */
public record PhotoEncoder(Profile profile, Area area, Translation translation, boolean grey) {
    public static final PhotoEncoder DEFAULT = new PhotoEncoder(Profile.P1, Area.DISPLAY, Translation.NONE, false);
    public static final int USUAL_QUALITY = 60;

    /** Beyond this the bytes buy nothing that can be seen. */
    private static final int BEST_QUALITY = 95;

    /** SCD's value for Y alone. */
    private static final int LUMINANCE = 4;

    public PhotoEncoder {
        if (area.isEmpty() || !Area.DISPLAY.contains(area)) {
            throw new IllegalArgumentException("a photograph's area must lie within the 320x240 dots of the screen");
        }
    }

    /** Takes the quality from 1 to 100, as JPEG programs do. */
    public Bytes encode(Picture picture, int quality) {
        if (quality < 1 || quality > 100) {
            throw new IllegalArgumentException("the quality is 1 to 100, not " + quality);
        }
        Area place = placeOf(picture);
        return entities(sampled(picture, place), place, quality);
    }

    /**
     * Returns the best picture that takes no more than so many bytes.
     *
     * @throws IllegalArgumentException if even the coarsest takes more
     */
    public Bytes encodeWithin(Picture picture, int budget) {
        Area place = placeOf(picture);
        Picture pixels = sampled(picture, place);
        Bytes best = entities(pixels, place, 1);
        if (best.length() > budget) {
            throw new IllegalArgumentException("at its coarsest the photograph takes " + best.length() + " bytes, or "
                    + (Display.timeFor(best.length()).toSeconds() + 1)
                    + " s at 1200 baud; allow more, or choose a smaller area or a lower profile");
        }
        int fits = 1;
        int tooGood = BEST_QUALITY + 1;
        while (tooGood - fits > 1) {
            int quality = (fits + tooGood) / 2;
            Bytes tried = entities(pixels, place, quality);
            if (tried.length() <= budget) {
                best = tried;
                fits = quality;
            } else {
                tooGood = quality;
            }
        }
        return best;
    }

    private Area placeOf(Picture picture) {
        double scale = Math.min((double) area.width() / picture.width(), (double) area.height() / picture.height());
        int width = (int) Math.max(1, Math.round(picture.width() * scale));
        int height = (int) Math.max(1, Math.round(picture.height() * scale));
        return new Area(area.x() + (area.width() - width) / 2, area.y() + (area.height() - height) / 2, width, height);
    }

    private Picture sampled(Picture picture, Area place) {
        return picture.resized(
                place.width() * profile.density().across(),
                place.height() * profile.density().down());
    }

    private Bytes entities(Picture pixels, Area place, int quality) {
        PhotoHeader header = profile.header(place);
        PhotoHeader described = grey ? header.with(ParameterType.SCD.of(Value.enumeration(LUMINANCE))) : header;
        return Photo.of(described, JpegWriter.write(pixels, grey, profile, quality))
                .toEntities(translation);
    }
}
