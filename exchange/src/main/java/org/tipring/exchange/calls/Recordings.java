package org.tipring.exchange.calls;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The folder of recordings, which is kept within its limits of size and age. */
final class Recordings {
    private final Path folder;
    private final long limitBytes;
    private final CallLog log;
    /** Sizes by call, oldest first. */
    private final TreeMap<String, Long> sizes = new TreeMap<>();

    private long total;

    Recordings(Path folder, CallSettings settings, CallLog log) throws IOException {
        this.folder = folder;
        this.log = log;
        limitBytes = settings.recordingsBytes();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[0-9a-f]".repeat(20) + ".wav")) {
            for (Path file : files) {
                count(String.valueOf(file.getFileName()).replace(".wav", ""));
            }
        }
    }

    synchronized Optional<Path> find(String id) {
        return sizes.containsKey(id) ? Optional.of(file(id)).filter(Files::exists) : Optional.empty();
    }

    synchronized void add(String id, Path tape) throws IOException {
        Tape.seal(tape);
        Files.move(tape, file(id), StandardCopyOption.REPLACE_EXISTING);
        count(id);
        log.setRecorded(id, true);
        while (total > limitBytes) {
            deleteOldest();
        }
    }

    synchronized void forget(Instant before) throws IOException {
        while (!sizes.isEmpty()
                && (total > limitBytes
                        || !Files.exists(file(sizes.firstKey()))
                        || Files.getLastModifiedTime(file(sizes.firstKey()))
                                .toInstant()
                                .isBefore(before))) {
            deleteOldest();
        }
    }

    private void count(String id) throws IOException {
        long size = Files.size(file(id));
        total += size - Objects.requireNonNullElse(sizes.put(id, size), 0L);
    }

    private void deleteOldest() throws IOException {
        Map.Entry<String, Long> oldest = sizes.pollFirstEntry();
        total -= oldest.getValue();
        log.setRecorded(oldest.getKey(), false);
        Files.deleteIfExists(file(oldest.getKey()));
    }

    private Path file(String id) {
        return folder.resolve(id + "." + Tape.AUDIO_EXTENSION);
    }
}
