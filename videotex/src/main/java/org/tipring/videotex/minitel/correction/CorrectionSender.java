package org.tipring.videotex.minitel.correction;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Display;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.minitel.Command;
import org.tipring.videotex.minitel.Operation;

/**
 * The server's end of the procedure. It takes the terminal's words and sends words, at the pace of the line: a
 * terminal can ask only for one of the last 16 blocks, so nothing may wait in a queue below this.
 */
public final class CorrectionSender implements Protocol<Bytes, Bytes, CorrectionSender.Event> {
    /** The most codes that may wait to be sent, which is about nine minutes' worth. */
    public static final int MAX_WAITING = 65_536;

    private static final Duration START_RETRY = Duration.ofMillis(1400);
    private static final Duration STOP_RETRY = Duration.ofMillis(1550);
    private static final Duration PAD_AFTER = Duration.ofMillis(16);

    /** A NUL after the last block lets a terminal that lost a byte finish that block and reject it. */
    private static final Duration TRAILER_AFTER = Duration.ofMillis(134);

    private static final int RETRIES = 8;

    /** By this retry, a request for block 0 shows that the terminal has started and its answer was lost. */
    private static final int RETRY_THAT_TAKES_NAK = 5;

    /** Our own bound on requests for one block, after which the line is taken to be useless. */
    private static final int MOST_REJECTIONS = 20;

    private static final Bytes MODE_STATUS =
            Command.of(Operation.MODE_STATUS, 0x40).toBytes().slice(0, 3);
    private static final int CORRECTING = 0b100;

    /** What the application is told. */
    public sealed interface Event {
        /** The terminal's codes, without its requests for blocks. Bad parity gives SUB. */
        record Heard(Bytes codes) implements Event {}

        record Started() implements Event {}

        /** The terminal has left the procedure, and bytes may go to it directly again. */
        record Stopped() implements Event {}

        /** The procedure is given up; {@code unsent} had not yet been put in a block. */
        record Failed(String reason, Bytes unsent) implements Event {}
    }

    private enum State {
        STARTING,
        RUNNING,
        STOPPING,
        ENDED
    }

    private final Step.Builder<Bytes, Event> step = new Step.Builder<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final Bytes[] kept = new Bytes[CorrectionBlock.NUMBERS];
    private final BlockNumbers numbers = new BlockNumbers();
    private State state = State.STARTING;
    private boolean stopWanted;
    private long made;
    private long sent;
    private long lastRejected = -1;
    private int rejections;
    private int retries;
    private boolean resynchronise;
    private Duration lineFree = Duration.ZERO;
    private Duration padAt = Duration.ZERO;
    private @Nullable Duration retryAt;
    private @Nullable Duration trailerAt;
    private Bytes recent = Bytes.EMPTY;
    private int introducer = Controls.NUL;

    public CorrectionSender() {}

    /** Asks the terminal to start the procedure. */
    @Override
    public Step<Bytes, Event> start(Duration now) {
        askToStart(now);
        return wake(now);
    }

    /**
     * Queues seven-bit codes for the terminal.
     *
     * @throws IllegalStateException after {@link #stop} or the end, or if they would exceed {@link #MAX_WAITING}
     */
    public Step<Bytes, Event> send(Bytes codes, Duration now) {
        if (stopWanted || state == State.ENDED || waiting.size() + codes.length() > MAX_WAITING) {
            throw new IllegalStateException("the procedure has ended, or has " + waiting.size() + " codes waiting");
        }
        EvenParity.strip(codes).stream().forEach(waiting::add);
        padAt = now.plus(PAD_AFTER);
        return wake(now);
    }

    /** Returns how many codes have not yet been put in a block. */
    public int waiting() {
        return waiting.size();
    }

    /** Ends the procedure once everything queued has gone. */
    public Step<Bytes, Event> stop(Duration now) {
        stopWanted = true;
        return wake(now);
    }

    @Override
    public Step<Bytes, Event> receive(Bytes words, Duration now) {
        ByteWriter heard = new ByteWriter();
        words.stream().forEach(word -> numbers.heard(word, now));
        words.stream().forEach(word -> hear(EvenParity.isRight(word) ? word & Controls.DEL : Controls.SUB, heard));
        if (heard.length() > 0) {
            step.report(new Event.Heard(heard.toBytes()));
        }
        return wake(now);
    }

    @Override
    public Step<Bytes, Event> wake(Duration now) {
        if (retryAt != null && retryAt.compareTo(now) <= 0) {
            retry(now);
        }
        if (state == State.RUNNING && stopWanted && waiting.isEmpty()) {
            state = State.STOPPING;
            retries = 0;
            askToStop(now);
        }
        if (nextTransmission().filter(time -> time.compareTo(now) <= 0).isPresent()) {
            transmit(now);
        }
        Stream.concat(nextTransmission().stream(), Stream.ofNullable(retryAt))
                .min(Duration::compareTo)
                .ifPresentOrElse(step::wakeAt, step::stopTimer);
        return step.drain();
    }

