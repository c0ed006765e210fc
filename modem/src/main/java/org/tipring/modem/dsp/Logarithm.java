package org.tipring.modem.dsp;

/** The natural logarithm to about a thousandth, which is all that a likelihood needs, from a table. */
public final class Logarithm {
    private static final int TABLE_BITS = 9;
    private static final int MANTISSA_BITS = 52;
    private static final double LOG_TWO = Math.log(2);
    private static final float[] OF_MANTISSA = new float[1 << TABLE_BITS];

    static {
        for (int index = 0; index < OF_MANTISSA.length; index++) {
            OF_MANTISSA[index] = (float) Math.log(1 + (index + 0.5) / OF_MANTISSA.length);
        }
    }

    private Logarithm() {}

    /** Returns the logarithm of a positive number. */
    public static double of(double value) {
        int top = (int) (Double.doubleToRawLongBits(value) >>> (MANTISSA_BITS - TABLE_BITS));
        return ((top >> TABLE_BITS) - Double.MAX_EXPONENT) * LOG_TWO + OF_MANTISSA[top & (OF_MANTISSA.length - 1)];
    }
}
