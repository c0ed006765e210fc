package org.tipring.formats.photo;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.photo.Density;
import org.tipring.videotex.photo.ParameterType;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoHeader;

/** Turns a photograph into pixels. */
public final class PhotoDecoder {
    /** What a JPEG decoder gives where it has no data. */
    private static final int MISSING = 128;

    private static final int REVERSED = 2;

    /** Damage in one scan makes the decoder refuse them all, so they are dropped from the end until it does not. */
    private static final int MOST_TRIES = 12;

    /**
     * A photograph as a terminal shows it: in its sweep direction, and small if it is a DC image.
     *
     * @param firstRow the rows from this one and before {@code endRow} have come
     */
    public record Pixels(Picture picture, int firstRow, int endRow) {}

    private record Samples(Raster raster, boolean whole) {}

    private PhotoDecoder() {}

    /** Returns nothing if it has an {@linkplain Photo#obstacle obstacle}, or if none of it can be decoded. */
    public static Optional<Pixels> decode(Photo photo) {
        if (photo.obstacle().isPresent()) {
            return Optional.empty();
        }
        return Stream.iterate(photo.data(), jpeg -> !jpeg.isEmpty(), PhotoDecoder::withoutLastScan)
                .limit(MOST_TRIES)
                .flatMap(jpeg -> read(jpeg, photo).stream())
                .findFirst()
                .map(samples -> arrange(samples, photo));
    }

    /** Tells whether its header makes it look other than its JPEG does in any other program. */
    public static boolean differsFromItsJpeg(Photo photo) {
        PhotoHeader header = photo.header();
        return Stream.of(ParameterType.CMO, ParameterType.LAS, ParameterType.SWD, ParameterType.DCI)
                        .anyMatch(header::has)
                || photo.rgb()
                || Density.of(header) == Density.CCIR_211;
    }

    /** The samples are read raw, since the header and not the JPEG says what colours they stand for. */
    private static Optional<Samples> read(Bytes jpeg, Photo photo) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try {
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg.toArray())), true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > Photo.MAX_PIXELS) {
                return Optional.empty();
            }
            Raster raster = reader.readRaster(0, null);
            boolean expected = raster.getWidth() == photo.width()
                    && raster.getHeight() == photo.height()
                    && raster.getNumBands() % 2 == 1;
            return expected ? Optional.of(new Samples(raster, warnings.isEmpty())) : Optional.empty();
        } catch (IOException | RuntimeException damage) {
            // Image I/O's readers answer some kinds of damage with unchecked exceptions.
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static Bytes withoutLastScan(Bytes jpeg) {
        int last = jpeg.toLatin1().lastIndexOf("\u00FF\u00DA");
        return last < 0 ? Bytes.EMPTY : jpeg.slice(0, last).concat(Bytes.fromHex("FFD9"));
    }

    private static Pixels arrange(Samples samples, Photo photo) {
        Raster raster = samples.raster();
        int width = raster.getWidth();
        int height = raster.getHeight();
        int bands = raster.getNumBands();
        int[] all = raster.getPixels(0, 0, width, height, (int[]) null);
        int filled = all.length;
        while (!samples.whole() && filled > 0 && all[filled - 1] == MISSING) {
            filled--;
        }
        int rows = (filled + width * bands - 1) / (width * bands);

        boolean upwards = photo.header().integer(ParameterType.SWD, 0) == REVERSED;
        boolean leftwards = photo.header().integer(ParameterType.SWD, 1) == REVERSED;
        Signal signal = new Signal(photo, bands);
        Picture picture = Picture.of(width, height, (x, y) -> {
            int pixel = (upwards ? height - 1 - y : y) * width + (leftwards ? width - 1 - x : x);
            return signal.rgb(all, pixel * bands);
        });
        if (photo.header().isSet(ParameterType.DCI)) {
            picture = picture.resized((width + 7) / 8, (height + 7) / 8);
            rows = (rows + 7) / 8;
        }
        return upwards ? new Pixels(picture, picture.height() - rows, picture.height()) : new Pixels(picture, 0, rows);
    }
}
