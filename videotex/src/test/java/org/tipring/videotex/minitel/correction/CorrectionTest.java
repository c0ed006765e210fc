package org.tipring.videotex.minitel.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.Display;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.minitel.correction.CorrectionSender.Event;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.Port;
import org.tipring.videotex.minitel.terminal.TerminalEvent;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.minitel.terminal.Transmission;

class CorrectionTest {
    private static final Bytes BONJOUR = Bytes.ofLatin1("\fBONJOUR");
    private static final Bytes STARTED = EvenParity.add(Bytes.fromHex("1B3A7344"));

    @Test
    void blocksMatchTheVectors() {
        assertThat(CorrectionBlock.of(Bytes.fromHex("1B2F3F 1B397F 1B3A6452 1B3B695941")))
                .isEqualTo(Bytes.fromHex("1BAF3F 1B39FF 1B3AE4D2 1BBB695941 44 00"));
        assertThat(CorrectionBlock.of(BONJOUR)).isEqualTo(Bytes.fromHex("0C42CF4ECACF55D2 00000000000000 50 00"));
    }

    @Test
    void oneWrongBitIsRepairedAndTwoAreRefused() {
        Bytes block = CorrectionBlock.of(BONJOUR);
        for (int first = 0; first < 128; first++) {
            assertThat(CorrectionBlock.read(flip(block, first))).contains(BONJOUR);
            for (int second = 0; second < first; second++) {
                assertThat(CorrectionBlock.read(flip(flip(block, first), second)))
                        .isEmpty();
            }
        }
    }

    @Test
    void aShortBlockThatTheTrailerCompletesIsRefusedEvenIfItsCheckHolds() {
        Bytes block = CorrectionBlock.of(BONJOUR);
        CorrectionReceiver receiver = new CorrectionReceiver();
        receiver.receive(block.slice(0, 16), Duration.ZERO);

        Step<Bytes, Bytes> late = receiver.receive(Bytes.of(0), Duration.ofMillis(140));

        assertThat(late.events()).isEmpty();
        assertThat(late.output()).containsExactly(EvenParity.add(Bytes.fromHex("1540")));
    }

    @Test
    void theSenderPadsEscapesAndTrails() {
        CorrectionSender sender = new CorrectionSender();
        assertThat(sender.start(Duration.ZERO).output()).containsExactly(Bytes.fromHex("1B3A6944"));
        sender.receive(STARTED, Duration.ZERO);

        Step<Bytes, Event> waiting = sender.send(Bytes.fromHex("41 16"), Duration.ZERO);
        assertThat(waiting.deadline()).contains(Duration.ofMillis(16));
        Step<Bytes, Event> padded = sender.wake(Duration.ofMillis(16));
        assertThat(padded.output()).containsExactly(CorrectionBlock.of(Bytes.fromHex("41 10 16")));
        assertThat(padded.deadline()).contains(Display.timeFor(17).plusMillis(16 + 134));
        assertThat(sender.wake(padded.deadline().orElseThrow()).output()).containsExactly(Bytes.of(0));
    }

    @Test
    void aSilentTerminalIsAskedNineTimesAndTheDataIsHandedBack() {
        CorrectionSender sender = new CorrectionSender();
        int requests = sender.start(Duration.ZERO).output().size();
        Step<Bytes, Event> step = sender.send(BONJOUR, Duration.ZERO);
        while (step.deadline().isPresent()) {
            step = sender.wake(step.deadline().get());
            requests += step.output().size();
        }

        assertThat(requests).isEqualTo(9);
        assertThat(step.events())
                .containsExactly(new Event.Failed("the terminal did not answer the request to start", BONJOUR));
    }

    @Test
    void fromTheFifthRetryARejectionOfBlockZeroMeansYes() {
        CorrectionSender sender = new CorrectionSender();
        Bytes rejection = EvenParity.add(Bytes.fromHex("1540"));
        sender.start(Duration.ZERO);
        sender.send(BONJOUR, Duration.ZERO);
        for (int retry = 1; retry < 5; retry++) {
            assertThat(sender.receive(rejection, Duration.ofMillis(1400L * retry))
                            .events())
                    .isEmpty();
        }
        sender.wake(Duration.ofSeconds(7));

        assertThat(sender.receive(rejection, Duration.ofMillis(7100)).output())
                .containsExactly(Bytes.fromHex("9696C0").concat(CorrectionBlock.of(BONJOUR)));
    }

