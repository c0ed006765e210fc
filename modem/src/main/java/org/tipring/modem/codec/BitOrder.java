package org.tipring.modem.codec;

import org.tipring.core.Bytes;

/** How codes of less than eight bits follow each other in octets. */
public enum BitOrder {
    /** The first code is at the top of the first octet, as in ITU-T I.366.2. */
    HIGH_FIRST,
    /** The first code is at the bottom, as in RFC 3551 4.5.4. */
    LOW_FIRST;

    /** Fills the last octet with zeros. */
    public Bytes pack(int[] codes, int width) {
        byte[] octets = new byte[(int) (((long) codes.length * width + 7) / 8)];
        long at = 0;
        for (int code : codes) {
            for (int bit = 0; bit < width; bit++, at++) {
                octets[(int) (at / 8)] |= (byte) ((code >> place(bit, width) & 1) << place((int) (at % 8), 8));
            }
        }
        return Bytes.copyOf(octets);
    }

    /** Returns every whole code. */
    public int[] unpack(Bytes octets, int width) {
        int[] codes = new int[(int) (8L * octets.length() / width)];
        long at = 0;
        for (int index = 0; index < codes.length; index++) {
            for (int bit = 0; bit < width; bit++, at++) {
                codes[index] |= (octets.get((int) (at / 8)) >> place((int) (at % 8), 8) & 1) << place(bit, width);
            }
        }
        return codes;
    }

    private int place(int turn, int width) {
        return this == HIGH_FIRST ? width - 1 - turn : turn;
    }
}
