package org.tipring.formats.page;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.prestel.Frame;

/** A frame as bare cells. Formats that came from teletext have a 25th row, which viewdata does not. */
final class Cells {
    static final int WITH_ROW_24 = Frame.CELLS + Frame.COLUMNS;

    private Cells() {}

    /** Attributes are often stored with bit 7 set. */
    static Frame frame(Bytes cells, List<String> warnings) throws MalformedException {
        if (cells.length() < Frame.CELLS) {
            throw new MalformedException(cells.length(), Frame.CELLS + " cells", "only " + cells.length());
        }
        Bytes codes = EvenParity.strip(cells);
        if (codes.slice(Frame.CELLS, Math.min(codes.length(), WITH_ROW_24)).stream()
                .anyMatch(code -> code > ' ')) {
            warnings.add("its 25th row is left out, since a viewdata frame has 24");
        }
        return new Frame(codes.slice(0, Frame.CELLS));
    }

    static Bytes withRow24(Frame frame) {
        return frame.codes().concat(Frame.BLANK.row(0));
    }
}
