package org.tipring.modem.ffsk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.modem.Bits;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;

class FfskReceiverTest {
    private static final int BITS = 500;

    /** Reads a fixed number of bits after each sync word. */
    private static final class Collector implements FfskListener {
        final List<Sync> syncs = new ArrayList<>();
        final List<SoftBits> reads = new ArrayList<>();

        @Override
        public Next synchronised(Sync sync) {
            syncs.add(sync);
            return new Read(BITS);
        }

        @Override
        public Next heard(SoftBits bits) {
            reads.add(bits);
            return new Search(bits.end());
        }
    }

    @Test
    void aOneIsOneCycleAndAZeroOneAndAHalf() {
        float[] samples = Transmitter.render(List.of(Ffsk.signal(Bits.of(3, index -> index != 1), 3.14)));
        assertThat(samples).hasSize(20);
        for (int index = 0; index < samples.length; index++) {
            double bits = index * 0.15;
            double cycles = bits < 1 ? bits : bits < 2 ? 1 + 1.5 * (bits - 1) : 0.5 + bits;
            assertThat((double) samples[index]).isCloseTo(Math.sin(2 * Math.PI * cycles), within(1e-5));
        }
    }

    @ParameterizedTest
    @MethodSource("org.tipring.modem.ffsk.SyncWord#standard")
    void eachSyncWordIsToldFromTheOthersAndTimed(SyncWord word) {
        Bits data = random(1);
        Collector heard = hear(burst(word, 0, data, 0), 160);
        assertThat(heard.syncs).singleElement().satisfies(sync -> {
            assertThat(sync.word()).isEqualTo(word);
            assertThat(sync.start()).isCloseTo(400, within(2L));
        });
        assertThat(errors(heard.reads.get(0), data)).isZero();
        assertThat(heard.reads.get(0).levelDbm0()).isCloseTo(-10, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 1, 12",
        "0, 0, 0, 5, 0",
        "8, 0, 0, 8, 0",
        "-8, 0, 0, 8, 0",
        "0, 0.01, 0, 8, 0",
        "0, -0.01, 0, 8, 0",
        "0, 0, 12, 8, 0"
    })
    void impairedLinesAreRead(double twistDb, double clockError, int preambleLost, double snrDb, int mostErrors) {
        int errors = 0;
        for (int seed = 0; seed < 4; seed++) {
            Bits data = random(seed);
            LineModel line = LineModel.CLEAN.withTwistDb(twistDb).withNoiseDbm0(-10 - snrDb);
            float[] samples = SimulatedLine.carry(line, seed, burst(SyncWord.BIIS, preambleLost, data, clockError));
            errors += errors(hear(samples, 4096).reads.get(0), data);
        }
        assertThat(errors).isLessThanOrEqualTo(mostErrors);
    }

    @Test
    void wrongBitsAreTheDoubtfulOnes() {
        Bits data = random(2);
        float[] samples = SimulatedLine.carry(LineModel.CLEAN.withNoiseDbm0(-9), 2, burst(SyncWord.BIIS, 0, data, 0));
        SoftBits heard = hear(samples, 160).reads.get(0);
        Map<Boolean, Double> certainty = IntStream.range(0, BITS)
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> heard.get(index) == data.get(index), Collectors.averagingDouble(heard::certainty)));
        assertThat(certainty.get(false)).isLessThan(certainty.get(true) / 3);
        assertThat(heard.snrDb()).isCloseTo(-1, within(1.0));
    }

    @Test
    void theSizeOfBlocksChangesNothing() {
        float[] samples =
                SimulatedLine.carry(LineModel.CLEAN.withNoiseDbm0(-12), 3, burst(SyncWord.BIIS, 0, random(3), 0));
        Collector whole = hear(samples, samples.length);
        Collector single = hear(samples, 1);
        assertThat(single.syncs).isNotEmpty().isEqualTo(whole.syncs);
        assertThat(single.reads.get(0).snrDb()).isEqualTo(whole.reads.get(0).snrDb());
    }

    @Test
    void timeRunsOnThroughALongGap() {
        Collector heard = new Collector();
        FfskReceiver receiver = new FfskReceiver(SyncWord.standard(), heard);
        receiver.gap(Integer.MAX_VALUE);
        receiver.gap(Integer.MAX_VALUE);
        receiver.accept(burst(SyncWord.BIIS, 0, random(4), 0));
        assertThat(heard.syncs.get(0).start()).isCloseTo(2L * Integer.MAX_VALUE + 400, within(2L));
    }

    private static Bits random(long seed) {
        Random random = new Random(seed);
        return Bits.of(BITS, index -> random.nextBoolean());
    }

    private static float[] burst(SyncWord word, int lost, Bits data, double error) {
        Bits bits = Bits.of(SyncWord.LENGTH - lost, index -> word.get(index + lost))
                .then(data)
                .then(Bits.marks(1));
        Signal silence = new Signal.Silence(Duration.ofMillis(50));
        return Transmitter.render(
                List.of(silence, new Signal.Fsk(Ffsk.MODE.detuned(error, error, error), bits, -10), silence));
    }

    private static Collector hear(float[] samples, int block) {
        Collector heard = new Collector();
        FfskReceiver receiver = new FfskReceiver(SyncWord.standard(), heard);
        for (int offset = 0; offset < samples.length; offset += block) {
            receiver.accept(samples, offset, Math.min(block, samples.length - offset));
        }
        receiver.finish();
        return heard;
    }

    private static int errors(SoftBits heard, Bits sent) {
        return (int) IntStream.range(0, BITS)
                .filter(index -> heard.get(index) != sent.get(index))
                .count();
    }
}
