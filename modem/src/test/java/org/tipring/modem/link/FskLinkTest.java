package org.tipring.modem.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;
import org.tipring.modem.line.Receiver;
import org.tipring.modem.line.Station;

class FskLinkTest {
    private static final Bytes PAGE = Bytes.of(new Random(1).ints(400, 0, 256).toArray());
    private static final Bytes KEYS = Bytes.of(new Random(2).ints(30, 0, 256).toArray());

    /** One end, with something to say. */
    private static final class End {
        final ByteQueue queue = new ByteQueue(1000);
        final List<ModemEvent> events = new ArrayList<>();
        final Station<ModemEvent> station;

        End(Duplex duplex, boolean answers, Bytes data) {
            queue.offer(data);
            FskLink link =
                    answers ? FskLink.answering(duplex, -13, queue::take) : FskLink.calling(duplex, -13, queue::take);
            station = new Station<>(link, link.bands(), events::add, change -> {});
        }

        Bytes received() {
            return Bytes.of(events.stream()
                    .filter(ModemEvent.Received.class::isInstance)
                    .mapToInt(event -> ((ModemEvent.Received) event).word())
                    .toArray());
        }
    }

    /** Each end hears the other 10 dB down, its own echo as loud, and noise 20 dB below both. */
    private static void run(End host, End caller, int fromPacket, int toPacket, IntPredicate lineUp) {
        Random noise = new Random(fromPacket);
        float[] down = new float[160];
        float[] up = new float[160];
        float[] mixed = new float[160];
        for (int packet = fromPacket; packet < toPacket; packet++) {
            host.station.speak(down, 0, 160);
            caller.station.speak(up, 0, 160);
            for (int index = 0; index < 160; index++) {
                mixed[index] = (float) (0.32 * (down[index] + up[index]) + 0.0035 * noise.nextGaussian());
            }
            for (End end : List.of(host, caller)) {
                if (lineUp.test(packet)) {
                    end.station.hear(mixed, 0, 160);
                } else {
                    end.station.miss(160);
                }
            }
        }
    }

    static List<Duplex> kinds() {
        return List.of(Duplex.V23, Duplex.V21, Duplex.BELL_103);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void carriesBytesBothWaysThroughItsOwnEcho(Duplex duplex) {
        End host = new End(duplex, true, PAGE);
        End caller = new End(duplex, false, Bytes.EMPTY);
        run(host, caller, 0, 300, packet -> true);
        caller.queue.offer(KEYS);
        run(host, caller, 300, 1100, packet -> true);
        assertThat(caller.received()).isEqualTo(PAGE);
        assertThat(host.received()).isEqualTo(KEYS);
    }

    @Test
    void dropsWhatAMinitelSaysOnConnecting() {
        End host = new End(Duplex.V23, true, Bytes.EMPTY);
        run(host, new End(Duplex.V23, false, Bytes.of(0x93, 0x53)), 0, 400, packet -> true);
        assertThat(host.events).containsExactly(new ModemEvent.Connected(Duplex.V23, 1200));
    }

    @Test
    void ridesOutASecondOfLossButNotFive() {
        End host = new End(Duplex.V23, true, Bytes.EMPTY);
        End caller = new End(Duplex.V23, false, Bytes.EMPTY);
        run(host, caller, 0, 600, packet -> packet < 300 || packet >= 350);
        host.queue.offer(PAGE);
        run(host, caller, 600, 1100, packet -> packet < 850);
        assertThat(caller.received()).isEqualTo(PAGE);
        assertThat(host.events).endsWith(new ModemEvent.Lost("the carrier was lost"));
    }

    @Test
    void givesUpOnACallerWhoIsNoModem() {
        End host = new End(Duplex.V23, true, PAGE);
        run(host, new End(Duplex.V23, false, KEYS), 0, 2010, packet -> false);
        assertThat(host.events).containsExactly(new ModemEvent.Lost("no modem was heard"));
    }

    @Test
    void answersAsAMinitelExpects() {
        float[] sent = new float[5 * Sampling.RATE];
        new End(Duplex.V23, true, PAGE).station.speak(sent, 0, sent.length);
        List<LineEvent> heard = new ArrayList<>();
        Receiver receiver = new Receiver(heard::add);
        receiver.accept(sent);
        receiver.finish();
        LineEvent.ToneEnded tone = heard.stream()
                .filter(LineEvent.ToneEnded.class::isInstance)
                .map(LineEvent.ToneEnded.class::cast)
                .findFirst()
                .orElseThrow();
        LineEvent.CarrierBegan carrier = heard.stream()
                .filter(LineEvent.CarrierBegan.class::isInstance)
                .map(LineEvent.CarrierBegan.class::cast)
                .findFirst()
                .orElseThrow();
        assertThat(tone.kind()).isEqualTo(ToneKind.ANSWER);
        assertThat(Sampling.seconds(tone.end() - tone.start())).isBetween(2.6, 4.0);
        assertThat(Sampling.seconds(carrier.start() - tone.end())).isBetween(0.055, 0.095);
        assertThat(heard).noneMatch(FskCharacter.class::isInstance);
    }
}
