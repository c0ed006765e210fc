package org.tipring.formats.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** A camera stores a picture as its sensor lay, and says in Exif's orientation tag which way is up. */
final class Orientation {
    private static final Bytes EXIF = Bytes.ofLatin1("Exif\0\0");
    private static final int APP1 = 0xE1;
    private static final int TAG = 0x0112;
    private static final int ENTRY_LENGTH = 12;
    private static final int UPRIGHT = 1;

    private Orientation() {}

    /** Returns a JPEG's picture the right way up. */
    static Picture upright(Picture stored, Bytes jpeg) {
        int code = codeIn(jpeg);
        if (code <= UPRIGHT || code > 8) {
            return stored;
        }
        boolean transposed = code >= 5;
        boolean fromRight = code == 2 || code == 3 || code >= 7;
        boolean fromBottom = code == 3 || code == 4 || code == 6 || code == 7;
        int width = stored.width();
        int height = stored.height();
        return Picture.of(transposed ? height : width, transposed ? width : height, (x, y) -> {
            int column = transposed ? y : x;
            int row = transposed ? x : y;
            return stored.rgb(fromRight ? width - 1 - column : column, fromBottom ? height - 1 - row : row);
        });
    }

    private static int codeIn(Bytes jpeg) {
        ByteReader file = new ByteReader(jpeg);
        try {
            file.u16be("SOI");
            for (int marker = file.u16be("a marker"); marker >> 4 == 0xFFE; marker = file.u16be("a marker")) {
                Bytes body = file.take(Math.max(0, file.u16be("a length") - 2), "a segment");
                if ((marker & 0xFF) == APP1 && body.startsWith(EXIF)) {
                    return codeIn(ByteBuffer.wrap(
                            body.slice(EXIF.length(), body.length()).toArray()));
                }
            }
            return UPRIGHT;
        } catch (MalformedException | IndexOutOfBoundsException damagedMetadata) {
            return UPRIGHT;
        }
    }

    private static int codeIn(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int entry = 0; entry < tiff.getChar(directory); entry++) {
            int at = directory + 2 + ENTRY_LENGTH * entry;
            if (tiff.getChar(at) == TAG) {
                return tiff.getChar(at + 8);
            }
        }
        return UPRIGHT;
    }
}
