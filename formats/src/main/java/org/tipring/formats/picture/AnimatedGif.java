package org.tipring.formats.picture;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;

/**
 * Builds a GIF that loops for ever, a frame at a time. Only the part of each frame that changed is stored, and a frame
 * that changes nothing lengthens the one before. A frame of more than 256 colours is reduced to a fixed palette.
 */
public final class AnimatedGif {
    private static final String METADATA = "javax_imageio_gif_image_1.0";
    private static final int LONGEST_DELAY_CENTISECONDS = 0xFFFF;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final ImageOutputStream output = new MemoryCacheImageOutputStream(file);
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private @Nullable Picture waiting;
    private Rectangle changed = new Rectangle();
    private Duration elapsed = Duration.ZERO;
    private long writtenCentiseconds;
    private boolean started;

    public AnimatedGif() {}

    /** Adds a frame, which must be the size of the first. */
    public AnimatedGif add(Picture frame, Duration shownFor) {
        Optional<Rectangle> change = waiting == null
                ? Optional.of(new Rectangle(frame.width(), frame.height()))
                : difference(waiting, frame);
        if (change.isPresent()) {
            writeWaiting();
            waiting = frame;
            changed = change.get();
        }
        elapsed = elapsed.plus(shownFor);
        return this;
    }

    /** Returns the file. At least one frame must have been added, and none may be afterwards. */
    public Bytes finish() {
        if (waiting == null) {
            throw new IllegalStateException("a GIF needs a frame");
        }
        writeWaiting();
        try (output) {
            writer.endWriteSequence();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        writer.dispose();
        return Bytes.copyOf(file.toByteArray());
    }

    private void writeWaiting() {
        Picture frame = waiting;
        if (frame == null) {
            return;
        }
        BufferedImage image = Images.indexed(frame, changed, IntUnaryOperator.identity())
                .or(() -> Images.indexed(frame, changed, AnimatedGif::toFixedPalette))
                .orElseThrow();
        // Delays are rounded against the running total, so that the errors do not add up.
        long delay = Math.min(elapsed.toMillis() / 10 - writtenCentiseconds, LONGEST_DELAY_CENTISECONDS);
        writtenCentiseconds = elapsed.toMillis() / 10;
        try {
            if (!started) {
                writer.setOutput(output);
                writer.prepareWriteSequence(null);
            }
            ImageWriteParam parameters = writer.getDefaultWriteParam();
            parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            writer.writeToSequence(new IIOImage(image, null, metadata(image, delay)), parameters);
            started = true;
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private IIOMetadata metadata(BufferedImage image, long delayCentiseconds) throws IOException {
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        IIOMetadataNode place = child(root, "ImageDescriptor");
        place.setAttribute("imageLeftPosition", String.valueOf(changed.x));
        place.setAttribute("imageTopPosition", String.valueOf(changed.y));
        place.setAttribute("imageWidth", String.valueOf(changed.width));
        place.setAttribute("imageHeight", String.valueOf(changed.height));
        place.setAttribute("interlaceFlag", "FALSE");
        describePalette(child(root, "LocalColorTable"), (IndexColorModel) image.getColorModel());
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", String.valueOf(delayCentiseconds));
        if (!started) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.setFromTree(METADATA, root);
        return metadata;
    }

    private static void describePalette(IIOMetadataNode table, IndexColorModel palette) {
        table.setAttribute("sizeOfLocalColorTable", String.valueOf(palette.getMapSize()));
        table.setAttribute("sortFlag", "FALSE");
        for (int index = 0; index < palette.getMapSize(); index++) {
            IIOMetadataNode entry = child(table, "ColorTableEntry");
            entry.setAttribute("index", String.valueOf(index));
            entry.setAttribute("red", String.valueOf(palette.getRed(index)));
            entry.setAttribute("green", String.valueOf(palette.getGreen(index)));
            entry.setAttribute("blue", String.valueOf(palette.getBlue(index)));
        }
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }

    /** Rounds to 6 reds, 7 greens and 6 blues. */
    private static int toFixedPalette(int rgb) {
        return level(rgb >> 16, 5) << 16 | level(rgb >> 8 & 0xFF, 6) << 8 | level(rgb & 0xFF, 5);
    }

    private static int level(int value, int steps) {
        return (value * steps + 127) / 255 * 255 / steps;
    }

    private static Optional<Rectangle> difference(Picture before, Picture after) {
        if (before.width() != after.width() || before.height() != after.height()) {
            throw new IllegalArgumentException("frames must be of one size, not " + before + " and " + after);
        }
        Rectangle area = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < after.height(); y++) {
            for (int x = 0; x < after.width(); x++) {
                if (before.rgb(x, y) != after.rgb(x, y)) {
                    area.add(x, y);
                    area.add(x + 1, y + 1);
                }
            }
        }
        return area.isEmpty() ? Optional.empty() : Optional.of(area);
    }
}
