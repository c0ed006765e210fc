package org.tipring.exchange.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.analyser.Analyser;
import org.tipring.analyser.Settings;
import org.tipring.analyser.report.Inspection;
import org.tipring.callerid.profile.Profile;
import org.tipring.core.Bytes;
import org.tipring.exchange.calls.CallRecord;
import org.tipring.exchange.calls.Calls;
import org.tipring.exchange.http.ApiException;
import org.tipring.exchange.http.ApiRequest;
import org.tipring.exchange.http.Routes;
import org.tipring.exchange.store.Store;
import org.tipring.formats.Input;
import org.tipring.transport.Stages;

/** Analyses uploads and calls. It does one at a time, for a limited time, so that live calls keep their processors. */
public final class AnalysisRoutes implements Routes {
    private static final int MAX_UPLOAD = 32 << 20;
    private static final Duration LONGEST = Duration.ofSeconds(10);

    private record Choices(List<String> kinds, List<String> profiles) {}

    private interface Source {
        void feed(Analyser analyser) throws IOException;
    }

    private interface Work {
        String run() throws IOException;
    }

    /** It unwinds the analyser, which has no other way to be stopped. */
    private static final class TimeUp extends RuntimeException {
        TimeUp() {
            super(null, null, false, false);
        }
    }

    private final Semaphore turn = new Semaphore(1, true);
    private final Calls calls;

    public AnalysisRoutes(Calls calls) {
        this.calls = calls;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        "/analyses/choices",
                        request -> request.answer(new Choices(
                                Analyser.kinds(),
                                Stream.of(Profile.values()).map(Profile::id).toList()))),
                new Route("POST", "/analyses", request -> inTurn(request, () -> upload(request))),
                new Route("GET", "/calls/{id}/analysis", request -> inTurn(request, () -> call(request))));
    }

    static Profile profile(String id) {
        return Stream.of(Profile.values())
                .filter(known -> known.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("a profile is one of "
                        + Stream.of(Profile.values()).map(Profile::id).collect(Collectors.joining(", "))));
    }

    private void inTurn(ApiRequest request, Work work) throws IOException {
        try {
            if (turn.getQueueLength() > 1 || !turn.tryAcquire(LONGEST.toSeconds(), TimeUnit.SECONDS)) {
                throw new ApiException(429, "another analysis is running; try again in a moment");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IOException("the exchange is stopping", stopping);
        }
        try {
            request.answer(200, "application/json", Bytes.copyOf(work.run().getBytes(StandardCharsets.UTF_8)));
        } finally {
            turn.release();
        }
    }

    private static String upload(ApiRequest request) throws IOException {
        String name = request.query("name");
        Bytes body = request.bytes(MAX_UPLOAD);
        return inspect(request, name.isEmpty() ? "Pasted hex" : name, analyser -> {
                    if (name.isEmpty()) {
                        analyser.analyseHex(body.toText(StandardCharsets.UTF_8));
                        return;
                    }
                    try (Input input = Input.of(name, new ByteArrayInputStream(body.toArray()))) {
                        analyser.analyse(input);
                    }
                })
                .toJson();
    }

    private String call(ApiRequest request) throws IOException {
        CallRecord call =
                Store.await(calls.log().find(request.id())).orElseThrow(() -> ApiException.notFound("such call"));
        String name = "Call to " + call.dialled()
                + (call.caller().number().isEmpty()
                        ? ""
                        : " from " + call.caller().number());
        Optional<Path> recording = calls.archive().recording(call.id());
        Inspection inspection = recording.isEmpty()
                ? new Inspection(name, () -> {})
                : inspect(request, name, analyser -> {
                    try (Input input = Input.open(recording.get())) {
                        analyser.analyse(input);
                    }
                });
        calls.archive().timeline(call.id(), calls.find(call.id())).stream()
                .filter(event -> recording.isEmpty() || !event.has("file"))
                .forEach(inspection::add);
        if (recording.isEmpty()) {
            inspection.warn(
                    "this is the stored timeline; with record = true under [log], a call with audio has its sound and screens too");
        }
        return inspection.toJson();
    }

    private static Inspection inspect(ApiRequest request, String name, Source source) {
        Optional<Profile> check =
                Optional.of(request.query("check")).filter(id -> !id.isEmpty()).map(AnalysisRoutes::profile);
        Settings settings = new Settings(
                Optional.of(request.query("as")).filter(kind -> !kind.isEmpty()),
                Optional.empty(),
                check,
                check.isPresent(),
                OptionalDouble.empty());
        long deadline = System.nanoTime() + LONGEST.toNanos();
        Inspection inspection = new Inspection(name, () -> {
            if (System.nanoTime() - deadline > 0) {
                throw new TimeUp();
            }
        });
        try {
            source.feed(new Analyser(settings, inspection));
        } catch (TimeUp late) {
            inspection.warn("the analysis was stopped after " + LONGEST.toSeconds()
                    + " seconds; 'tipring decode --report' has no limit");
        } catch (IOException unreadable) {
            throw new ApiException(422, name + " cannot be read: " + Stages.explain(unreadable));
        }
        return inspection;
    }
}
