package org.tipring.bench;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tipring.interop.Spandsp;
import org.tipring.modem.SampleBuffer;
import org.tipring.modem.Sampling;

/** The time to scan five minutes of line for Bell 202 and V.23 caller ID and for DTMF, once the JIT is warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public class ReceiverBenchmark {
    private static final int LENGTH = 300 * Sampling.RATE;

    /** The silence between one caller ID and the next. */
    @Param({"30", "1"})
    public int secondsBetweenCalls;

    private float[] samples = new float[0];
    private short[] pcm = new short[0];

    @Setup
    public void record() {
        Random random = new Random(1);
        SampleBuffer line = new SampleBuffer();
        for (int length = 0; length < LENGTH; ) {
            Duration silence = Duration.ofSeconds(secondsBetweenCalls).dividedBy(2);
            float[] call = Calls.inNoise(Calls.FORMAT.signal(Calls.randomFrame(random)), silence, 35, length);
            line.accept(call);
            length += call.length;
        }
        samples = Arrays.copyOf(line.toArray(), LENGTH);
        pcm = Spandsp.pcm(samples);
    }

    @Benchmark
    public int tipring() {
        return Calls.hear(samples).size();
    }

    @Benchmark
    public int spandsp() {
        return Spandsp.hear(Spandsp.Standard.BELLCORE, pcm).size()
                + Spandsp.hear(Spandsp.Standard.ETSI, pcm).size()
                + Spandsp.hearDtmf(pcm).length();
    }
}
