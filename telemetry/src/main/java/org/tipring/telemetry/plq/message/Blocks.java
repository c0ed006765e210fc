package org.tipring.telemetry.plq.message;

import org.tipring.core.Bytes;
import org.tipring.telemetry.biis.code.Codeword;

/** What the reader and the writer share: the codes, and the redundancy of a block (S annex 3). */
final class Blocks {
    static final int INFORMATION = 6;
    static final Bytes SYNC = Bytes.of(0xAA, 0xAA, 0xB4, 0x33);

    /** The operating mode codes of BIIS: a category and a function of three bits each. */
    static final int EXTERNAL = 1 << 3 | 7;

    static final int SHORT = 3 << 3 | 1;
    static final int LONG = 3 << 3 | 2;

    /** Fills the unused half of an external address. */
    static final int NOBODY = 0xFFF;

    static final int READ_ROLLING = 0x01;
    static final int READ_ARCHIVE = 0x02;
    static final int READ_PARAMETER = 0x04;
    static final int ALARM = 0x05;
    static final int COMPLETE = 0x80;
    static final int INCOMPLETE = 0xC0;
    static final int ACCEPTED = 0x83;

    private Blocks() {}

    /** Returns the six bytes at an offset as a number, with zeros for any past the end. */
    static long information(Bytes bytes, int offset) {
        long bits = 0;
        for (int index = offset; index < offset + INFORMATION; index++) {
            bits = bits << 8 | (index < bytes.length() ? bytes.get(index) : 0);
        }
        return bits;
    }

    /** The routine of S annex 3 gives the redundancy of a BIIS codeword. */
    static int redundancy(long information) {
        return (int) new Codeword(information).bits() & 0xFFFF;
    }

    static int count(int bytes) {
        return (bytes + INFORMATION - 1) / INFORMATION;
    }
}
