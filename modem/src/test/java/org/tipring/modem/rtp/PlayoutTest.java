package org.tipring.modem.rtp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.modem.LineEvent;
import org.tipring.modem.SampleBuffer;
import org.tipring.modem.line.Device;
import org.tipring.modem.line.Receiver;

class PlayoutTest {
    /** Close to wrapping. */
    private static final int FIRST = -500;

    private final List<String> log = new ArrayList<>();
    private final SampleBuffer audio = new SampleBuffer();
    private final Playout playout = new Playout(new Device() {
        @Override
        public void hear(float[] samples, int offset, int length) {
            log.add("" + Math.round(samples[offset] * 10 - 1));
            audio.accept(samples, offset, length);
        }

        @Override
        public void miss(int length) {
            log.add("gap " + length);
            audio.gap(length);
        }

        @Override
        public void speak(float[] samples, int offset, int length) {
            throw new AssertionError();
        }
    });

    private static float[] packet(int number) {
        float[] samples = new float[160];
        Arrays.fill(samples, (number + 1) / 10f);
        return samples;
    }

    private void arrive(int... numbers) {
        for (int number : numbers) {
            playout.audio(1, FIRST + 160 * number, packet(number));
            playout.tick(160);
        }
    }

    @Test
    void putsPacketsInOrderAndDropsRepeats() {
        arrive(0, 2, 1, 1, 4, 3, 0, 5);
        assertThat(log).containsExactly("0", "1", "2", "3", "4", "5");
    }

    @Test
    void reportsALostPacketAsAGapOfItsLength() {
        arrive(0, 1, 3, 4, 5, 6, 2, 7);
        assertThat(log).containsExactly("0", "1", "gap 160", "3", "4", "5", "6", "7");
        assertThat(playout.missing()).isEqualTo(160);
    }

    @Test
    void waitsOutAStallInTheMiddleOfASound() {
        arrive(0, 1);
        IntStream.range(0, 15).forEach(tick -> playout.tick(160));
        arrive(2, 3);
        assertThat(log).containsExactly("0", "1", "2", "3");
    }

    @Test
    void keepsTimeWhileTheSenderIsSilent() {
        arrive(0);
        IntStream.range(0, 499).forEach(tick -> playout.tick(160));
        assertThat(audio.toArray().length).isBetween(79_000, 80_000);
        arrive(500, 501, 502, 503, 504);
        assertThat(audio.toArray()).hasSize(505 * 160);
    }

    @Test
    void followsANewSourceAndAJumpInTheTimestamp() {
        arrive(0);
        playout.audio(2, 777, packet(1));
        playout.audio(2, 9_000_000, packet(2));
        playout.audio(2, 9_000_160, packet(3));
        assertThat(log).containsExactly("0", "1", "2", "3");
    }

    @Test
    void passesEverySampleOfASenderWhoseClockIsFast() {
        int sent = 0;
        for (int tick = 0; tick < 10_000; tick++) {
            for (int due = tick * 1001 / 1000; sent <= due; sent++) {
                playout.audio(1, 160 * sent, packet(1));
            }
            playout.tick(160);
        }
        assertThat(log).hasSize(sent).containsOnly("1");
    }

    @Test
    void turnsSignalledKeysBackIntoTones() {
        String keys = "11#D";
        for (int tick = 0; tick < 80; tick++) {
            int phase = tick % 10;
            if (tick < 40 && phase < 7) {
                playout.key(
                        tick / 10 * 1600,
                        new TelephoneEvent(keys.charAt(tick / 10), phase >= 4, 160 * Math.min(5, phase + 1)));
            } else {
                playout.audio(1, 160 * tick, new float[160]);
            }
            playout.tick(160);
        }
        StringBuilder heard = new StringBuilder();
        Receiver receiver = new Receiver(
                event -> heard.append(event instanceof LineEvent.ToneEnded tone ? "" + tone.symbol() : ""));
        receiver.accept(audio.toArray());
        receiver.finish();
        assertThat(heard).hasToString(keys);
    }

    @ParameterizedTest
    @ValueSource(ints = {-200, 0, 200})
    void thePacerFollowsTheFarClockThroughJitter(int ppm) {
        Random jitter = new Random(ppm);
        Pacer pacer = new Pacer(Duration.ZERO);
        int packets = 30_000;
        long period = 20_000_000 + 20L * ppm;
        for (int packet = 0; packet < packets; packet++) {
            pacer.arrived(FIRST + 160 * packet, Duration.ofNanos(packet * period + jitter.nextInt(15_000_000)));
            pacer.sent(160, pacer.due());
        }
        // Left alone, ours would be 120 ms out by now.
        assertThat(pacer.due().minusNanos(packets * period).abs()).isLessThan(Duration.ofMillis(3));
    }
}
