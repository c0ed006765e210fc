package org.tipring.videotex.entity;

import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * How an entity's data is kept clear of codes that a line or a network would not pass (ETS 300 149 annex A,
 * ETS 300 177 annex G).
 */
public enum Translation {
    /** Mode 0. */
    NONE,
    /** Mode 1: US is sent twice. */
    DOUBLE_US,
    /** Mode 2: three octets become four of seven bits. */
    THREE_IN_FOUR,
    /** Mode 3: CR, US and the shift codes are sent as two octets. */
    SHIFT_8,
    /** Mode 4: so is all that is not a printable code of seven bits. */
    SHIFT_7;

    private static final int US = 0x1F;
    private static final int SHIFT_DOWN = 0x7B;
    private static final int SHIFTED_SPACE = 0x7D;
    private static final int SHIFT_UP = 0x7E;
    private static final int DOWN = 0x58;

    /** Tables A.2 and A.3 disagree on its sign for D1 to FF. The range that both give is a sum modulo 256. */
    private static final int UP = 0x50;

    private static final List<Translation> BY_MODE = List.of(values());

    public static Optional<Translation> ofMode(int mode) {
        return mode >= 0 && mode < BY_MODE.size() ? Optional.of(BY_MODE.get(mode)) : Optional.empty();
    }

    public int mode() {
        return BY_MODE.indexOf(this);
    }

    /** Tells whether what it sends can pass a line of seven bits. */
    public boolean isSevenBit() {
        return this == THREE_IN_FOUR || this == SHIFT_7;
    }

    public Bytes apply(Bytes data) {
        return switch (this) {
            case NONE -> data;
            case DOUBLE_US -> Bytes.ofLatin1(data.toLatin1().replace("\u001F", "\u001F\u001F"));
            case THREE_IN_FOUR -> spread(data);
            case SHIFT_8, SHIFT_7 -> shift(data);
        };
    }

    /** Takes shifted and unshifted forms in any mixture. A shift code with nothing after it is dropped. */
    public Bytes undo(Bytes sent) {
        return switch (this) {
            case NONE -> sent;
            case DOUBLE_US -> Bytes.ofLatin1(sent.toLatin1().replace("\u001F\u001F", "\u001F"));
            case THREE_IN_FOUR -> gather(sent);
            case SHIFT_8 -> unshift(sent, 0xFF);
            case SHIFT_7 -> unshift(sent, 0x7F);
        };
    }

    private static Bytes spread(Bytes data) {
        ByteWriter sent = new ByteWriter();
        for (int at = 0; at < data.length(); at += 3) {
            Bytes group = data.slice(at, Math.min(at + 3, data.length()));
            int tops = 0;
            for (int index = 0; index < group.length(); index++) {
                tops |= group.get(index) >> 6 << (4 - 2 * index);
            }
            sent.u8(0x40 | tops);
            group.stream().forEach(octet -> sent.u8(0x40 | (octet & 0x3F)));
        }
        return sent.toBytes();
    }

    private static Bytes gather(Bytes sent) {
        ByteWriter data = new ByteWriter();
        for (int at = 0; at < sent.length(); at++) {
            int place = at % 4;
            if (place > 0) {
                data.u8((sent.get(at - place) >> (6 - 2 * place) & 3) << 6 | (sent.get(at) & 0x3F));
            }
        }
        return data.toBytes();
    }

    private Bytes shift(Bytes data) {
        ByteWriter sent = new ByteWriter();
        data.stream().forEach(octet -> {
            boolean shifted = this == SHIFT_7
                    ? octet <= ' ' || octet >= SHIFT_DOWN
                    : octet == '\r' || octet == US || (octet >= SHIFT_DOWN && octet < 0x80);
            if (!shifted) {
                sent.u8(octet);
            } else if (octet == ' ') {
                sent.u8(SHIFTED_SPACE);
            } else if (octet >= SHIFT_DOWN && octet <= 0xD0) {
                sent.u8(SHIFT_DOWN).u8(octet - DOWN);
            } else {
                sent.u8(SHIFT_UP).u8((octet + UP) & 0xFF);
            }
        });
        return sent.toBytes();
    }

    private static Bytes unshift(Bytes sent, int mask) {
        ByteWriter data = new ByteWriter();
        int shift = 0;
        for (int at = 0; at < sent.length(); at++) {
            int code = sent.get(at) & mask;
            if (shift != 0) {
                data.u8((code + shift) & 0xFF);
                shift = 0;
            } else if (code == SHIFT_DOWN || code == SHIFT_UP) {
                shift = code == SHIFT_DOWN ? DOWN : -UP;
            } else {
                data.u8(code == SHIFTED_SPACE ? ' ' : code);
            }
        }
        return data.toBytes();
    }
}
