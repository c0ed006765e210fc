package org.tipring.modem.fsk;

/** A filter matched to one tone, over any stretch of the recent past. */
final class Correlator {
    final RunningSum real = new RunningSum();
    final RunningSum imaginary = new RunningSum();

    private final double step;
    private final double stepCos;
    private final double stepSin;
    private double cos;
    private double sin;

    /** Correlates with a tone that gains {@code step} radians a sample and has phase 0 at position 0. */
    Correlator(double step) {
        this.step = step;
        stepCos = Math.cos(step);
        stepSin = Math.sin(step);
        cos = Math.cos(step / 2);
        sin = Math.sin(step / 2);
    }

    double step() {
        return step;
    }

    /** Takes the samples in order, from position 0. */
    void add(long position, double sampleReal, double sampleImaginary) {
        real.add(position, sampleReal * cos + sampleImaginary * sin);
        imaginary.add(position, sampleImaginary * cos - sampleReal * sin);
        double nextCos = cos * stepCos - sin * stepSin;
        sin = sin * stepCos + cos * stepSin;
        cos = nextCos;
    }

    double magnitude(double from, double to) {
        double re = real.between(from, to);
        double im = imaginary.between(from, to);
        return Math.sqrt(re * re + im * im);
    }
}
