package org.tipring.modem.codec;

/** The two companding laws of G.711: a sign, one of eight segments and one of sixteen steps within it. */
public enum G711 {
    /** G.711 tables 1a and 1b. Even bits are inverted on the line. */
    A_LAW {
        @Override
        public byte encode(short linear) {
            int magnitude = linear < 0 ? ~linear : linear;
            int segment = Math.max(0, 24 - Integer.numberOfLeadingZeros(magnitude));
            int step = magnitude >> (Math.max(segment, 1) + 3) & 0x0F;
            return (byte) (((linear < 0 ? 0 : 0x80) | segment << 4 | step) ^ 0x55);
        }

        @Override
        public short decode(byte code) {
            int bits = code ^ 0x55;
            int segment = bits >> 4 & 7;
            int middleOfStep = (bits & 0x0F) << 4 | 8;
            int magnitude = segment == 0 ? middleOfStep : (0x100 | middleOfStep) << (segment - 1);
            return (short) ((bits & 0x80) == 0 ? -magnitude : magnitude);
        }
    },

    /** G.711 tables 2a and 2b. All bits are inverted on the line. */
    MU_LAW {
        @Override
        public byte encode(short linear) {
            int biased = Math.min(Math.abs(linear) + MU_BIAS, Short.MAX_VALUE);
            int segment = 24 - Integer.numberOfLeadingZeros(biased);
            int step = biased >> (segment + 3) & 0x0F;
            return (byte) ~((linear < 0 ? 0x80 : 0) | segment << 4 | step);
        }

        @Override
        public short decode(byte code) {
            int bits = ~code;
            int magnitude = ((((bits & 0x0F) << 3) + MU_BIAS) << (bits >> 4 & 7)) - MU_BIAS;
            return (short) ((bits & 0x80) == 0 ? magnitude : -magnitude);
        }
    };

    /** Moves the segment boundaries of the mu law onto powers of two. */
    private static final int MU_BIAS = 132;

    public abstract byte encode(short linear);

    public abstract short decode(byte code);
}
