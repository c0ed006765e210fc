package org.tipring.exchange.http;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.tipring.exchange.calls.CallObserver;
import org.tipring.exchange.calls.CallRecord;
import org.tipring.exchange.calls.Calls;
import org.tipring.exchange.web.Json;

/** What Prometheus is told. No label holds anything that a caller chooses. */
public final class Metrics implements CallObserver {
    static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Consumer<List<String>> ended =
            counter("tipring_calls_total", "Calls that have ended", "direction", "bearer", "service", "cause");
    private final Counter seconds = Counter.builder()
            .name("tipring_call_seconds_total")
            .help("The time for which calls were connected")
            .register(registry);
    private final Counter lost = Counter.builder()
            .name("tipring_audio_lost_seconds_total")
            .help("Audio that went missing on its way here")
            .register(registry);

    public Metrics(Calls calls) {
        JvmMetrics.builder().register(registry);
        gauge("tipring_calls_active", "Calls that are up", calls::count);
        gauge("tipring_timelines_waiting", "Calls that have yet to be analysed", calls.archive()::backlog);
    }

    public void gauge(String name, String help, LongSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(sample -> sample.call((double) value.getAsLong()))
                .register(registry);
    }

    /** Returns what adds one to a new counter, given the values of its labels. */
    public Consumer<List<String>> counter(String name, String help, String... labels) {
        Counter counter =
                Counter.builder().name(name).help(help).labelNames(labels).register(registry);
        return values -> counter.labelValues(values.toArray(String[]::new)).inc();
    }

    @Override
    public void announced(CallRecord call) {}

    @Override
    public void ended(CallRecord call) {
        ended.accept(List.of(
                Json.word(call.direction()),
                call.bearer(),
                call.service(),
                Json.word(call.cause().orElseThrow())));
        call.answered()
                .ifPresent(from -> seconds.inc(Math.max(
                                0,
                                Duration.between(from, call.ended().orElseThrow())
                                        .toMillis())
                        / 1000.0));
        lost.inc(call.lostMs() / 1000.0);
    }

    void write(OutputStream out) throws IOException {
        PrometheusTextFormatWriter.create().write(out, registry.scrape());
    }
}
