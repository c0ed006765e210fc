package org.tipring.exchange.gauge;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;

/**
 * A file of entries, each with its length and a CRC, after a line that gives the version.
 *
 * <p>An entry is appended in one write, and the file is only otherwise changed by renaming a whole new one over it. So
 * whenever the process dies, the worst that is left is part of the last entry.
 */
final class Journal implements AutoCloseable {
    private static final byte[] HEADER = "Tipring station 1\n".getBytes(StandardCharsets.US_ASCII);
    private static final int MAX_ENTRY = 1 << 18;
    private static final int MAX_FILE = 1 << 28;

    /** A length before each entry and a CRC after it. */
    private static final int OVERHEAD = 2 * Integer.BYTES;

    private static final Logger LOG = LoggerFactory.getLogger(Journal.class);

    private final Path path;
    private @Nullable FileChannel channel;
    private boolean dirty;

    Journal(Path path) {
        this.path = path;
    }

    boolean exists() {
        return Files.exists(path);
    }

    /** Returns every sound entry. What is damaged is skipped, and reported. */
    List<Bytes> read() throws IOException {
        List<Bytes> entries = new ArrayList<>();
        if (!exists()) {
            return entries;
        }
        byte[] file = Files.size(path) > MAX_FILE ? new byte[0] : Files.readAllBytes(path);
        if (!Arrays.equals(Arrays.copyOf(file, HEADER.length), HEADER)) {
            throw new IOException(path + " is not a station's file, or is of a later version");
        }
        ByteBuffer buffer = ByteBuffer.wrap(file);
        int skipped = 0;
        for (int at = HEADER.length; at < file.length; ) {
            int length = file.length - at > OVERHEAD ? buffer.getInt(at) : 0;
            if (length > 0
                    && length <= Math.min(MAX_ENTRY, file.length - at - OVERHEAD)
                    && buffer.getInt(at + Integer.BYTES + length) == crc(file, at, Integer.BYTES + length)) {
                entries.add(Bytes.copyOf(file, at + Integer.BYTES, length));
                at += length + OVERHEAD;
            } else {
                skipped++;
                at++;
            }
        }
        if (skipped > 0) {
            Path copy = path.resolveSibling(path.getFileName() + ".damaged");
            Files.copy(path, copy, StandardCopyOption.REPLACE_EXISTING);
            LOG.warn("{}: {} bytes were damaged or half written; the file as it was is now {}", path, skipped, copy);
        }
        return entries;
    }

    /** Replaces the file, all at once. */
    void rewrite(List<Bytes> entries) throws IOException {
        Path fresh = path.resolveSibling(path.getFileName() + ".new");
        try (FileOutputStream file = new FileOutputStream(fresh.toFile());
                OutputStream out = new BufferedOutputStream(file)) {
            out.write(HEADER);
            for (Bytes entry : entries) {
                out.write(frame(entry));
            }
            out.flush();
            file.getFD().sync();
        }
        close();
        Files.move(fresh, path, StandardCopyOption.ATOMIC_MOVE);
    }

    void append(Bytes entry) throws IOException {
        if (channel == null) {
            channel = FileChannel.open(path, StandardOpenOption.APPEND);
        }
        for (ByteBuffer frame = ByteBuffer.wrap(frame(entry)); frame.hasRemaining(); ) {
            channel.write(frame);
        }
        dirty = true;
    }

    /** Makes what was appended safe from a loss of power too. */
    void sync() throws IOException {
        if (channel != null && dirty) {
            channel.force(false);
        }
        dirty = false;
    }

    @Override
    public void close() throws IOException {
        sync();
        if (channel != null) {
            channel.close();
        }
        channel = null;
    }

    private static byte[] frame(Bytes entry) {
        ByteBuffer frame = ByteBuffer.allocate(entry.length() + OVERHEAD)
                .putInt(entry.length())
                .put(entry.toArray());
        return frame.putInt(crc(frame.array(), 0, frame.position())).array();
    }

    private static int crc(byte[] bytes, int offset, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }
}
