package org.tipring.formats.page;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.prestel.Frame;

/** EP1 is a header, 1000 cells and two zeroes. EPX is {@code JWC}, a count, two zeroes and that many EP1 records. */
final class Ep1 {
    private static final Bytes HEADER = Bytes.fromHex("FE0109000000");
    private static final Bytes SIGNATURE = HEADER.slice(0, 2);
    private static final Bytes EPX = Bytes.ofLatin1("JWC");
    private static final int EPX_HEADER_LENGTH = 6;

    private Ep1() {}

    static boolean isEp1(Bytes file) {
        return file.startsWith(SIGNATURE)
                || (file.startsWith(EPX)
                        && file.length() > EPX_HEADER_LENGTH
                        && file.get(EPX_HEADER_LENGTH) == SIGNATURE.get(0));
    }

    static List<Frame> read(Bytes file, List<String> warnings) throws MalformedException {
        ByteReader reader = new ByteReader(file);
        int count = file.startsWith(EPX)
                ? reader.take(EPX_HEADER_LENGTH, "the EPX header").get(EPX.length())
                : 1;
        List<Frame> frames = new ArrayList<>();
        do {
            int offset = reader.offset();
            Bytes header = reader.take(HEADER.length(), "the header of frame " + (frames.size() + 1));
            if (!header.startsWith(SIGNATURE)) {
                throw new MalformedException(offset, "an EP1 header", header.toString());
            }
            frames.add(
                    Cells.frame(reader.take(Cells.WITH_ROW_24, "the cells of frame " + (frames.size() + 1)), warnings));
            reader.take(Math.min(2, reader.remaining()), "the trailer");
        } while (frames.size() < count);
        return frames;
    }

    static Bytes write(List<Frame> frames) {
        ByteWriter file = new ByteWriter();
        if (frames.size() > 1) {
            file.bytes(EPX).u8(frames.size()).u16be(0);
        }
        frames.forEach(frame -> file.bytes(HEADER).bytes(Cells.withRow24(frame)).u16be(0));
        return file.toBytes();
    }
}
