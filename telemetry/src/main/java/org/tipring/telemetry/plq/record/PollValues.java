package org.tipring.telemetry.plq.record;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.PollItem;
import org.tipring.telemetry.plq.parameter.PollLayout;
import org.tipring.telemetry.plq.parameter.Scale;

/**
 * A poll reply, read by the station's parameters (S14.7.1.1).
 *
 * @param time of the poll
 * @param current of the period that is running
 * @param past of periods that have ended, newest first
 */
public record PollValues(
        LocalDateTime time, StationStatus status, boolean complete, List<Reading> current, List<Reading> past) {
    public PollValues {
        current = List.copyOf(current);
        past = List.copyOf(past);
    }

    /** Reads a reply. The station's {@code clock} dates the values unless the reply has times of its own. */
    public static PollValues read(Message.PollReply reply, Parameters parameters, LocalDateTime clock)
            throws MalformedException {
        PollLayout layout = PollLayout.of(parameters);
        int periodSize = PollLayout.size(layout.past());
        int pastSize = reply.data().length() - PollLayout.size(layout.current()) - PollLayout.size(layout.earlier());
        if (pastSize < 0 || reply.data().length() > layout.size() || pastSize % Math.max(1, periodSize) != 0) {
            throw new MalformedException(
                    0,
                    "the " + layout.size() + " bytes that the parameters lay out",
                    Integer.toString(reply.data().length()));
        }
        ByteReader reader = new ByteReader(reply.data());
        List<Reading> current = new ArrayList<>();
        Bytes first = reader.take(PollLayout.size(layout.current()), "the current values");
        LocalDateTime time = zone(layout.current(), first, parameters, Timestamps.minute(clock), current);
        LocalDateTime lastEnd = Timestamps.floor(time, layout.period());
        List<Reading> past = new ArrayList<>();
        ByteReader periods = reader.section(pastSize, "the past periods");
        for (LocalDateTime end = lastEnd; periods.hasRemaining(); end = end.minus(layout.period())) {
            Bytes period = periods.take(periodSize, "a period");
            if (period.stream().allMatch(octet -> octet == 0xFF)) {
                // What follows was stored under another layout (S14.7.1.2).
                break;
            }
            zone(layout.past(), period, parameters, end, past);
        }
        for (PollItem item : layout.earlier()) {
            LocalDateTime end = lastEnd.minus(layout.period().multipliedBy(item.periodsAgo()));
            zone(List.of(item), reader.take(item.size(), "an earlier value"), parameters, end, past);
        }
        return new PollValues(time, reply.status(), reply.complete(), current, past);
    }

    /** Adds the readings of one period, and returns its time. */
    private static LocalDateTime zone(
            List<PollItem> items, Bytes data, Parameters parameters, LocalDateTime presumed, List<Reading> readings)
            throws MalformedException {
        LocalDateTime time = presumed;
        ByteReader times = new ByteReader(data);
        for (PollItem item : items) {
            ByteReader value = times.section(item.size(), "a value");
            time = item.statistic() == PollItem.Statistic.TIME ? Timestamps.read(value) : time;
        }
        ByteReader values = new ByteReader(data);
        for (PollItem item : items) {
            Bytes value = values.take(item.size(), "a value");
            if (item.channel().kind().measures()) {
                Gauge gauge = Gauge.of(parameters, item.channel());
                Scale scale = gauge.scale().withFormat(gauge.scale().format().resized(item.size()));
                readings.add(new Reading(gauge, time, scale.read(value), item.statistic()));
            }
        }
        return time;
    }
}
