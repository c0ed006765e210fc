package org.tipring.modem.v22;

import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.modem.CharacterFormat;

/** Characters to bits (V.14). They are fetched at the line's own pace, so no stop bit ever has to be left out. */
final class CharacterWriter {
    private final CharacterFormat format;
    private final IntFunction<Bytes> source;
    private boolean open;
    private int word;
    private int bitsLeft;

    CharacterWriter(CharacterFormat format, IntFunction<Bytes> source) {
        this.format = format;
        this.source = source;
    }

    /** Says whether new characters may begin: circuit 106. */
    void setOpen(boolean mayBegin) {
        open = mayBegin;
    }

    int nextBit() {
        if (bitsLeft > 0) {
            bitsLeft--;
            int bit = word & 1;
            word >>= 1;
            return bit;
        }
        Bytes next = open ? source.apply(1) : Bytes.EMPTY;
        if (next.isEmpty()) {
            return 1;
        }
        word = format.word(next.get(0) & ((1 << format.dataBits()) - 1)) | -1 << format.wordBits();
        bitsLeft = format.wordBits() + format.stopBits();
        return 0;
    }
}
