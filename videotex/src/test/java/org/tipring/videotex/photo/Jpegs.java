package org.tipring.videotex.photo;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** JPEGs that are right in their syntax, and leave every table to the terminal. */
public final class Jpegs {
    private Jpegs() {}

    /** Returns a grey one of just so many bytes, whose scan is full of codes that would spoil a page. */
    public static Bytes grey(int width, int height, int length) {
        ByteWriter file = new ByteWriter()
                .bytes(Bytes.fromHex("FFD8 FFC0 000B 08"))
                .u16be(height)
                .u16be(width)
                .bytes(Bytes.fromHex("01 011100 FFDA 0008 01 0100 003F00"));
        Bytes codes = Bytes.fromHex("0C 00 1B 39 67 1F 80 13 15 16 10 41");
        while (file.length() < length - 2) {
            file.u8(codes.get(file.length() % codes.length()));
        }
        return file.u16be(0xFFD9).toBytes();
    }

    public static Photo at(Area area, int length) {
        return Photo.of(Profile.P1.header(area), grey(area.width(), area.height(), length));
    }
}
