package org.tipring.analyser.videotex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Field;
import org.tipring.formats.photo.PhotoDecoder;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Density;
import org.tipring.videotex.photo.ParameterType;
import org.tipring.videotex.photo.Photo;

/**
 * A photograph.
 *
 * @param number from 1, within a call or a page
 */
public record PhotoFinding(int number, Photo photo) implements Finding {
    @Override
    public String type() {
        return "photo";
    }

    @Override
    public String summary() {
        Area place = photo.placement().inDots();
        return "Photograph " + number + ": " + photo.width() + "x" + photo.height() + " at " + place.x() + ","
                + place.y() + photo.profile().map(profile -> ", " + profile).orElse("") + ", "
                + photo.data().length() + " bytes"
                + photo.problem().map(problem -> "; " + problem).orElse("");
    }

    @Override
    public List<Field> fields() {
        return Stream.concat(
                        photo.header().parameters().stream()
                                .map(parameter -> Field.of(parameter.label(), parameter.describeValues())),
                        comment().map(text -> Field.of("Comment", text)).stream())
                .toList();
    }

    @Override
    public void describe(Attributes attributes) {
        Area place = photo.placement().inDots();
        attributes
                .number("photo", number)
                .number("width", photo.width())
                .number("height", photo.height())
                .number("x", place.x())
                .number("y", place.y())
                .text("profile", photo.profile().map(Enum::name))
                .number("translation", photo.header().integer(ParameterType.TME, 0))
                .number("length", photo.data().length())
                .text("comment", comment())
                .text("unsupported", photo.obstacle())
                .text("damage", photo.damage());
    }

    @Override
    public List<Attachment> attachments() {
        String name = String.format(Locale.ROOT, "photo-%03d.", number);
        Attachment file = new Attachment(name + (photo.isJpeg() ? "jpg" : "bin"), photo::data);
        Optional<Attachment> shown = Optional.of(photo)
                .filter(PhotoDecoder::differsFromItsJpeg)
                .flatMap(PhotoDecoder::decode)
                .map(pixels -> new Attachment(name + "png", () -> PictureFiles.png(squared(pixels.picture()))));
        return Stream.concat(Stream.of(file), shown.stream()).toList();
    }

    /** The pixels of 2:1:1 are twice as wide as they are high. */
    private Picture squared(Picture picture) {
        Density density = Density.of(photo.header());
        return picture.resized(picture.width() * density.down() / density.across(), picture.height());
    }

    private Optional<String> comment() {
        return Optional.of(photo.comment()).filter(text -> !text.isEmpty());
    }
}
