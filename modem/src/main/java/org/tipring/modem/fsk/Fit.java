package org.tipring.modem.fsk;

/** How well one survivor's bits explain the signal, and what they say of its strength. */
final class Fit {
    /** Averages run over this many bits, once there have been that many. */
    private static final int MEMORY = 30;

    /** The carrier has gone when this many bits' worth of evidence says so. */
    private static final double ABSENCE = 6;

    private double markAmplitude;
    private double spaceAmplitude;
    private double power;
    private double residual;
    private int bits;
    private double doubt;
    private double presentUntil;

    /** Starts from a guess that counts as a few bits. */
    void begin(double meanPower, double noiseShare) {
        markAmplitude = Math.sqrt(meanPower * (1 - noiseShare));
        spaceAmplitude = markAmplitude;
        power = meanPower;
        residual = noiseShare * meanPower;
        bits = 8;
    }

    void copy(Fit other) {
        markAmplitude = other.markAmplitude;
        spaceAmplitude = other.spaceAmplitude;
        power = other.power;
        residual = other.residual;
        bits = other.bits;
        doubt = other.doubt;
        presentUntil = other.presentUntil;
    }

    double amplitude(boolean mark) {
        return mark ? markAmplitude : spaceAmplitude;
    }

    double signalPower() {
        return (markAmplitude * markAmplitude + spaceAmplitude * spaceAmplitude) / 2;
    }

    /** Returns the power that the bits leave unexplained: noise and distortion. */
    double residual() {
        return residual;
    }

    double power() {
        return power;
    }

    /** Returns the last position at which the carrier was surely there. */
    double presentUntil() {
        return presentUntil;
    }

    boolean isInDoubt() {
        return doubt > 0;
    }

    boolean isLost() {
        return doubt > ABSENCE;
    }

    void assumePresentAt(double position) {
        doubt = 0;
        presentUntil = position;
    }

    /**
     * Takes one bit.
     *
     * @param matched the amplitude found at the expected tone and phase
     * @param heardPower all the power in the bit
     * @param ripple see {@link Branch#ripple}
     */
    void advance(boolean mark, double matched, double heardPower, double ripple, double end) {
        double amplitude = amplitude(mark);
        double expected = amplitude * amplitude;
        double left = heardPower - 2 * amplitude * matched + expected * (1 + ripple);
        // Page's test: silence, noise and louder sounds all leave more than 65 % of what is heard unexplained.
        double evidence = (0.65 * heardPower - left) / expected;
        doubt -= evidence > 1 ? 1 : evidence > -1 ? evidence : -1;
        if (doubt <= 0) {
            assumePresentAt(end);
        }
        if (doubt > ABSENCE / 3) {
            return;
        }
        bits += bits < MEMORY ? 1 : 0;
        double weight = 1.0 / bits;
        power += weight * (heardPower - power);
        residual += weight * (left - residual);
        // The other tone follows a little, so that it is not left behind in a long mark.
        double change = weight * (matched / (amplitude * (1 + ripple)) - 1);
        double own = 1 + (change > 0.1 ? 0.1 : change > -0.1 ? change : -0.1);
        double other = 1 + (own - 1) / 4;
        markAmplitude *= mark ? own : other;
        spaceAmplitude *= mark ? other : own;
    }
}
