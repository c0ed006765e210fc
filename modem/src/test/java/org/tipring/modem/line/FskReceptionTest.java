package org.tipring.modem.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tipring.modem.line.Lines.LEVEL;
import static org.tipring.modem.line.Lines.bursts;
import static org.tipring.modem.line.Lines.framed;
import static org.tipring.modem.line.Lines.hear;
import static org.tipring.modem.line.Lines.mix;
import static org.tipring.modem.line.Lines.noisy;
import static org.tipring.modem.line.Lines.pause;
import static org.tipring.modem.line.Lines.play;
import static org.tipring.modem.line.Lines.randomBytes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.FskMode;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Parity;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;

class FskReceptionTest {
    private final Random random = new Random(1);

    static List<FskMode> modes() {
        return FskMode.standard();
    }

    @ParameterizedTest
    @MethodSource("modes")
    void readsEachModeWithoutBeingTold(FskMode mode) {
        for (int run = 0; run < 10; run++) {
            Bytes data = randomBytes(random, 30);
            float[] samples = play(mode, framed(60 + run, data));
            List<LineEvent> events = hear(run == 0 ? samples : noisy(samples, 6 + 4 * run, run));

            assertThat(bursts(events)).as("run %d", run).singleElement().satisfies(burst -> {
                assertThat(burst.bytes()).isEqualTo(data);
                assertThat(burst.measurement().mode()).isEqualTo(mode);
            });
            assertThat(Lines.tones(events)).allMatch(tone -> tone.partials().size() == 1);
        }
    }

    @ParameterizedTest
    @MethodSource("modes")
    void losesNothingWhenDataStartsAfterTwoMarks(FskMode mode) {
        for (int run = 0; run < 10; run++) {
            Bytes data = randomBytes(random, 20);
            assertThat(bursts(noisy(play(mode, framed(2, data)), 30, run)))
                    .as("run %d", run)
                    .extracting(FskBurst::bytes)
                    .containsExactly(data);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0x00, 0xFF, 0x55, 0xAA, 0x0F})
    void readsALongRunOfOneByte(int octet) {
        Bytes data = Bytes.of(random.ints(100, octet, octet + 1).toArray());
        for (FskMode mode : FskMode.standard()) {
            assertThat(bursts(noisy(play(mode, framed(60, data)), 25, 1)))
                    .as(mode.name())
                    .extracting(FskBurst::bytes)
                    .containsExactly(data);
        }
    }

