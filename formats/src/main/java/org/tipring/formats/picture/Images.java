package org.tipring.formats.picture;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Converts between {@link Picture} and the images of Image I/O. */
final class Images {
    private static final int PALETTE_SIZE = 256;

    private Images() {}

    /** Returns the image laid over {@code backgroundRgb}. */
    static Picture flatten(BufferedImage image, int backgroundRgb) {
        // getRGB takes a grey image to be linear and brightens it, but files hold grey with the gamma of their colours.
        boolean grey = image.getColorModel().getNumColorComponents() == 1;
        int white = (1 << image.getColorModel().getComponentSize(0)) - 1;
        return Picture.of(image.getWidth(), image.getHeight(), (x, y) -> {
            int argb = image.getRGB(x, y);
            int rgb = grey ? image.getRaster().getSample(x, y, 0) * 255 / white * 0x010101 : argb;
            return blend(rgb, backgroundRgb, argb >>> 24);
        });
    }

    private static int blend(int front, int back, int alpha) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int level = ((front >> shift & 0xFF) * alpha + (back >> shift & 0xFF) * (255 - alpha)) / 255;
            mixed |= level << shift;
        }
        return mixed;
    }

    static BufferedImage trueColour(Picture picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                image.setRGB(x, y, picture.rgb(x, y));
            }
        }
        return image;
    }

    /** Returns part of a picture with a palette, or nothing if {@code reduce} leaves it too many colours for one. */
    static Optional<BufferedImage> indexed(Picture picture, Rectangle area, IntUnaryOperator reduce) {
        Map<Integer, Integer> palette = new LinkedHashMap<>();
        byte[] indices = new byte[area.width * area.height];
        int lastRgb = -1;
        int index = 0;
        for (int y = 0; y < area.height; y++) {
            for (int x = 0; x < area.width; x++) {
                int rgb = picture.rgb(area.x + x, area.y + y);
                if (rgb != lastRgb) {
                    lastRgb = rgb;
                    index = palette.computeIfAbsent(reduce.applyAsInt(rgb), unused -> palette.size());
                    if (index == PALETTE_SIZE) {
                        return Optional.empty();
                    }
                }
                indices[y * area.width + x] = (byte) index;
            }
        }
        int[] colours = new int[Math.max(4, Integer.highestOneBit(2 * palette.size() - 1))];
        palette.forEach((rgb, place) -> colours[place] = rgb);
        IndexColorModel model = new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBufferByte.TYPE_BYTE);
        BufferedImage image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, model);
        image.getRaster().setDataElements(0, 0, area.width, area.height, indices);
        return Optional.of(image);
    }
}
