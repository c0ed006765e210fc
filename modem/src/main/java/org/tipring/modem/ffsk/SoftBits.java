package org.tipring.modem.ffsk;

import java.util.Arrays;
import java.util.Objects;
import org.tipring.modem.Level;

/**
 * Bits as they were heard, with how sure each is. Bit {@code i} lies between edges {@code i} and {@code i + 1}, so a
 * wrong edge spoils the bit on each side of it.
 */
public final class SoftBits {
    /** The matched filter gathers a bit's worth of samples, which lifts the ratio of signal to noise by as much. */
    private static final double PROCESSING_GAIN = Ffsk.SAMPLES_PER_BIT;

    /** Keeps the ratio finite, and stands for what the receiver's own errors add. */
    private static final double LEAST_NOISE = 1e-3;

    private final float[] edges;
    private final long start;
    private final long end;
    private final double amplitude;
    private final double noise;

    /**
     * Takes measured edges.
     *
     * @param edges one more than there are bits; the sign says which way up the wave was
     * @param start the first edge's time, in samples
     */
    public SoftBits(float[] edges, long start, long end) {
        if (edges.length < 2) {
            throw new IllegalArgumentException("a bit needs two edges, not " + edges.length);
        }
        this.edges = edges.clone();
        this.start = start;
        this.end = end;
        double sum = 0;
        double power = 0;
        for (float edge : edges) {
            sum += Math.abs(edge);
            power += edge * edge;
        }
        amplitude = sum / edges.length;
        double signal = amplitude * amplitude;
        noise = Math.max(power / edges.length - signal, LEAST_NOISE * signal + Float.MIN_NORMAL);
    }

    public int length() {
        return edges.length - 1;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public boolean get(int index) {
        return (edges[index] < 0) == (edges[index + 1] < 0);
    }

    /** Returns the natural logarithm of the odds that an edge is right. */
    public double edgeCertainty(int edge) {
        return 2 * amplitude * Math.abs(edges[edge]) / noise;
    }

    /** Returns the natural logarithm of the odds that a bit is right. */
    public double certainty(int index) {
        return Math.min(edgeCertainty(index), edgeCertainty(index + 1));
    }

    /** Returns the first bits alone. */
    public SoftBits first(int count) {
        Objects.checkIndex(count - 1, length());
        return new SoftBits(Arrays.copyOf(edges, count + 1), start, start + (end - start) * count / length());
    }

    public double levelDbm0() {
        return Level.dbm0(amplitude);
    }

    /** Returns the signal over noise and distortion, as if that were white over 0 to 4 kHz. Noise alone gives about -6. */
    public double snrDb() {
        return 10 * Math.log10(amplitude * amplitude / noise / PROCESSING_GAIN);
    }
}