    @Test
    void measuresTheBurst() {
        FskMode sender = FskMode.V23.detuned(-0.006, 0.008, 0.02);
        Bits bits = Bits.alternating(300).then(framed(180, randomBytes(random, 40)));
        FskBurst burst = bursts(noisy(play(sender, bits), 35, 1)).get(0);

        FskMeasurement measured = burst.measurement();
        assertThat(measured.markHz()).isCloseTo(sender.markHz(), within(1.0));
        assertThat(measured.spaceHz()).isCloseTo(sender.spaceHz(), within(3.0));
        assertThat(measured.baud()).isCloseTo(sender.baud(), within(2.0));
        assertThat(measured.levelDbm0()).isCloseTo(LEVEL, within(0.3));
        assertThat(measured.twistDb()).isCloseTo(0, within(0.7));
        assertThat(measured.snrDb()).isCloseTo(35, within(1.0));
        assertThat(burst.start()).isCloseTo(800, within(4L));
        assertThat(burst.preamble()).isEqualTo(new FskBurst.Preamble(300, 180, 30));
        assertThat(burst.idleBitsBefore(70)).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.03, -0.015, 0.02, 0.035, 0.05})
    void followsASenderWhoseRateIsOff(double error) {
        for (int seizure : new int[] {0, 300}) {
            for (FskMode mode : List.of(FskMode.V23, FskMode.BELL_202)) {
                Bytes data = Bytes.of(0x80).concat(randomBytes(random, 40));
                Bits bits = Bits.alternating(seizure).then(framed(80, data));
                FskBurst burst = bursts(noisy(play(mode.detuned(0.014, -0.014, error), bits), 20, 1))
                        .get(0);
                assertThat(burst.bytes().toHex())
                        .as("%s after %d", mode, seizure)
                        .endsWith(data.toHex());
            }
        }
    }

    @Test
    void followsASenderThatRestartsItsClockForEachCharacter() {
        Bytes data = randomBytes(random, 200);
        int slices = 8;
        Bits fine = Bits.marks(80 * slices);
        for (int octet : data.stream().toArray()) {
            Bits character = CharacterFormat.EIGHT_N_1.frame(Bytes.of(octet));
            fine = fine.then(Bits.of(10 * slices, index -> character.get(index / slices)))
                    .then(Bits.marks(random.nextInt(3 * slices)));
        }
        float[] samples = Senders.continuous(FskMode.V23, fine.then(Bits.marks(4 * slices)), slices);
        assertThat(bursts(noisy(samples, 10, 1))).extracting(FskBurst::bytes).containsExactly(data);
    }

    @Test
    void readsSendersThatBreakThePhase() {
        int read = 0;
        for (int run = 0; run < 40; run++) {
            FskMode mode = run % 2 == 0 ? FskMode.V23 : FskMode.BELL_202;
            Bytes data = randomBytes(random, 30);
            Bits bits = Bits.alternating(run % 4 < 2 ? 300 : 0).then(framed(80, data));
            float[] samples = run % 8 < 4 ? Senders.twoOscillators(mode, bits, random) : Senders.restarting(mode, bits);
            read += bursts(noisy(samples, 25, run)).stream()
                            .anyMatch(burst -> burst.bytes().toHex().endsWith(data.toHex()))
                    ? 1
                    : 0;
        }
        assertThat(read).as("bursts with no error before any repair").isGreaterThanOrEqualTo(34);
    }

    @Test
    void readsBothDirectionsOfADuplexLine() {
        assertDuplex(FskMode.V23, 300, FskMode.V23_BACK, 10, 20);
        assertDuplex(FskMode.V23, 300, FskMode.V23_BACK, 10, -20);
        assertDuplex(FskMode.V21_CALL, 50, FskMode.V21_ANSWER, 50, 10);
        assertDuplex(FskMode.V21_CALL, 50, FskMode.V21_ANSWER, 50, -10);
        assertDuplex(FskMode.BELL_103_CALL, 50, FskMode.BELL_103_ANSWER, 50, 0);
    }

    private void assertDuplex(FskMode one, int oneCount, FskMode other, int otherCount, double otherLouderDb) {
        Bytes first = randomBytes(random, oneCount);
        Bytes second = randomBytes(random, otherCount);
        float[] samples = mix(
                play(pause(30), new Signal.Fsk(one, framed(100, first), -25)),
                play(new Signal.Fsk(other, framed(60, second), -25 + otherLouderDb)));
        assertThat(bursts(noisy(samples, 50, 1)))
                .as("%s with %s %+.0f dB", one.name(), other.name(), otherLouderDb)
                .extracting(FskBurst::bytes)
                .containsExactlyInAnyOrder(first, second);
    }

    @Test
    void separatesAReplyThatComesAtOnce() {
        Bytes first = randomBytes(random, 10);
        Bytes second = randomBytes(random, 10);
        for (double replyLevel : new double[] {-34, -14, -4}) {
            float[] samples = play(
                    new Signal.Fsk(FskMode.V23, framed(80, first), LEVEL),
                    pause(15),
                    new Signal.Fsk(FskMode.V23, framed(55, second), replyLevel));
            assertThat(bursts(noisy(samples, 45, 1)))
                    .extracting(FskBurst::bytes)
                    .containsExactly(first, second);
        }
    }

    @Test
    void readsNineBitWordsAndFlagsAMissingStopBit() {
        CharacterFormat format = new CharacterFormat(8, Parity.ODD, 1);
        Bits broken = Bits.of(11, index -> index == 3);
        Bits bits = Bits.marks(80)
                .then(format.frame(Bytes.of(0x81, 0x07)))
                .then(broken)
                .then(Bits.marks(20));
        List<LineEvent> events = new ArrayList<>();
        Receiver receiver = new Receiver(List.of(new FskBand(List.of(FskMode.V23), 9)), events::add);
        receiver.accept(play(FskMode.V23, bits));
        receiver.finish();

        List<FskCharacter> characters = bursts(events).get(0).characters();
        assertThat(characters).extracting(FskCharacter::word).containsExactly(0x181, 0x007, 0x004);
        assertThat(characters).extracting(FskCharacter::framingError).containsExactly(false, false, true);
    }

    @Test
    void keepsWhatCameBeforeTheRecordingWasCut() {
        Bytes data = randomBytes(random, 20);
        float[] samples = play(FskMode.V23, framed(90, data));
        int dataStart = 800 + 600;
        for (int length = dataStart; length < samples.length; length += 17) {
            Bytes heard = bursts(Arrays.copyOf(samples, length)).get(0).bytes();
            int whole = Math.min(data.length(), (length - dataStart) * 3 / 200);
            assertThat(heard.length()).as("cut at %d", length).isBetween(whole, whole + 1);
            assertThat(heard.slice(0, whole)).isEqualTo(data.slice(0, whole));
        }
    }

    @Test
    void holdsTheCarrierThroughALostPacket() {
        Bytes data = randomBytes(random, 20);
        float[] samples = noisy(play(FskMode.V23, framed(180, data).then(framed(60, data))), 30, 1);
        for (int from = 1300; from < 1800; from += 50) {
            assertThat(bursts(Lines.hearWithGap(samples, from, from + 160)))
                    .extracting(FskBurst::bytes)
                    .containsExactly(data.concat(data));
        }
        for (int from = 2200; from < 3100; from += 50) {
            assertThat(bursts(Lines.hearWithGap(samples, from, from + 160)))
                    .singleElement()
                    .satisfies(burst -> assertThat(burst.bytes().toHex())
                            .startsWith(data.slice(0, 2).toHex())
                            .endsWith(data.toHex()));
        }
    }

    @Test
    void reportsEachCharacterWithinTwentyMilliseconds() {
        float[] samples = noisy(play(FskMode.V23, framed(80, randomBytes(random, 300))), 5, 1);
        long[] now = {0};
        List<Long> delays = new ArrayList<>();
        Receiver receiver = new Receiver(event -> {
            if (event instanceof FskCharacter character) {
                delays.add(now[0] - character.end());
            }
        });
        while (now[0] < samples.length) {
            receiver.accept(samples, (int) now[0]++, 1);
        }
        assertThat(delays).hasSize(300).allMatch(delay -> delay <= Sampling.samples(Lines.ms(20)));
    }
}
