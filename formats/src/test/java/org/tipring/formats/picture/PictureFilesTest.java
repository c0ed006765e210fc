package org.tipring.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

class PictureFilesTest {
    private static final Picture BOARD = Picture.of(8, 6, (x, y) -> (x + y) % 2 == 0 ? 0x102030 : 0xFFFF00);
    private static final Picture RAMP = Picture.of(64, 64, (x, y) -> x << 18 | y << 2);

    @Test
    void pngKeepsEveryPixelWithOrWithoutAPalette() throws MalformedException {
        assertThat(PictureFiles.read(PictureFiles.png(BOARD), 0)).isEqualTo(BOARD);
        assertThat(PictureFiles.read(PictureFiles.png(RAMP), 0)).isEqualTo(RAMP);
    }

    @Test
    void greyStaysAsDarkAsItWasAndTransparencyShowsTheBackground() throws Exception {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        BufferedImage clear = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);

        assertThat(PictureFiles.read(file(grey, "png"), 0).rgb(0, 0)).isEqualTo(0x404040);
        assertThat(PictureFiles.read(file(clear, "png"), 0x123456).rgb(0, 0)).isEqualTo(0x123456);
    }

    @Test
    void aFileCutShortIsRefused() throws Exception {
        Bytes jpeg = file(Images.trueColour(RAMP), "jpeg");
        assertThat(PictureFiles.read(jpeg, 0).width()).isEqualTo(64);

        for (Bytes whole : new Bytes[] {jpeg, PictureFiles.png(RAMP)}) {
            for (int length = 0; length < whole.length() - 40; length += 23) {
                Bytes cut = whole.slice(0, length);
                assertThatThrownBy(() -> PictureFiles.read(cut, 0)).isInstanceOf(MalformedException.class);
            }
        }
    }

    @Test
    void aHugeSizeIsRefusedUnreadAndALargeOneIsThinned() throws MalformedException {
        Bytes png = PictureFiles.png(BOARD);
        Bytes huge = new ByteWriter()
                .bytes(png.slice(0, 16))
                .u32be(50_000)
                .u32be(50_000)
                .bytes(png.slice(24, png.length()))
                .toBytes();
        Picture wide = Picture.of(5000, 3, (x, y) -> 0);

        assertThatThrownBy(() -> PictureFiles.read(huge, 0)).hasMessageContaining("50000x50000");
        assertThat(PictureFiles.read(PictureFiles.png(wide), 0).width()).isEqualTo(1667);
    }

    @Test
    void resizingTakesTheMean() {
        assertThat(BOARD.resized(4, 3).rgb(1, 1)).isEqualTo(0x878F18);
        assertThat(BOARD.resized(16, 12)).isEqualTo(BOARD.scaled(2));
    }

    @Test
    void aGifStoresOnlyWhatChanged() throws Exception {
        Picture marked = Picture.of(8, 6, (x, y) -> x == 3 && y == 2 ? 0xFF0000 : BOARD.rgb(x, y));
        Duration shown = Duration.ofMillis(125);
        Bytes gif = new AnimatedGif()
                .add(BOARD, shown)
                .add(BOARD, shown)
                .add(marked, shown)
                .finish();

        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif.toArray())));
        assertThat(reader.getNumImages(true)).isEqualTo(2);
        assertThat(PictureFiles.read(gif, 0)).isEqualTo(BOARD);
        assertThat(Images.flatten(reader.read(1), 0)).isEqualTo(Picture.of(1, 1, (x, y) -> 0xFF0000));
        assertThat(attribute(reader, 0, "GraphicControlExtension", "delayTime")).isEqualTo("25");
        assertThat(attribute(reader, 1, "ImageDescriptor", "imageLeftPosition")).isEqualTo("3");
    }

    @Test
    void aGifOfManyColoursComesClose() throws MalformedException {
        Picture read =
                PictureFiles.read(new AnimatedGif().add(RAMP, Duration.ZERO).finish(), 0);

        assertThat(read.rgb(63, 25)).isEqualTo(0xFF0066);
    }

    private static String attribute(ImageReader reader, int frame, String node, String name) throws IOException {
        IIOMetadataNode root =
                (IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
        return ((IIOMetadataNode) root.getElementsByTagName(node).item(0)).getAttribute(name);
    }

    private static Bytes file(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return Bytes.copyOf(file.toByteArray());
    }
}
