package org.tipring.exchange.gauge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.station.StationMemory;

/**
 * A station's memory in a folder, which survives the process being killed at any moment. If a write fails, it throws
 * {@link UncheckedIOException}.
 */
public final class StationFolder implements StationMemory, AutoCloseable {
    private final FileChannel lock;
    private final boolean crashed;
    private final Journal state;
    private final Map<StationFile, Log> logs = new EnumMap<>(StationFile.class);
    private Optional<Bytes> saved;

    /** One of the two files. It grows to twice what the station holds, and is then cut back. */
    private static final class Log {
        final Journal journal;
        final int capacity;
        int count;

        Log(Path path, int capacity) {
            journal = new Journal(path);
            this.capacity = capacity;
        }

        List<Bytes> compact() throws IOException {
            List<Bytes> all = journal.read();
            // A few more are kept, since the station puts a late record in its place before it drops the oldest.
            List<Bytes> last = all.subList(Math.max(0, all.size() - capacity - capacity / 16), all.size());
            journal.rewrite(last);
            count = last.size();
            return last;
        }
    }

    /** Opens a folder, or makes it. Only one process can have it open. */
    public StationFolder(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        if (!Files.exists(folder)) {
            Files.createDirectories(folder);
            // It holds the access codes.
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (lock.tryLock() == null) {
                throw new IOException("another station is using " + folder);
            }
            state = new Journal(folder.resolve("state"));
            saved = state.read().stream().findFirst();
            if (saved.isEmpty() && state.exists()) {
                throw new IOException(
                        folder.resolve("state") + " is damaged; remove it to start from the settings again");
            }
            for (StationFile file : StationFile.values()) {
                Log log = new Log(folder.resolve(file.name().toLowerCase(Locale.ROOT)), file.capacity());
                log.compact();
                logs.put(file, log);
            }
            // The lock file is empty only after an orderly stop.
            crashed = lock.size() > 0;
            lock.write(ByteBuffer.wrap(new byte[] {'\n'}), 0);
        } catch (IOException failure) {
            lock.close();
            throw failure;
        }
    }

    /** Tells whether the last station here did not stop in order. */
    public boolean wasInterrupted() {
        return crashed;
    }

    @Override
    public synchronized List<FileRecord> records(StationFile file) {
        List<FileRecord> records = new ArrayList<>();
        try {
            for (Bytes entry : log(file).journal.read()) {
                records.add(FileRecord.read(new ByteReader(entry)));
            }
        } catch (IOException | MalformedException failure) {
            throw failed("read the " + file.label(), failure);
        }
        return records;
    }

    @Override
    public synchronized void append(StationFile file, FileRecord record) {
        Log log = log(file);
        try {
            log.journal.append(record.toBytes());
            if (++log.count >= 2 * log.capacity) {
                log.compact();
            }
        } catch (IOException failure) {
            throw failed("write the " + file.label(), failure);
        }
    }

    @Override
    public synchronized Optional<Bytes> state() {
        return saved;
    }

    @Override
    public synchronized void save(Bytes next) {
        try {
            state.rewrite(List.of(next));
            saved = Optional.of(next);
        } catch (IOException failure) {
            throw failed("save the parameters", failure);
        }
    }

    /** Makes the records so far safe from a loss of power too. */
    public synchronized void sync() throws IOException {
        for (Log log : logs.values()) {
            log.journal.sync();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            for (Log log : logs.values()) {
                log.journal.close();
            }
            lock.truncate(0);
        }
    }

    private Log log(StationFile file) {
        return Objects.requireNonNull(logs.get(file));
    }

    private static UncheckedIOException failed(String what, Exception cause) {
        return new UncheckedIOException(new IOException("cannot " + what + ": " + cause.getMessage(), cause));
    }
}
