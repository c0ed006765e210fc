package org.tipring.exchange.calls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.analyser.Analyser;
import org.tipring.analyser.Report;
import org.tipring.analyser.Settings;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Source;
import org.tipring.analyser.view.JsonView;
import org.tipring.exchange.config.DataFolder;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.formats.Input;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;

/**
 * Turns the tape of a finished call into its timeline, and then keeps it or deletes it.
 *
 * <p>Listening for everything costs several times what a call's own modem does. So it is done afterwards, on one thread,
 * and waits while the exchange is busy. Tapes that are left at a stop are dealt with after the next start.
 */
public final class Archive implements AutoCloseable {
    private static final int MAX_BACKLOG = 2000;
    /** Analysis waits while more calls than this are up for each processor. */
    private static final int BUSY = 32 * Runtime.getRuntime().availableProcessors();

    private static final long LONGEST_AUDIO = 1L << 30;
    private static final long LONGEST_DATA = 1 << 20;
    private static final int LONGEST_TIMELINE = 1 << 20;
    private static final Duration SWEEP_EVERY = Duration.ofHours(1);
    private static final Logger LOG = LoggerFactory.getLogger(Archive.class);

    private final ExecutorService disk = Workers.pool("tape", 1, 2000);
    private final ExecutorService analysis = Workers.pool("timeline", 1, MAX_BACKLOG);
    private final AtomicInteger running = new AtomicInteger();
    private final AtomicInteger backlog = new AtomicInteger();
    private final CallSettings settings;
    private final CallLog log;
    private final Path spool;
    private final Recordings recordings;
    private final Loop loop;
    private volatile boolean closed;

    public Archive(CallSettings settings, CallLog log, DataFolder data, Loop loop) throws IOException {
        this.settings = settings;
        this.log = log;
        this.loop = loop;
        spool = data.folder("spool");
        recordings = new Recordings(data.folder("recordings"), settings, log);
        try (Stream<Path> left = Files.list(spool)) {
            left.sorted().forEach(this::enqueue);
        }
        sweep();
    }

    /** Returns a call's notes and events in order of time. It blocks. */
    public List<JsonNode> timeline(String id, Optional<LiveCall> live) throws IOException {
        Optional<Path> tape = tapeOf(id);
        String stored = live.isPresent() ? live.get().notes() : Store.await(log.timeline(id));
        boolean analysed = stored.contains("\"file\":");
        String fresh = tape.isPresent() && settings.timeline() && !analysed ? analyse(tape.get()) : "";
        return (stored + fresh)
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .sorted(Comparator.comparingDouble(event -> event.path("start").asDouble(Double.MAX_VALUE)))
                .toList();
    }

    /** Returns a call's audio, if recording is on and it has not been deleted. */
    public Optional<Path> recording(String id) throws IOException {
        return tapeOf(id)
                .filter(file -> settings.record() && Tape.isAudio(file))
                .or(() -> recordings.find(id));
    }

    /** Returns how many finished calls have yet to be analysed. */
    public int backlog() {
        return backlog.get();
    }

    @Override
    public void close() {
        closed = true;
        Workers.drain(disk, Duration.ofSeconds(3));
        Workers.drain(analysis, Duration.ofSeconds(1));
    }

    /** Starts a tape of audio, or of a kind of data that the analyser knows. */
    Optional<Tape> start(String id, String kind) {
        boolean audio = kind.equals(Tape.AUDIO_EXTENSION);
        if (!settings.timeline() && !(audio && settings.record())) {
            return Optional.empty();
        }
        running.incrementAndGet();
        return Optional.of(new Tape(spool.resolve(id + "." + kind), disk, audio ? LONGEST_AUDIO : LONGEST_DATA));
    }

    void finish(Tape tape) {
        running.decrementAndGet();
        if (!tape.isEmpty()) {
            backlog.incrementAndGet();
            tape.flush(() -> {
                enqueue(tape.file());
                backlog.decrementAndGet();
            });
        }
    }

    private void enqueue(Path tape) {
        backlog.incrementAndGet();
        Stages.whenDone(
                Workers.submit(analysis, () -> {
                    Workers.waitUntil(() -> running.get() <= BUSY || closed, settings.longest());
                    if (!closed && settings.timeline()) {
                        log.setEvents(idOf(tape), analyse(tape));
                    }
                    return tape;
                }),
                this::shelve,
                failure -> {
                    LOG.debug("call {}: not analysed", idOf(tape), failure);
                    if (!closed) {
                        log.setEvents(
                                idOf(tape),
                                Json.write(Note.of(Duration.ZERO, "not analysed: " + Stages.explain(failure))) + "\n");
                    }
                    shelve(tape);
                });
    }

    private void shelve(Path tape) {
        try {
            if (!closed && settings.record() && Tape.isAudio(tape)) {
                recordings.add(idOf(tape), tape);
            } else if (!closed) {
                Files.deleteIfExists(tape);
            }
        } catch (IOException failure) {
            LOG.warn("call {}: cannot put {} away: {}", idOf(tape), tape, Stages.explain(failure));
        }
        backlog.decrementAndGet();
    }

    private void sweep() {
        Stages.whenDone(
                Workers.submit(analysis, () -> {
                    Instant before = Instant.now().minus(settings.keep());
                    recordings.forget(before);
                    log.forget(before);
                    return true;
                }),
                done -> {},
                failure -> LOG.warn("old calls were not deleted: {}", Stages.explain(failure)));
        loop.schedule(SWEEP_EVERY, this::sweep);
    }

    private Optional<Path> tapeOf(String id) {
        return Stream.concat(Stream.of(Tape.AUDIO_EXTENSION), Analyser.kinds().stream())
                .map(kind -> spool.resolve(id + "." + kind))
                .filter(Files::exists)
                .findFirst();
    }

    private static String idOf(Path tape) {
        return String.valueOf(tape.getFileName()).replaceFirst("\\..*", "");
    }

    private static String analyse(Path tape) throws IOException {
        StringBuilder lines = new StringBuilder();
        JsonView view = new JsonView(idOf(tape));
        Report report = new Report() {
            @Override
            public void event(Event event) {
                if (lines.length() < LONGEST_TIMELINE && !(event.finding() instanceof Source.Recording)) {
                    lines.append(Json.write(Json.read(view.show(event), ObjectNode.class)
                                    .put("summary", event.finding().summary())))
                            .append('\n');
                }
            }

            @Override
            public void warn(String problem) {
                LOG.debug("call {}: {}", idOf(tape), problem);
            }
        };
        Optional<String> kind = Optional.of(String.valueOf(tape.getFileName()).replaceFirst("^[^.]*\\.", ""))
                .filter(Analyser.kinds()::contains);
        try (Input input = Input.open(tape)) {
            new Analyser(new Settings(kind, Optional.empty(), Optional.empty(), false, OptionalDouble.empty()), report)
                    .analyse(input);
        }
        return lines.toString();
    }
}
