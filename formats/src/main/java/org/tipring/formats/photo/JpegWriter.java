package org.tipring.formats.photo;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.photo.Profile;

/** Writes JFIF by the process that a profile allows, with Huffman tables made for the picture. */
final class JpegWriter {
    private JpegWriter() {}

    static Bytes write(Picture picture, boolean grey, Profile profile, int quality) {
        if (profile == Profile.P4) {
            return SpectralWriter.write(picture, grey, quality);
        }
        BufferedImage image = image(picture, grey);
        JPEGImageWriteParam parameters = new JPEGImageWriteParam(Locale.ROOT);
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(quality / 100f);
        parameters.setOptimizeHuffmanTables(true);
        parameters.setProgressiveMode(
                profile.isProgressive() ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(output);
            writer.write(null, new IIOImage(image, null, null), parameters);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        } finally {
            writer.dispose();
        }
        return Bytes.copyOf(file.toByteArray());
    }

    private static BufferedImage image(Picture picture, boolean grey) {
        BufferedImage image = new BufferedImage(
                picture.width(), picture.height(), grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (grey) {
                    image.getRaster().setSample(x, y, 0, picture.luma(x, y));
                } else {
                    image.setRGB(x, y, picture.rgb(x, y));
                }
            }
        }
        return image;
    }
}
