package org.tipring.videotex.photo;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * A marker segment of JPEG (T.81 B.1.1.4).
 *
 * @param body what follows the length
 * @param coded the entropy-coded data that follows a scan's header
 */
record Segment(int marker, Bytes body, Bytes coded) {
    static final int PREFIX = 0xFF;
    static final int DHT = 0xC4;
    static final int DAC = 0xCC;
    static final int SOI = 0xD8;
    static final int EOI = 0xD9;
    static final int SOS = 0xDA;
    static final int DQT = 0xDB;
    static final int DNL = 0xDC;
    static final int DHP = 0xDE;
    static final int APP14 = 0xEE;
    static final int COM = 0xFE;

    Segment(int marker, Bytes body) {
        this(marker, body, Bytes.EMPTY);
    }

    /** Tells whether it is a frame's header, with room for one component, or that of a hierarchy of frames. */
    boolean isFrame() {
        return ((marker >> 4 == 0xC && marker != DHT && marker != DAC && marker != 0xC8) || marker == DHP)
                && body.length() >= 9;
    }

    int u16(int at) {
        return body.get(at) << 8 | body.get(at + 1);
    }

    void writeTo(ByteWriter file) {
        file.u8(PREFIX).u8(marker).u16be(body.length() + 2).bytes(body).bytes(coded);
    }
}
