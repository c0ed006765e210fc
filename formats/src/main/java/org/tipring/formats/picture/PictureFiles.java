package org.tipring.formats.picture;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** Reads PNG, JPEG and GIF files, and writes PNG. */
public final class PictureFiles {
    /** A file that claims more pixels than this is refused before any is decoded. */
    public static final long MAX_FILE_PIXELS = 120_000_000;

    /** A larger picture is thinned as it is read. Nothing that a telephone line carries needs more. */
    public static final int MAX_SIDE = 2048;

    private static final Map<String, Bytes> SIGNATURES =
            Map.of("png", Bytes.fromHex("89504E47"), "jpeg", Bytes.fromHex("FFD8FF"), "gif", Bytes.ofLatin1("GIF8"));

    private PictureFiles() {}

    /** Tells whether the bytes begin as a PNG, JPEG or GIF file does. */
    public static boolean isPicture(Bytes file) {
        return formatOf(file).isPresent();
    }

    /**
     * Reads a file's first picture, upright and thinned to at most {@link #MAX_SIDE} pixels a side.
     *
     * @param backgroundRgb what shows through where the picture is transparent
     */
    public static Picture read(Bytes file, int backgroundRgb) throws MalformedException {
        String format = formatOf(file)
                .orElseThrow(() -> new MalformedException(
                        0, "a PNG, JPEG or GIF picture", file.isEmpty() ? "an empty file" : "another kind of file"));
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toArray()));
        String expected = "a whole " + format.toUpperCase(Locale.ROOT) + " picture";
        // The JPEG reader only warns of a file that is cut short, and paints the rest grey.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try {
            reader.setInput(input, true, true);
            BufferedImage image = reader.read(0, thinning(reader));
            if (warnings.stream().anyMatch(warning -> warning.contains("Truncated"))) {
                throw new MalformedException(file.length(), expected, "the end of the file");
            }
            Picture stored = Images.flatten(image, backgroundRgb);
            return format.equals("jpeg") ? Orientation.upright(stored, file) : stored;
        } catch (IOException | RuntimeException damage) {
            // Image I/O's readers answer some kinds of damage with unchecked exceptions.
            throw new MalformedException(position(input), expected, "damage (" + damage.getMessage() + ")");
        } finally {
            reader.dispose();
        }
    }

    /** Returns a PNG file, with a palette if the picture has few enough colours. */
    public static Bytes png(Picture picture) {
        Rectangle whole = new Rectangle(picture.width(), picture.height());
        BufferedImage image =
                Images.indexed(picture, whole, IntUnaryOperator.identity()).orElseGet(() -> Images.trueColour(picture));
        return png(image);
    }

    /** Returns a PNG file that may be transparent, from rows of {@code 0xAARRGGBB}. */
    public static Bytes png(int width, int[] argb) {
        BufferedImage image = new BufferedImage(width, argb.length / width, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, image.getHeight(), argb, 0, width);
        return png(image);
    }

    private static Bytes png(BufferedImage image) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(image, "png", output);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return Bytes.copyOf(file.toByteArray());
    }

    private static ImageReadParam thinning(ImageReader reader) throws IOException, MalformedException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if ((long) width * height > MAX_FILE_PIXELS) {
            throw new MalformedException(0, "at most " + MAX_FILE_PIXELS + " pixels", width + "x" + height);
        }
        int step = (Math.max(width, height) - 1) / MAX_SIDE + 1;
        ImageReadParam parameters = reader.getDefaultReadParam();
        parameters.setSourceSubsampling(step, step, 0, 0);
        return parameters;
    }

    private static long position(ImageInputStream input) {
        try {
            return input.getStreamPosition();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static Optional<String> formatOf(Bytes file) {
        return SIGNATURES.entrySet().stream()
                .filter(signature -> file.startsWith(signature.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
