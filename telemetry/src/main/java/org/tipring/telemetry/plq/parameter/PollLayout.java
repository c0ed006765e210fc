package org.tipring.telemetry.plq.parameter;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/**
 * What a poll reply holds, in order (S14.7.1).
 *
 * @param current the values of the period that is running
 * @param past those of each of the last {@code periods}, newest first
 * @param earlier single values from further back
 */
public record PollLayout(
        Duration period, List<PollItem> current, int periods, List<PollItem> past, List<PollItem> earlier) {
    public PollLayout {
        current = List.copyOf(current);
        past = List.copyOf(past);
        earlier = List.copyOf(earlier);
    }

    public static PollLayout of(Parameters parameters) {
        return new PollLayout(
                Duration.ofMinutes(Math.max(1, parameters.number(Subject.Group.POLL, Aspect.MINUTES))),
                items(parameters, PollItem.Zone.CURRENT),
                parameters.number(Subject.Group.LAYOUT, Aspect.PERIODS),
                items(parameters, PollItem.Zone.PAST),
                items(parameters, PollItem.Zone.EARLIER));
    }

    public static int size(List<PollItem> items) {
        return items.stream().mapToInt(PollItem::size).sum();
    }

    /** Returns the length of a complete reply. */
    public long size() {
        return size(current) + (long) periods * size(past) + size(earlier);
    }

    private static List<PollItem> items(Parameters parameters, PollItem.Zone zone) {
        Bytes value = parameters.bytes(Subject.Group.LAYOUT, zone.aspect);
        int size = zone.itemSize();
        return IntStream.range(0, value.length() / size)
                .mapToObj(index -> PollItem.of(value.slice(index * size, (index + 1) * size)))
                .toList();
    }
}