    private void hear(int code, ByteWriter heard) {
        int before = introducer;
        introducer = Controls.NUL;
        if (before == Controls.NAK && code != Controls.NAK) {
            rejected(code - CorrectionBlock.NUMBER_BIAS);
        } else if (before != Controls.DLE && state != State.ENDED && (code == Controls.NAK || code == Controls.DLE)) {
            introducer = code;
        } else {
            heard.u8(code);
            // Only a status byte says anything: in place of a damaged one comes SUB.
            if (recent.equals(MODE_STATUS) && code >> 4 == 4) {
                modeStatus((code & CORRECTING) != 0);
            }
            recent = recent.slice(recent.length() == 3 ? 1 : 0, recent.length()).concat(Bytes.of(code));
        }
    }

    private void modeStatus(boolean correcting) {
        if (state == State.STARTING && correcting) {
            started();
        } else if ((state == State.STOPPING || state == State.RUNNING) && !correcting) {
            end(state == State.STOPPING ? new Event.Stopped() : failure("the terminal left the procedure"));
        }
    }

    private void rejected(int number) {
        if (state == State.STARTING) {
            if (number == 0 && retries >= RETRY_THAT_TAKES_NAK) {
                resynchronise = true;
                started();
            }
            return;
        }
        resynchronise = true;
        // A request for the very next block means that the terminal has all the others, and took noise for more.
        long block = made - Math.floorMod(made - number, CorrectionBlock.NUMBERS);
        if (number < 0 || number >= CorrectionBlock.NUMBERS || block < 0) {
            // It is answered with the block in hand, and not with a new one, which would use up a number.
            sent = Math.max(0, Math.min(sent, made - 1));
            return;
        }
        sent = block;
        rejections = block == lastRejected ? rejections + 1 : 1;
        lastRejected = block;
        if (rejections > MOST_REJECTIONS) {
            end(failure("the terminal asked for one block " + rejections + " times"));
        }
    }

    private void started() {
        state = State.RUNNING;
        retryAt = null;
        step.report(new Event.Started());
    }

    private void retry(Duration now) {
        if (retries++ == RETRIES) {
            end(failure("the terminal did not answer the request to " + (state == State.STARTING ? "start" : "stop")));
        } else if (state == State.STARTING) {
            askToStart(now);
        } else {
            askToStop(now);
        }
    }

    private void askToStart(Duration now) {
        step.send(EvenParity.add(Command.of(Operation.START, Command.CORRECTION).toBytes()));
        retryAt = now.plus(START_RETRY);
    }

    private void askToStop(Duration now) {
        Command.of(Operation.STOP, Command.CORRECTION).toBytes().stream().forEach(waiting::add);
        retryAt = now.plus(STOP_RETRY);
    }

    private Optional<Duration> nextTransmission() {
        if (state == State.STARTING || state == State.ENDED) {
            return Optional.empty();
        }
        if (resynchronise || sent < made) {
            return Optional.of(lineFree);
        }
        if (waiting.size() >= CorrectionBlock.DATA_LENGTH) {
            return Optional.of(Collections.max(List.of(lineFree, numbers.freeAt(made))));
        }
        return waiting.isEmpty()
                ? Optional.ofNullable(trailerAt)
                : Optional.of(padAt.compareTo(lineFree) > 0 ? padAt : lineFree);
    }

    private void transmit(Duration now) {
        ByteWriter words = new ByteWriter();
        if (resynchronise) {
            words.bytes(EvenParity.add(Bytes.of(Controls.SYN, Controls.SYN, CorrectionBlock.NUMBER_BIAS + slot(sent))));
            resynchronise = false;
            // The terminal waits for the block that it asked for. If there is no data, that holds an escaped NUL.
            makeBlock();
        } else if (!waiting.isEmpty()) {
            makeBlock();
        }
        boolean hasBlock = sent < made;
        if (hasBlock) {
            numbers.sent(sent, now);
        }
        words.bytes(hasBlock ? kept[slot(sent++)] : Bytes.of(Controls.NUL));
        step.send(words.toBytes());
        lineFree = now.plus(Display.timeFor(words.length()));
        trailerAt = hasBlock ? lineFree.plus(TRAILER_AFTER) : null;
    }

    private void makeBlock() {
        if (sent < made) {
            return;
        }
        // A block that loses words is filled up from the next, and only the zero at its end shows it for sure. So the
        // last two share what is left, and the padding of the second is too far off to pass for that zero.
        boolean lastTwo =
                waiting.size() > CorrectionBlock.DATA_LENGTH && waiting.size() < 2 * CorrectionBlock.DATA_LENGTH;
        int room = lastTwo ? (waiting.size() + 1) / 2 : CorrectionBlock.DATA_LENGTH;
        ByteWriter codes = new ByteWriter();
        while (!waiting.isEmpty()) {
            boolean escaped = CorrectionBlock.needsEscape(waiting.getFirst());
            if (codes.length() + (escaped ? 2 : 1) > room) {
                break;
            }
            (escaped ? codes.u8(Controls.DLE) : codes).u8(waiting.removeFirst());
        }
        kept[slot(made++)] = CorrectionBlock.of(codes.length() > 0 ? codes.toBytes() : Bytes.of(Controls.DLE));
    }

    private Event failure(String reason) {
        return new Event.Failed(
                reason, Bytes.of(waiting.stream().mapToInt(Integer::intValue).toArray()));
    }

    private void end(Event event) {
        state = State.ENDED;
        retryAt = null;
        waiting.clear();
        step.report(event);
    }

    private static int slot(long block) {
        return (int) (block % CorrectionBlock.NUMBERS);
    }
}
