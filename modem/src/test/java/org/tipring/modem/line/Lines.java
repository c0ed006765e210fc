package org.tipring.modem.line;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMode;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Signal;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;

/** Makes signals and listens to them. */
final class Lines {
    static final double LEVEL = -14;

    private Lines() {}

    static Duration ms(long millis) {
        return Duration.ofMillis(millis);
    }

    static Signal pause(long millis) {
        return new Signal.Silence(ms(millis));
    }

    static Bytes randomBytes(Random random, int count) {
        return Bytes.of(random.ints(count, 0, 256).toArray());
    }

    static Bits framed(int marks, Bytes data) {
        return Bits.marks(marks).then(CharacterFormat.EIGHT_N_1.frame(data)).then(Bits.marks(4));
    }

    static float[] play(Signal... signals) {
        List<Signal> padded = new ArrayList<>(List.of(signals));
        padded.add(0, pause(100));
        padded.add(pause(100));
        return Transmitter.render(padded);
    }

    static float[] play(FskMode mode, Bits bits) {
        return play(new Signal.Fsk(mode, bits, LEVEL));
    }

    static float[] noisy(float[] samples, double snrDb, long seed) {
        return SimulatedLine.carry(LineModel.CLEAN.withNoiseDbm0(LEVEL - snrDb), seed, samples);
    }

    static float[] mix(float[] first, float[] second) {
        float[] sum = Arrays.copyOf(first, Math.max(first.length, second.length));
        for (int index = 0; index < second.length; index++) {
            sum[index] += second[index];
        }
        return sum;
    }

    static List<LineEvent> hear(float[] samples) {
        List<LineEvent> events = new ArrayList<>();
        Receiver receiver = new Receiver(events::add);
        receiver.accept(samples);
        receiver.finish();
        return events;
    }

    /** Listens with the samples from {@code from} to {@code to} reported as lost. */
    static List<LineEvent> hearWithGap(float[] samples, int from, int to) {
        List<LineEvent> events = new ArrayList<>();
        Receiver receiver = new Receiver(events::add);
        receiver.accept(samples, 0, from);
        receiver.gap(to - from);
        receiver.accept(samples, to, samples.length - to);
        receiver.finish();
        return events;
    }

    static List<FskBurst> bursts(float[] samples) {
        return bursts(hear(samples));
    }

    static List<FskBurst> bursts(List<LineEvent> events) {
        List<FskBurst> bursts = new ArrayList<>();
        Map<FskBand, List<FskCharacter>> open = new HashMap<>();
        for (LineEvent event : events) {
            if (event instanceof LineEvent.CarrierBegan began) {
                open.put(began.band(), new ArrayList<>());
            } else if (event instanceof FskCharacter character) {
                open.get(character.band()).add(character);
            } else if (event instanceof LineEvent.CarrierEnded ended) {
                bursts.add(FskBurst.of(ended, open.remove(ended.band())));
            }
        }
        return bursts;
    }

    static List<LineEvent.ToneEnded> tones(List<LineEvent> events) {
        return events.stream()
                .filter(LineEvent.ToneEnded.class::isInstance)
                .map(LineEvent.ToneEnded.class::cast)
                .toList();
    }

    static String symbols(float[] samples) {
        StringBuilder symbols = new StringBuilder();
        tones(hear(samples)).forEach(tone -> symbols.append(tone.symbol()));
        return symbols.toString();
    }
}
