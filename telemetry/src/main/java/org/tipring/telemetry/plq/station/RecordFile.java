package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.record.FileRecord;

/** The rolling file or the archive: a ring of records. */
final class RecordFile {
    /** Slope storage dates a record one scan back, and a scan is at most an hour. */
    private static final Duration LATEST_ARRIVAL = Duration.ofHours(1);

    private static final int MAX_OVERTAKEN = 1024;

    private final int capacity;
    private final List<FileRecord> ring = new ArrayList<>();
    private int oldest;
    private int unread;

    RecordFile(int capacity) {
        this.capacity = capacity;
    }

    /** Adds a record, and tells whether it is the first to overwrite one that came after the file was last read. */
    boolean add(FileRecord record) {
        if (ring.size() < capacity) {
            ring.add(record);
        } else {
            ring.set(oldest, record);
            oldest = (oldest + 1) % capacity;
        }
        // Records must leave in order of time, or the oldest would not show how far back the file is whole.
        LocalDateTime latest = record.time().plus(LATEST_ARRIVAL);
        for (int index = ring.size() - 1; index > Math.max(0, ring.size() - MAX_OVERTAKEN); index--) {
            LocalDateTime before = ring.get(slot(index - 1)).time();
            if (!before.isAfter(record.time()) || before.isAfter(latest)) {
                break;
            }
            Collections.swap(ring, slot(index - 1), slot(index));
        }
        unread = Math.min(unread + 1, capacity + 2);
        return unread == capacity + 1;
    }

    void markRead() {
        unread = 0;
    }

    /** Returns the records in a range, newest first, but those of one minute in the order they came (S11.3.1). */
    List<FileRecord> within(LocalDateTime from, LocalDateTime to, Predicate<FileRecord> wanted) {
        return oldestFirst()
                .filter(record ->
                        !record.time().isBefore(from) && !record.time().isAfter(to))
                .filter(wanted)
                .sorted(Comparator.comparing(FileRecord::time).reversed())
                .toList();
    }

    /** Answers a request. An empty range gets the oldest record of each reference, or of the file (S11.2.3). */
    List<FileRecord> select(Message.ReadFile request, Predicate<FileRecord> visible) {
        List<Reference> references = request.references();
        List<FileRecord> found = within(
                request.from(),
                request.to(),
                visible.and(record -> references.isEmpty()
                        || record.reference().filter(references::contains).isPresent()));
        if (!found.isEmpty()) {
            return found;
        }
        Optional<FileRecord> oldestOfAll = oldestFirst().filter(visible).findFirst();
        if (references.isEmpty()) {
            return oldestOfAll.stream().toList();
        }
        return references.stream()
                .flatMap(reference -> oldestFirst()
                        .filter(record -> record.reference().equals(Optional.of(reference)))
                        .findFirst()
                        .or(() -> oldestOfAll)
                        .stream())
                .distinct()
                .sorted(Comparator.comparing(FileRecord::time).reversed())
                .toList();
    }

    private Stream<FileRecord> oldestFirst() {
        return IntStream.range(0, ring.size()).mapToObj(index -> ring.get(slot(index)));
    }

    private int slot(int index) {
        return (oldest + index) % capacity;
    }
}
