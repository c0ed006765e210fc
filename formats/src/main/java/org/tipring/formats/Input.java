package org.tipring.formats;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;

/** A file or a pipe. Gzip is undone on the way. */
public final class Input implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final Bytes GZIP = Bytes.of(0x1F, 0x8B, 0x08);

    private final String name;
    private final Counter counter;
    private @Nullable Path file;
    private BufferedInputStream stream;

    private Input(String name, @Nullable Path file, InputStream source) {
        this.name = name;
        this.file = file;
        counter = new Counter(source);
        stream = new BufferedInputStream(counter, BUFFER);
    }

    public static Input open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new UnreadableException("it is a folder, not a file");
        }
        // A named pipe cannot be opened twice, nor asked for its position, as a channel's stream would ask.
        return Files.isRegularFile(path) || !Files.exists(path)
                ? new Input(path.toString(), path, Files.newInputStream(path)).unzipped()
                : of(path.toString(), new FileInputStream(path.toFile()));
    }

    /** Wraps a stream; the extension of {@code name} may say what it holds. */
    public static Input of(String name, InputStream source) throws IOException {
        return new Input(name, null, source).unzipped();
    }

    /** Returns the last extension of the name, in lower case and without its dot; empty if there is none. */
    public String extension() {
        return extensionOf(name.replaceFirst("(?i)\\.gz$", ""));
    }

    public static String extensionOf(String fileName) {
        String last = fileName.substring(fileName.lastIndexOf('.') + 1);
        return last.length() < fileName.length() && last.matches("\\w+") ? last.toLowerCase(Locale.ROOT) : "";
    }

    /** Returns the file, if another program could read the same bytes from it. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns the stream, which supports {@link InputStream#mark}. */
    public InputStream stream() {
        return stream;
    }

    /** Returns the next {@code count} bytes, or all that are left, without consuming them. */
    public Bytes peek(int count) throws IOException {
        stream.mark(count);
        byte[] head = stream.readNBytes(count);
        stream.reset();
        return Bytes.copyOf(head);
    }

    /** Reads all that is left, refusing more than {@code maxBytes}. */
    public Bytes readAll(int maxBytes) throws IOException {
        byte[] all = stream.readNBytes(maxBytes);
        if (stream.read() >= 0) {
            throw new UnreadableException("it is no recording or capture, and is over the " + (maxBytes >> 20)
                    + " MiB allowed for other files");
        }
        return Bytes.copyOf(all);
    }

    /** Has {@code listener} told the size of each piece that is fetched from now on, and of all fetched so far. */
    public void onProgress(LongConsumer listener) {
        counter.listener = listener;
        listener.accept(counter.total);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private Input unzipped() throws IOException {
        if (peek(GZIP.length()).equals(GZIP)) {
            try {
                stream = new BufferedInputStream(new Unzipper(stream), BUFFER);
            } catch (ZipException | EOFException damage) {
                stream.close();
                throw new UnreadableException("its gzip header is damaged or cut short");
            }
            file = null;
        }
        return this;
    }

    private static final class Unzipper extends GZIPInputStream {
        Unzipper(InputStream source) throws IOException {
            super(source);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return super.read(into, offset, length);
            } catch (ZipException damage) {
                throw new UnreadableException("its gzip compression is damaged: " + damage.getMessage());
            }
        }
    }

    private static final class Counter extends FilterInputStream {
        private LongConsumer listener = count -> {};
        private long total;

        Counter(InputStream source) {
            super(source);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            if (count > 0) {
                total += count;
                listener.accept(count);
            }
            return count;
        }
    }
}
