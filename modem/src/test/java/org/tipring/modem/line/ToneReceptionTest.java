package org.tipring.modem.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tipring.modem.line.Lines.LEVEL;
import static org.tipring.modem.line.Lines.hear;
import static org.tipring.modem.line.Lines.mix;
import static org.tipring.modem.line.Lines.ms;
import static org.tipring.modem.line.Lines.noisy;
import static org.tipring.modem.line.Lines.pause;
import static org.tipring.modem.line.Lines.play;
import static org.tipring.modem.line.Lines.symbols;
import static org.tipring.modem.line.Lines.tones;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Partial;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneCode;
import org.tipring.modem.ToneKind;

/** The DTMF cases follow Q.24 table A-1. */
class ToneReceptionTest {
    private static final String KEYS = "123A456B789C*0#DD1133";

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, -14, true", "0.015, 0.015, 0, -14, true", "-0.015, 0.015, 0, -14, true",
        "-0.015, -0.015, 0, -14, true", "0.035, 0, 0, -14, false", "0, -0.035, 0, -14, false",
        "0, 0, 8, -14, true", "0, 0, -8, -14, true", "0, 0, 16, -24, false",
        "0, 0, 0, -4, true", "0, 0, 0, -45, true", "0, 0, 0, -55, false"
    })
    void takesKeysOnlyWithinTheLimits(double lowError, double highError, double twist, double level, boolean taken) {
        float[] samples = dial(lowError, highError, twist, level, 40);
        assertThat(tones(hear(samples)).stream()
                        .filter(tone -> tone.kind() == ToneKind.DTMF)
                        .map(tone -> "" + tone.symbol()))
                .containsExactly(taken ? KEYS.split("") : new String[0]);
    }

    @Test
    void ignoresKeysOfTwentyMilliseconds() {
        assertThat(symbols(dial(0, 0, 0, LEVEL, 20))).isEmpty();
    }

    @Test
    void hearsKeysInNoiseAndOverDialTone() {
        assertThat(symbols(noisy(dial(0, 0, 0, LEVEL, 50), 7, 1))).isEqualTo(KEYS);

        Signal dialTone = new Signal.Tone(List.of(new Partial(350, -13), new Partial(440, -13)), ms(2000));
        float[] key = play(pause(1000), Signal.symbol(ToneCode.DTMF, '1', -18, ms(60)));
        assertThat(symbols(mix(play(dialTone), key))).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource({"10, 7", "20, 7", "28, 7", "33, 77", "40, 77"})
    void bridgesADropOutButNotAPause(int gapMs, String heard) {
        for (int shift = 0; shift < 8; shift++) {
            Signal key = Signal.symbol(ToneCode.DTMF, '7', LEVEL, ms(60 + shift));
            assertThat(symbols(play(key, pause(gapMs), key))).isEqualTo(heard);
        }
    }

    @Test
    void hearsMfWithNoGapsBetweenSymbols() {
        String sent = "K1234567890ABRT7K";
        Signal[] signals = sent.chars()
                .mapToObj(symbol -> Signal.symbol(ToneCode.MF, (char) symbol, LEVEL, ms(38)))
                .toArray(Signal[]::new);
        List<LineEvent> events = hear(noisy(play(signals), 20, 1));

        assertThat(tones(events)).extracting(tone -> "" + tone.symbol()).containsExactly(sent.split(""));
        assertThat(tones(events)).allMatch(tone -> tone.kind() == ToneKind.MF);
        assertThat(Lines.bursts(events)).isEmpty();
    }

    @Test
    void measuresTheAlert() {
        for (int shift = 0; shift < 8; shift++) {
            Signal alert = new Signal.Tone(List.of(new Partial(2110, -20), new Partial(2780, -27)), ms(80));
            List<LineEvent> events = hear(noisy(play(pause(shift), alert), 35, shift));
            LineEvent.ToneEnded tone = tones(events).get(0);

            assertThat(events).containsExactly(new LineEvent.ToneBegan(ToneKind.ALERT, ' ', tone.start()), tone);
            assertThat(tone.start()).isCloseTo(800 + 8 * shift, within(4L));
            assertThat(tone.end() - tone.start()).isCloseTo(640, within(5L));
            assertThat(tone.partials().get(0).frequencyHz()).isCloseTo(2110, within(2.0));
            assertThat(tone.partials().get(1).frequencyHz()).isCloseTo(2780, within(2.0));
            assertThat(tone.partials().get(0).levelDbm0()).isCloseTo(-20, within(0.3));
            assertThat(tone.partials().get(1).levelDbm0()).isCloseTo(-27, within(0.3));
        }
    }

    @ParameterizedTest
    @CsvSource({"2100, 2600, ANSWER", "2225, 1000, ANSWER", "440, 300, STEADY", "500, 100, STEADY", "1000, 500, STEADY"
    })
    void namesSingleTones(double frequencyHz, int millis, ToneKind kind) {
        List<LineEvent> events = hear(noisy(play(Signal.tone(frequencyHz, LEVEL, ms(millis))), 15, 1));
        assertThat(tones(events)).singleElement().satisfies(tone -> {
            assertThat(tone.kind()).isEqualTo(kind);
            assertThat(tone.end() - tone.start()).isCloseTo(8L * millis, within(8L));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {16.7, 20, 25, 50, 60})
    void timesRinging(double frequencyHz) {
        float[] samples =
                play(new Signal.Ring(frequencyHz, ms(200)), pause(200), new Signal.Ring(frequencyHz, ms(1000)));
        List<LineEvent.ToneEnded> rings = tones(hear(noisy(samples, 30, 1)));

        assertThat(rings).extracting(LineEvent.ToneEnded::kind).containsExactly(ToneKind.RING, ToneKind.RING);
        assertThat(rings.get(0).start()).isCloseTo(800, within(16L));
        assertThat(rings.get(0).end()).isCloseTo(2400, within(16L));
        assertThat(rings.get(1).start()).isCloseTo(4000, within(16L));
        assertThat(rings.get(1).end()).isCloseTo(12_000, within(16L));
        assertThat(rings.get(1).partials().get(0).frequencyHz()).isCloseTo(frequencyHz, within(0.5));
    }

    @Test
    void hearsRingingRecordedAsClicksOnAWanderingBaseline() {
        float[] samples = new float[24_000];
        for (int index = 0; index < samples.length; index++) {
            boolean click = index >= 4000 && index < 20_000 && index % 200 < 8;
            samples[index] = (float) (0.6 * Math.sin(index / 1500.0)) + (click ? 0.9f : 0);
        }
        assertThat(tones(hear(samples))).singleElement().satisfies(ring -> {
            assertThat(ring.kind()).isEqualTo(ToneKind.RING);
            assertThat(ring.end() - ring.start()).isCloseTo(16_000, within(200L));
        });
    }

    @Test
    void bridgesABreakWhereverItFallsAmongSmallBlocks() {
        Signal half = Signal.symbol(ToneCode.DTMF, '5', LEVEL, ms(60));
        for (int lead = 500; lead < 1020; lead += 4) {
            float[] samples = play(pause(lead), half, pause(20), half);
            List<LineEvent> events = new ArrayList<>();
            Receiver receiver = new Receiver(events::add);
            for (int at = 0; at + 32 <= samples.length; at += 32) {
                receiver.accept(samples, at, 32);
            }
            receiver.finish();
            assertThat(tones(events))
                    .as("after %d ms", lead)
                    .extracting(LineEvent.ToneEnded::symbol)
                    .containsExactly('5');
        }
    }

    @Test
    void timesAToneThatSettlesLongAfterItBegan() {
        float[] samples = new float[60_000];
        double phase = 0;
        for (int index = 800; index < 56_000; index++) {
            phase += Sampling.radiansPerSample(index < 4000 ? 700 + 12 * Math.sin(index / 100.0) : 700);
            samples[index] = (float) (0.1 * Math.sin(phase));
        }
        assertThat(tones(hear(samples)))
                .singleElement()
                .satisfies(tone -> assertThat(tone.start()).isCloseTo(800, within(80L)));
    }

    @Test
    void takesMainsHumForNothing() {
        assertThat(hear(Transmitter.render(List.of(Signal.tone(50, -8, ms(3000))))))
                .isEmpty();
    }

    /** Pauses grow a little from key to key, so that the keys fall everywhere on the frames. */
    private static float[] dial(double lowError, double highError, double twistDb, double level, int millis) {
        List<Signal> signals = new ArrayList<>();
        for (String key : KEYS.split("", KEYS.length())) {
            ToneCode.Pair pair = ToneCode.DTMF.pair(key.charAt(0));
            signals.add(new Signal.Tone(
                    List.of(
                            new Partial(pair.lowHz() * (1 + lowError), level),
                            new Partial(pair.highHz() * (1 + highError), level + twistDb)),
                    ms(millis)));
            signals.add(new Signal.Silence(ms(40).plus(Duration.ofNanos(125_000L * signals.size()))));
        }
        return play(signals.toArray(Signal[]::new));
    }
}
