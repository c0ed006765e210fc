package org.tipring.formats.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.plugins.jpeg.JPEGQTable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;

/**
 * Writes a JPEG that is progressive by spectral selection alone (T.81 annex G), as profile P4 needs. Image I/O's own
 * progression uses successive approximation, and its writer fails when it is given any other.
 */
final class SpectralWriter {
    /** A scan of one component, and its first and last coefficients. */
    private record Band(int component, int first, int last) {}

    /** Those of ETS 300 177 H.2 that follow DC, the coarsest first. */
    private static final List<Band> BANDS = List.of(
            new Band(0, 1, 5),
            new Band(1, 1, 5),
            new Band(2, 1, 5),
            new Band(0, 6, 14),
            new Band(1, 6, 63),
            new Band(2, 6, 63),
            new Band(0, 15, 63));

    private static final Bytes SOI_AND_JFIF = Bytes.fromHex("FFD8 FFE0 0010 4A46494600 0102 00 0001 0001 0000");
    private static final int SOF2 = 0xC2;
    private static final int DHT = 0xC4;
    private static final int SOS = 0xDA;
    private static final int DQT = 0xDB;
    private static final int EOI = 0xFFD9;
    private static final int SIXTEEN_ZEROS = 0xF0;
    private static final int LONGEST_RUN = 0x7FFF;

    private final ByteWriter file = new ByteWriter().bytes(SOI_AND_JFIF);
    private final List<Coefficients> components = new ArrayList<>();

    private SpectralWriter() {}

    static Bytes write(Picture picture, boolean grey, int quality) {
        SpectralWriter writer = new SpectralWriter();
        writer.frame(picture, grey, quality);
        writer.dc();
        BANDS.stream().filter(band -> band.component() == 0 || !grey).forEach(writer::ac);
        return writer.file.u16be(EOI).toBytes();
    }

    /** The qualities are those of Image I/O, and chrominance has half the pixels each way. */
    private void frame(Picture picture, boolean grey, int quality) {
        float scale = quality < 50 ? 50f / quality : 2 - quality / 50f;
        int count = grey ? 1 : 3;
        ByteWriter frame = new ByteWriter()
                .u8(8)
                .u16be(picture.height())
                .u16be(picture.width())
                .u8(count);
        for (int component = 0; component < count; component++) {
            JPEGQTable table = component == 0 ? JPEGQTable.K1Luminance : JPEGQTable.K2Chrominance;
            int[] steps =
                    Coefficients.zigzag(table.getScaledInstance(scale, true).getTable());
            if (component < 2) {
                segment(DQT, Bytes.of(component).concat(Bytes.of(steps)));
            }
            frame.u8(component + 1).u8(component == 0 && !grey ? 0x22 : 0x11).u8(Math.min(component, 1));
            components.add(new Coefficients(picture, component, steps));
        }
        segment(SOF2, frame.toBytes());
    }

    /** The components are interleaved, so that the first thing seen has colour. */
    private void dc() {
        HuffmanCoder coder = new HuffmanCoder();
        int[] previous = new int[components.size()];
        Coefficients coarsest = components.get(components.size() - 1);
        for (int unit = 0; unit < coarsest.rows() * coarsest.columns(); unit++) {
            for (int component = 0; component < previous.length; component++) {
                int side = component == 0 && previous.length > 1 ? 2 : 1;
                for (int block = 0; block < side * side; block++) {
                    int level = components
                            .get(component)
                            .get(
                                    unit / coarsest.columns() * side + block / side,
                                    unit % coarsest.columns() * side + block % side,
                                    0);
                    coder.value(0, level - previous[component]);
                    previous[component] = level;
                }
            }
        }
        ByteWriter header = new ByteWriter().u8(previous.length);
        IntStream.rangeClosed(1, previous.length)
                .forEach(component -> header.u8(component).u8(0));
        scan(0x00, header.u8(0).u8(0).u8(0).toBytes(), coder);
    }

    /** G.1.2.2. Blocks that have nothing more in the band are counted, and sent as one run. */
    private void ac(Band band) {
        HuffmanCoder coder = new HuffmanCoder();
        Coefficients blocks = components.get(band.component());
        int ended = 0;
        for (int block = 0; block < blocks.rows() * blocks.columns(); block++) {
            int zeros = 0;
            for (int index = band.first(); index <= band.last(); index++) {
                int level = blocks.get(block / blocks.columns(), block % blocks.columns(), index);
                if (level == 0) {
                    zeros++;
                    continue;
                }
                ended = endRun(coder, ended);
                for (; zeros > 15; zeros -= 16) {
                    coder.symbol(SIXTEEN_ZEROS, 0, 0);
                }
                coder.value(zeros, level);
                zeros = 0;
            }
            if (zeros > 0 && ++ended == LONGEST_RUN) {
                ended = endRun(coder, ended);
            }
        }
        endRun(coder, ended);
        scan(0x10, Bytes.of(1, band.component() + 1, 0, band.first(), band.last(), 0), coder);
    }

    /** Returns the length of the run that is left, which is none. */
    private static int endRun(HuffmanCoder coder, int blocks) {
        if (blocks > 0) {
            int bits = 31 - Integer.numberOfLeadingZeros(blocks);
            coder.symbol(bits << 4, blocks, bits);
        }
        return 0;
    }

    private void scan(int table, Bytes header, HuffmanCoder coder) {
        HuffmanCoder.Coded coded = coder.finish();
        segment(DHT, Bytes.of(table).concat(coded.table()));
        segment(SOS, header);
        file.bytes(coded.data());
    }

    private void segment(int marker, Bytes body) {
        file.u8(0xFF).u8(marker).u16be(body.length() + 2).bytes(body);
    }
}
