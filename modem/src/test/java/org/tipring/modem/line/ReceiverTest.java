package org.tipring.modem.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.tipring.modem.line.Lines.LEVEL;
import static org.tipring.modem.line.Lines.hear;
import static org.tipring.modem.line.Lines.ms;
import static org.tipring.modem.line.Lines.noisy;
import static org.tipring.modem.line.Lines.pause;
import static org.tipring.modem.line.Lines.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskMode;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneCode;

class ReceiverTest {
    private static final Bytes DATA = Bytes.ofLatin1("the quick brown fox");

    private static float[] call() {
        return noisy(
                play(
                        new Signal.Ring(25, ms(400)),
                        pause(200),
                        Signal.alert(-15, ms(100)),
                        pause(50),
                        new Signal.Fsk(FskMode.V23, Bits.alternating(300).then(Lines.framed(180, DATA)), LEVEL),
                        pause(50),
                        Signal.symbol(ToneCode.DTMF, 'D', LEVEL, ms(60))),
                20,
                1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 160, 5000})
    void hearsTheSameHoweverTheStreamIsCut(int longestBlock) {
        float[] samples = call();
        Random random = new Random(longestBlock);
        List<LineEvent> events = new ArrayList<>();
        Receiver receiver = new Receiver(events::add);
        for (int at = 0, count; at < samples.length; at += count) {
            count = Math.min(samples.length - at, random.nextInt(longestBlock + 1));
            receiver.accept(samples, at, count);
        }
        receiver.finish();

        assertThat(Lines.tones(events)).hasSize(3);
        assertThat(events).isEqualTo(hear(samples));
    }

    @Test
    void staysQuietOnSilenceAndNoise() {
        float[] silence = new float[120 * Sampling.RATE];
        assertThat(hear(silence)).isEmpty();
        assertThat(hear(noisy(silence, 0, 1))).isEmpty();
    }

    @Test
    void keepsTimeAcrossAVeryLongGap() {
        List<LineEvent> events = new ArrayList<>();
        Receiver receiver = new Receiver(events::add);
        receiver.accept(call());
        receiver.gap(Integer.MAX_VALUE);
        receiver.gap(Integer.MAX_VALUE);
        receiver.accept(call());
        receiver.finish();

        List<FskBurst> bursts = Lines.bursts(events);
        assertThat(bursts).hasSize(2).allMatch(burst -> burst.bytes().toHex().endsWith(DATA.toHex()));
        assertThat(bursts.get(1).start() - bursts.get(0).start() - call().length - 2L * Integer.MAX_VALUE)
                .isBetween(-2L, 2L);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, 1e30f, 1e12f})
    void recoversFromSamplesThatAreNotAudio(float junk) {
        for (int at = 500; at < call().length; at += 900) {
            float[] spoilt = call();
            spoilt[at] = junk;
            List<LineEvent> events = new ArrayList<>();
            Receiver receiver = new Receiver(events::add);
            receiver.accept(spoilt);
            receiver.accept(new float[Sampling.RATE]);
            events.clear();
            receiver.accept(call());
            receiver.finish();
            assertThat(Lines.tones(events)).as("junk at %d", at).hasSize(3);
            assertThat(Lines.bursts(events)).as("junk at %d", at).hasSize(1);
        }
    }

    @Test
    void pairsEveryBeginningWithAnEndWhateverItHears() {
        Random random = new Random(1);
        int carriers = 0;
        for (int run = 0; run < 60; run++) {
            List<LineEvent> events = new ArrayList<>();
            Receiver receiver = new Receiver(events::add);
            long length = 0;
            for (int piece = 0; piece < 12; piece++) {
                FskMode mode = FskMode.standard().get(random.nextInt(8));
                float[] source = random.nextBoolean()
                        ? call()
                        : play(mode, Bits.of(300, index -> index < 60 || random.nextBoolean()));
                int from = random.nextInt(source.length);
                int count = random.nextInt(source.length - from);
                int lost = random.nextInt(3) * random.nextInt(600);
                receiver.accept(source, from, count);
                receiver.gap(lost);
                length += count + lost;
            }
            receiver.finish();

            for (FskBurst burst : Lines.bursts(events)) {
                assertThat(burst.start()).isBetween(0L, burst.end());
                assertThat(burst.end()).isLessThanOrEqualTo(length);
                assertThat(burst.measurement().toString()).doesNotContain("NaN", "Infinity");
                carriers++;
            }
            assertThat(Lines.tones(events)).allMatch(tone -> tone.start() < tone.end());
            assertThat(events.stream().filter(LineEvent.CarrierBegan.class::isInstance))
                    .hasSameSizeAs(Lines.bursts(events));
            assertThat(events.stream().filter(LineEvent.ToneBegan.class::isInstance))
                    .hasSameSizeAs(Lines.tones(events));
        }
        assertThat(carriers).isGreaterThan(100);
    }

    @Test
    void refusesSamplesAfterTheEnd() {
        Receiver receiver = new Receiver(event -> {});
        receiver.finish();
        assertThatIllegalStateException().isThrownBy(() -> receiver.accept(new float[1]));
    }
}
