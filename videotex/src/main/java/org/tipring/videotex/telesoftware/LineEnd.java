package org.tipring.videotex.telesoftware;

import org.tipring.core.Bytes;

/** What {@code |L} stands for, which the recommendations leave to each computer. */
public enum LineEnd {
    /** The safe choice: Telstar sends every 0D as {@code |L}, even in a binary file. */
    CR("\r"),
    LF("\n"),
    CRLF("\r\n");

    private final String codes;

    LineEnd(String codes) {
        this.codes = codes;
    }

    Bytes bytes() {
        return Bytes.ofLatin1(codes);
    }
}
