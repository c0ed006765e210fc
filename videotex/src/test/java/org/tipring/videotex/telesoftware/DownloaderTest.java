package org.tipring.videotex.telesoftware;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Step;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Noise;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameEncoder;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.prestel.Keying;
import org.tipring.videotex.prestel.KeyingReader;
import org.tipring.videotex.telesoftware.Downloader.Event;

class DownloaderTest {
    private static final FrameId FIRST = new FrameId(100, 'a');

    private final List<String> keys = new ArrayList<>();

    @Test
    void itSkipsTheIntroductionAndTakesRouteZeroAfterZ() throws MalformedException {
        TelesoftwareFile file = new TelesoftwareFile("X", Bytes.ofLatin1("x".repeat(21_000)));
        SortedMap<FrameId, Frame> frames = Packer.DEFAULT.pack(file, new FrameId(100, 'c'));

        assertThat(download(frames, sent -> sent, words -> words)).isEqualTo(new Outcome.Whole(file, 25));
        assertThat(String.join("", keys)).isEqualTo("*00" + "_".repeat(25) + "0_");
    }

    @Test
    void itRecoversFromDamageAndLostKeysInBothEditions() throws MalformedException {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            boolean old = seed % 3 == 0;
            Bytes content = old ? Bytes.of(random.ints(9000, ' ', '~').toArray()) : Noise.bytes(random, 4000);
            TelesoftwareFile file = new TelesoftwareFile("X", content);
            SortedMap<FrameId, Frame> frames = new Packer(
                            old ? Packer.Edition.CET_1981 : Packer.Edition.CET_1986, Optional.empty(), 1)
                    .pack(file, FIRST);

            Outcome outcome = download(
                    frames,
                    sent -> random.nextInt(10) == 0 ? Bytes.EMPTY : sent,
                    words -> random.nextInt(6) == 0
                            ? flip(words, random.nextInt(words.length()), random.nextBoolean() ? 1 : 3)
                            : words);

            assertThat(outcome).as("seed %d", seed).isEqualTo(new Outcome.Whole(file, frames.size() - 1));
        }
        assertThat(keys).filteredOn("*00"::equals).hasSizeGreaterThan(90);
    }

    @Test
    void aKeyThatCountedTwiceIsUndone() throws MalformedException {
        TelesoftwareFile file = new TelesoftwareFile("X", Bytes.ofLatin1("x".repeat(3000)));

        assertThat(download(
                        Packer.DEFAULT.pack(file, FIRST),
                        sent -> keys.size() == 2 ? sent.concat(sent) : sent,
                        words -> words))
                .isEqualTo(new Outcome.Whole(file, 4));
        assertThat(keys).contains("*_");
    }

    @Test
    void aFrameThatIsAlwaysWrongIsGivenUp() throws MalformedException {
        SortedMap<FrameId, Frame> frames =
                Packer.DEFAULT.pack(new TelesoftwareFile("X", Bytes.ofLatin1("x".repeat(3000))), FIRST);
        frames.computeIfPresent(new FrameId(100, 'c'), (id, frame) -> frame.with(3, Bytes.ofLatin1("y")));

        assertThat(((Outcome.Failed) download(frames, sent -> sent, words -> words)).reason())
                .startsWith("frame c (2 of 4): a block's checksum");
        assertThat(keys).containsExactly("*00", "_", "_", "*00", "*00", "*00", "*00", "*00");
    }

    @Test
    void aServiceThatNeverStopsIsGivenUp() {
        Downloader downloader = new Downloader(LineEnd.CR, 2);
        List<Event> events = new ArrayList<>(downloader.start(Duration.ZERO).events());
        for (int second = 1; second < 200; second++) {
            events.addAll(downloader
                    .receive(Bytes.of('A'), Duration.ofSeconds(second))
                    .events());
        }

        assertThat(events).endsWith(new Event.Finished(new Outcome.Failed("", "the header frame: it does not end")));
    }

    /** Runs against a service with the given frames, through a line that changes the keys and the frames. */
    private Outcome download(SortedMap<FrameId, Frame> frames, UnaryOperator<Bytes> up, UnaryOperator<Bytes> down) {
        Downloader downloader = new Downloader(LineEnd.CR, Downloader.DEFAULT_RETRIES);
        Deque<FrameId> history = new ArrayDeque<>(List.of(FIRST));
        Duration now = Duration.ZERO;
        Step<Bytes, Event> step = downloader.start(now);
        while (step.deadline().isPresent()) {
            Bytes sent = step.output().get(0);
            keys.add(EvenParity.strip(sent).toLatin1());
            List<Keying> commands = up.apply(sent).stream()
                    .mapToObj(new KeyingReader()::accept)
                    .flatMap(Optional::stream)
                    .toList();
            for (Keying command : commands) {
                if (command == Keying.Fixed.PREVIOUS_FRAME) {
                    history.pop();
                } else if (command.equals(
                        history.peek().letter() == 'z' ? new Keying.Route(0) : Keying.Fixed.NEXT_FRAME)) {
                    history.push(history.peek().next());
                }
            }
            if (!commands.isEmpty()) {
                Bytes words = EvenParity.add(FrameEncoder.encode(frames.getOrDefault(history.peek(), Frame.BLANK)));
                step = downloader.receive(down.apply(words), now);
            }
            now = step.deadline().orElseThrow();
            step = downloader.wake(now);
        }
        return ((Event.Finished) step.events().get(step.events().size() - 1)).outcome();
    }

    private static Bytes flip(Bytes words, int index, int bits) {
        byte[] changed = words.toArray();
        changed[index] ^= (byte) bits;
        return Bytes.copyOf(changed);
    }
}