    @Test
    void aTerminalGetsEveryCodeInOrderOverANoisyLine() {
        int rejections = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Bytes data = Bytes.of(
                    random.ints(1500, 1, 0x7F).filter(code -> code != 0x1B).toArray());
            Call call = new Call(random);
            call.run(data);

            assertThat(call.delivered.toBytes())
                    .as("seed %d", seed)
                    .isEqualTo(Bytes.fromHex("1356").concat(data).concat(Bytes.fromHex("1356")));
            assertThat(call.events).contains(new Event.Started(), new Event.Stopped());
            assertThat(call.overheard.bytes(call.monitor.pause()).toBytes().toLatin1())
                    .as("overheard, seed %d", seed)
                    .contains(data.toLatin1());
            rejections += call.rejections;
        }
        assertThat(rejections).isGreaterThan(40);
    }

    @Test
    void noNumberIsUsedAgainWhileDamagedRequestsKeepComing() {
        CorrectionSender sender = running();
        int blocks = sender.send(Bytes.ofLatin1("x".repeat(900)), Duration.ZERO)
                .output()
                .size();
        for (int millis = 10; millis < 15_000; millis += 10) {
            // Every other request vanishes, and the rest have bad parity.
            Bytes heard = millis % 2240 == 500 ? Bytes.of(0x15) : Bytes.EMPTY;
            blocks += (int) sender.receive(heard, Duration.ofMillis(millis)).output().stream()
                    .filter(words -> words.length() == CorrectionBlock.LENGTH)
                    .count();
        }

        assertThat(blocks).isEqualTo(14);
        assertThat(sender.wake(Duration.ofSeconds(17)).output()).hasSize(1);
    }

    @Test
    void theLastTwoBlocksShareWhatIsLeft() {
        CorrectionSender sender = running();

        assertThat(sender.send(Bytes.ofLatin1("0123456789ABCDEF"), Duration.ZERO)
                        .output())
                .containsExactly(CorrectionBlock.of(Bytes.ofLatin1("01234567")));
        assertThat(sender.wake(Duration.ofSeconds(1)).output())
                .containsExactly(CorrectionBlock.of(Bytes.ofLatin1("89ABCDEF")));
    }

    private static CorrectionSender running() {
        CorrectionSender sender = new CorrectionSender();
        sender.start(Duration.ZERO);
        sender.receive(EvenParity.add(Bytes.fromHex("1B3A7344")), Duration.ZERO);
        return sender;
    }

    @Test
    void aMonitorPassesPlainCodesWhenTheOfferIsNotTakenUp() {
        Bytes codes = Bytes.fromHex("1B3A6944")
                .concat(Bytes.ofLatin1("\fA page that asks for the procedure and never uses it"));
        CorrectionMonitor monitor = new CorrectionMonitor();
        ByteWriter overheard = new ByteWriter();
        EvenParity.add(codes).stream().forEach(word -> overheard.bytes(monitor.accept(word)));
        assertThat(overheard.bytes(monitor.pause()).toBytes()).isEqualTo(codes);
    }

    /** A sender and a terminal, whose socket shows what came out. Time goes by a word at 1200 baud at a time. */
    private static final class Call {
        final ByteWriter delivered = new ByteWriter();
        final List<Event> events = new ArrayList<>();
        final CorrectionMonitor monitor = new CorrectionMonitor();
        final ByteWriter overheard = new ByteWriter();
        int rejections;
        private final Random random;
        private final CorrectionSender sender = new CorrectionSender();
        private final MinitelTerminal terminal = new MinitelTerminal();
        private final Deque<Integer> down = new ArrayDeque<>();
        private final Deque<Integer> up = new ArrayDeque<>();

        Call(Random random) {
            this.random = random;
            terminal.receive(new TerminalInput.Press(FunctionKey.CONNEXION_FIN), Duration.ZERO);
            terminal.receive(new TerminalInput.Carrier(true), Duration.ZERO);
        }

        void run(Bytes data) {
            fromSender(sender.start(Duration.ZERO));
            fromSender(sender.send(data, Duration.ZERO));
            fromSender(sender.stop(Duration.ZERO));
            for (int tick = 1; tick < 30_000 && !events.contains(new Event.Stopped()); tick++) {
                Duration now = Display.timeFor(tick);
                Bytes word = down.isEmpty() ? Bytes.EMPTY : impaired(down.remove());
                word.stream().forEach(heard -> overheard.bytes(monitor.accept(heard)));
                fromTerminal(terminal.receive(new TerminalInput.Received(Port.MODEM, word), now));
                fromSender(sender.receive(tick % 16 != 0 || up.isEmpty() ? Bytes.EMPTY : Bytes.of(up.remove()), now));
            }
        }

        /** Only the middle of the transfer is spoilt, since starting and stopping are not protected. */
        private Bytes impaired(int word) {
            int fate = delivered.length() > 2 && delivered.length() < 1300 ? random.nextInt(500) : -1;
            return switch (fate) {
                case 0 -> Bytes.EMPTY;
                case 1 -> Bytes.of(word ^ 3 << random.nextInt(7));
                case 2, 3 -> Bytes.of(word ^ 1 << random.nextInt(8));
                default -> Bytes.of(word);
            };
        }

        private void fromSender(Step<Bytes, Event> step) {
            step.output().forEach(words -> words.stream().forEach(down::add));
            events.addAll(step.events());
        }

        private void fromTerminal(Step<Transmission, TerminalEvent> step) {
            for (Transmission sent : step.output()) {
                if (sent.port() == Port.SOCKET) {
                    delivered.bytes(EvenParity.strip(sent.words()));
                } else {
                    rejections += sent.words().get(0) == 0x95 ? 1 : 0;
                    sent.words().stream().forEach(up::add);
                }
            }
        }
    }

    private static Bytes flip(Bytes block, int bit) {
        byte[] words = block.toArray();
        words[bit / 8] ^= (byte) (1 << (bit % 8));
        return Bytes.copyOf(words);
    }
}
