package org.tipring.gateway.smgp.content;

import java.util.List;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/**
 * A picture or an animation (annex C). The pixels are packed as in EMS.
 *
 * @param format 0 black and white, 1 four greys, 2 64 colours; 3 to 5 the same, animated
 * @param size 1 to 4 for the fixed sizes, whose {@code columns} and {@code rows} are 0
 */
public record Drawing(int format, int size, int columns, int rows, Bytes data) implements Download {
    /** The code of a free size, and of WVG, in clause 5. Clause 6 has 50 hex for both. */
    public static final int FREE = 9;

    private static final Map<Integer, String> FORMATS = Labels.of("""
            black and white; four greys; 64 colours; animated black and white; animated greys; animated colours; 9=WVG;
            0x50=WVG""");
    private static final Map<Integer, String> SIZES = Labels.of("1=16x16; 32x32; 48x32; 64x24; 9=free; 0x50=free");

    public boolean isVector() {
        return format == FREE || format == 0x50;
    }

    public int width() {
        return size >= 1 && size <= 4 ? 16 * size : columns;
    }

    public int height() {
        return size >= 1 && size <= 4 ? List.of(16, 32, 32, 24).get(size - 1) : rows;
    }

    public static Drawing layout(Layout<Drawing> at) throws MalformedException {
        return at.section(
                "Length",
                inside -> new Drawing(
                        inside.u8("Format", Drawing::format, FORMATS),
                        inside.u8("Size", Drawing::size, SIZES),
                        inside.u8("Width", Drawing::columns),
                        inside.u8("Height", Drawing::rows),
                        inside.rest("Pixels", Drawing::data)));
    }
}
