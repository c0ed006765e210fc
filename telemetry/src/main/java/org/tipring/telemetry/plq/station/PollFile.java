package org.tipring.telemetry.plq.station;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.PollItem;
import org.tipring.telemetry.plq.parameter.PollLayout;
import org.tipring.telemetry.plq.parameter.Scale;
import org.tipring.telemetry.plq.record.EventCode;

/** What a poll gets: statistics of the period that is running and of those before (S11.1). A restart erases it. */
final class PollFile {
    /** A channel's values in one period. */
    private static final class Summary {
        final DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        double last;

        double get(PollItem.Statistic statistic) {
            return switch (statistic) {
                case MEAN -> statistics.getAverage();
                case MAX -> statistics.getMax();
                case MIN -> statistics.getMin();
                default -> last;
            };
        }
    }

    private final Logbook log;
    private final Acquisition acquisition;
    private final List<Map<Reference, Summary>> history = new ArrayList<>();
    private Map<Reference, Summary> running = new HashMap<>();
    private Parameters parameters = Parameters.NONE;
    private PollLayout layout = PollLayout.of(parameters);

    /** The past periods as they are sent, newest first. */
    private Bytes past = Bytes.EMPTY;

    /** How many of the newest have every value. */
    private int wholePeriods;

    private int unread;
    private boolean whole;

    PollFile(Logbook log, Acquisition acquisition) {
        this.log = log;
        this.acquisition = acquisition;
    }

    void configure(Parameters next) {
        parameters = next;
        PollLayout before = layout;
        layout = PollLayout.of(next);
        if (!layout.past().equals(before.past()) || !layout.period().equals(before.period())) {
            interrupt();
        }
    }

    /** One period of FF parts what comes from what was stored under another layout, or another clock (S14.7.1.2). */
    void interrupt() {
        if (!past.isEmpty()) {
            push(Bytes.of(IntStream.generate(() -> 0xFF)
                    .limit(PollLayout.size(layout.past()))
                    .toArray()));
        }
        history.clear();
        wholePeriods = 0;
    }

    void afterScan() {
        acquisition.measurements.forEach((channel, measurement) -> {
            if (measurement.isFresh()) {
                Summary summary = running.computeIfAbsent(channel, fresh -> new Summary());
                summary.statistics.accept(measurement.value());
                summary.last = measurement.value();
            }
        });
        if (Timestamps.floor(log.now(), layout.period()).equals(log.now())) {
            endPeriod();
        }
    }

    Message.PollReply reply() {
        whole = wholePeriods >= layout.periods() || layout.past().isEmpty();
        ByteWriter data = new ByteWriter();
        for (PollItem item : layout.current()) {
            Measurement measurement = acquisition.measurements.get(item.channel());
            boolean instant = item.statistic() == PollItem.Statistic.LAST && measurement != null;
            data.bytes(
                    instant ? encode(item, Objects.requireNonNull(measurement).value()) : encode(item, running));
        }
        int size = Math.max(1, PollLayout.size(layout.past()));
        int periods = layout.past().isEmpty() ? 0 : Math.min(layout.periods(), past.length() / size);
        data.bytes(past.slice(0, periods * size));
        for (PollItem item : layout.earlier()) {
            data.bytes(encode(item, item.periodsAgo() < history.size() ? history.get(item.periodsAgo()) : Map.of()));
        }
        return new Message.PollReply(whole, log.latched(), data.toBytes());
    }

    void markRead() {
        unread = 0;
    }

    private void endPeriod() {
        whole = true;
        ByteWriter period = new ByteWriter();
        layout.past().forEach(item -> period.bytes(encode(item, running)));
        push(period.toBytes());
        wholePeriods = whole ? Math.min(wholePeriods + 1, Message.PollReply.MAX_DATA) : 0;
        history.add(0, running);
        if (history.size() > PollItem.MAX_PERIODS_AGO + 1) {
            history.remove(history.size() - 1);
        }
        running = new HashMap<>();
        // An overflow is told once, until the file is next read (S11.1.2).
        unread = Math.min(unread + 1, layout.periods() + 2);
        if (layout.periods() > 0 && unread == layout.periods() + 1) {
            log.notice(EventCode.POLL_FILE_OVERFLOW, Bytes.EMPTY);
        }
    }

    private void push(Bytes period) {
        Bytes all = period.concat(past);
        past = all.slice(0, Math.min(all.length(), Message.PollReply.MAX_DATA));
    }

    private Bytes encode(PollItem item, Map<Reference, Summary> period) {
        Summary summary = period.get(item.channel());
        return switch (item.statistic()) {
            case TIME -> Timestamps.encode(log.now());
            case STATUS -> Bytes.of(log.latched().bits());
            default -> encode(item, summary == null ? Double.NaN : summary.get(item.statistic()));
        };
    }

    private Bytes encode(PollItem item, double value) {
        Measurement measurement = acquisition.measurements.get(item.channel());
        Scale scale = measurement == null ? parameters.scale(item.channel()) : measurement.gauge.scale();
        ValueFormat format = scale.format().resized(item.size());
        boolean computable = format.holds(value);
        whole &= computable;
        return format.encode(computable ? format.fit(value) : format.notComputable());
    }
}
