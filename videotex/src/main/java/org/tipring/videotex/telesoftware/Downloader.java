package org.tipring.videotex.telesoftware;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.prestel.Keying;

/**
 * Fetches a file from a viewdata service that is showing the first frame of its page. It takes and sends words with
 * even parity, and always ends with one {@link Event.Finished}.
 */
public final class Downloader implements Protocol<Bytes, Bytes, Downloader.Event> {
    /** Both editions leave the number to the programmer. */
    public static final int DEFAULT_RETRIES = 5;

    /** 1981 5.2. */
    private static final Duration END_OF_FRAME = Duration.ofSeconds(2);

    private static final Duration NO_ANSWER = Duration.ofSeconds(10);

    /** No frame takes this many bytes or this long, so a service that never falls silent is cut off. */
    private static final int LONGEST_FRAME = 4096;

    private static final Duration SLOWEST_FRAME = Duration.ofSeconds(60);

    /** The header is on frame a, or after a few frames of introduction. */
    private static final int MOST_FRAMES_BEFORE_HEADER = 25;

    /** What the application is told. */
    public sealed interface Event {
        record Began(String name) implements Event {}

        record FrameAccepted(char letter) implements Event {}

        record Retried(String reason) implements Event {}

        record Finished(Outcome outcome) implements Event {}
    }

    private final Step.Builder<Bytes, Event> step = new Step.Builder<>();
    private final LineEnd lineEnd;
    private final int mostRetries;
    private ByteWriter frame = new ByteWriter();
    private Duration askedAt = Duration.ZERO;
    private @Nullable Assembly assembly;
    private List<Block> lastAccepted = List.of();
    private boolean keyInDoubt;
    private int framesBeforeHeader;
    private int retries;
    private boolean finished;

    /** Gives up when one frame has been asked for again more than {@code mostRetries} times. */
    public Downloader(LineEnd lineEnd, int mostRetries) {
        this.lineEnd = lineEnd;
        this.mostRetries = mostRetries;
    }

    /** Asks for the frame on display again. */
    @Override
    public Step<Bytes, Event> start(Duration now) {
        key(Keying.Fixed.REPEAT, now);
        return step.drain();
    }

    @Override
    public Step<Bytes, Event> receive(Bytes words, Duration now) {
        if (!finished && !words.isEmpty()) {
            frame.bytes(words.slice(0, Math.min(words.length(), LONGEST_FRAME - frame.length())));
            step.wakeAt(now.plus(END_OF_FRAME));
            if (frame.length() == LONGEST_FRAME || now.minus(askedAt).compareTo(SLOWEST_FRAME) > 0) {
                retry("it does not end", Keying.Fixed.REPEAT, now);
            }
        }
        return step.drain();
    }

    @Override
    public Step<Bytes, Event> wake(Duration now) {
        if (step.isDue(now)) {
            judge(frame.toBytes(), now);
        }
        return step.drain();
    }

    private void judge(Bytes words, Duration now) {
        List<Block> blocks = Block.scan(words);
        Optional<String> damage = words.stream().allMatch(EvenParity::isRight)
                ? Assembly.damage(blocks)
                : Optional.of("it has a parity error");
        if (words.isEmpty()) {
            keyInDoubt = true;
            retry("the service does not answer", Keying.Fixed.REPEAT, now);
        } else if (assembly == null && blocks.isEmpty() && words.stream().allMatch(EvenParity::isRight)) {
            seekHeader(now);
        } else if (damage.isPresent()) {
            retry(damage.get(), Keying.Fixed.REPEAT, now);
        } else if (assembly == null) {
            header(blocks, now);
        } else {
            data(assembly, blocks, now);
        }
    }

    private void seekHeader(Duration now) {
        if (framesBeforeHeader++ == MOST_FRAMES_BEFORE_HEADER) {
            finish(new Outcome.Failed("", "the page has no header frame"));
        } else {
            key(Keying.Fixed.NEXT_FRAME, now);
        }
    }

    private void header(List<Block> blocks, Duration now) {
        Assembly begun = Assembly.begin(blocks, lineEnd).orElse(null);
        if (begun == null) {
            retry("another came in its place", Keying.Fixed.PREVIOUS_FRAME, now);
            return;
        }
        assembly = begun;
        step.report(new Event.Began(begun.name()));
        accepted(begun, blocks, now);
    }

    private void data(Assembly file, List<Block> blocks, Duration now) {
        // With no letters, the only sign of a lost key is that silence is followed by the same frame.
        Assembly.Place place = keyInDoubt && blocks.equals(lastAccepted) ? Assembly.Place.REPEATED : file.place(blocks);
        keyInDoubt = false;
        switch (place) {
            case NEXT -> {
                step.report(new Event.FrameAccepted(file.nextLetter()));
                file.add(blocks);
                accepted(file, blocks, now);
            }
            case REPEATED -> retry("the frame before came again", onward(file), now);
            case ELSEWHERE -> retry("another came in its place", Keying.Fixed.PREVIOUS_FRAME, now);
        }
    }

    private void accepted(Assembly file, List<Block> blocks, Duration now) {
        lastAccepted = blocks;
        keyInDoubt = false;
        retries = 0;
        file.outcome().ifPresentOrElse(this::finish, () -> key(onward(file), now));
    }

    /** After frame z, route 0 leads to the continuation page (1981 4.8). */
    private static Keying onward(Assembly file) {
        return file.nextLetter() == 'a' ? new Keying.Route(0) : Keying.Fixed.NEXT_FRAME;
    }

    private void retry(String cause, Keying remedy, Duration now) {
        String reason = (assembly == null ? "the header frame" : assembly.awaited()) + ": " + cause;
        if (retries++ >= mostRetries) {
            finish(new Outcome.Failed(assembly == null ? "" : assembly.name(), reason));
        } else {
            step.report(new Event.Retried(reason));
            key(remedy, now);
        }
    }

    private void key(Keying command, Duration now) {
        frame = new ByteWriter();
        askedAt = now;
        step.send(EvenParity.add(command.keys()));
        step.wakeAt(now.plus(NO_ANSWER));
    }

    private void finish(Outcome outcome) {
        finished = true;
        step.stopTimer();
        step.report(new Event.Finished(outcome));
    }
}
