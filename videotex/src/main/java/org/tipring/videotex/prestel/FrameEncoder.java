package org.tipring.videotex.prestel;

import java.util.Comparator;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** Turns a frame into few bytes, which start by clearing the screen. Viewdata has no repeat code, only cursor moves. */
public final class FrameEncoder {
    private FrameEncoder() {}

    public static Bytes encode(Frame frame) {
        ByteWriter out = new ByteWriter().u8(Controls.FF);
        int cursor = 0;
        for (int cell = 0; cell < Frame.CELLS; cell++) {
            int code = frame.codes().get(cell);
            if (code != Controls.SPACE) {
                out.bytes(Bytes.ofLatin1(move(cursor, cell)));
                out.bytes(Attributes.onWire(code));
                cursor = cell + 1;
            }
        }
        return out.toBytes();
    }

    /** Within a row only spaces are used, since a telesoftware downloader takes them for data. */
    private static String move(int from, int to) {
        int row = to / Frame.COLUMNS;
        int column = to % Frame.COLUMNS;
        int down = row - from / Frame.COLUMNS;
        if (down == 0) {
            return " ".repeat(to - from);
        }
        int across = column - from % Frame.COLUMNS;
        String fromLeft = "\t".repeat(column);
        String fromRight = "\b".repeat(Frame.COLUMNS - column);
        String home = Character.toString(Controls.RS);
        String up = Character.toString(Controls.VT);
        return Stream.of(
                        " ".repeat(to - from),
                        "\r" + "\n".repeat(down) + " ".repeat(column),
                        "\n".repeat(down) + (across < 0 ? "\b" : " ").repeat(Math.abs(across)),
                        "\r" + "\n".repeat(down + 1) + fromRight,
                        home + up.repeat(Frame.ROWS - row) + fromLeft,
                        home + up.repeat(Frame.ROWS - row - 1) + fromRight)
                .min(Comparator.comparingInt(String::length))
                .orElseThrow();
    }
}
