package org.tipring.modem.simulation;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.Level;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.Pcm16;

/** One direction of a line. A model with twist delays the signal by 2 ms more than it says, for the filter. */
public final class SimulatedLine {
    private static final int TWIST_REACH = 16;

    private final float[] taps;
    private final int delay;
    private final int echoDelay;
    private final float echoGain;
    private final double noiseRms;
    private final @Nullable G711 companding;
    private final DelayLine sent;
    private final DelayLine shaped;
    private final Random random;

    public SimulatedLine(LineModel model, long seed) {
        taps = taps(model);
        delay = (int) Sampling.samples(model.delay());
        echoDelay =
                model.echo().map(echo -> (int) Sampling.samples(echo.delay())).orElse(0);
        echoGain = model.echo().map(echo -> (float) gain(echo.lossDb())).orElse(0f);
        noiseRms = Level.amplitude(model.noiseDbm0()) / Math.sqrt(2);
        companding = model.companding().orElse(null);
        sent = new DelayLine(taps.length);
        shaped = new DelayLine(delay + echoDelay);
        random = new Random(seed);
    }

    /** Returns all that comes out of a line when {@code samples} go in. */
    public static float[] carry(LineModel model, long seed, float[] samples) {
        SimulatedLine line = new SimulatedLine(model, seed);
        float[] carried = Arrays.copyOf(samples, samples.length + line.tailLength());
        line.process(carried, 0, carried.length);
        return carried;
    }

    /** Returns for how many samples the line goes on sounding after its input has stopped. */
    public int tailLength() {
        return taps.length - 1 + delay + echoDelay;
    }

    /** Replaces what is sent with what arrives at the same time. */
    public void process(float[] samples, int offset, int length) {
        for (int index = offset; index < offset + length; index++) {
            sent.push(samples[index]);
            float filtered = 0;
            for (int tap = 0; tap < taps.length; tap++) {
                filtered += taps[tap] * sent.ago(tap);
            }
            shaped.push(filtered);
            float arriving = shaped.ago(delay) + echoGain * shaped.ago(delay + echoDelay);
            if (noiseRms > 0) {
                arriving += (float) (noiseRms * random.nextGaussian());
            }
            samples[index] = companding == null
                    ? arriving
                    : Pcm16.toFloat(companding.decode(companding.encode(Pcm16.toShort(arriving))));
        }
    }

    /** Designs a linear-phase filter for the loss and twist by sampling the wanted response. */
    private static float[] taps(LineModel model) {
        if (model.twistDb() == 0) {
            return new float[] {(float) gain(model.lossDb())};
        }
        int points = 256;
        float[] taps = new float[2 * TWIST_REACH + 1];
        for (int point = 0; point < points; point++) {
            double frequencyHz = (point + 0.5) * Sampling.RATE / (2 * points);
            double fromCentreHz = Math.max(-1000, Math.min(1000, frequencyHz - 1700));
            double response = gain(model.lossDb() + model.twistDb() * fromCentreHz / 800) / points;
            for (int tap = 0; tap < taps.length; tap++) {
                taps[tap] +=
                        (float) (response * Math.cos(Sampling.radiansPerSample(frequencyHz) * (tap - TWIST_REACH)));
            }
        }
        return taps;
    }

    static double gain(double lossDb) {
        return Math.pow(10, -lossDb / 20);
    }
}
