package org.tipring.cli.console;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Printable;
import org.tipring.formats.Input;

/** The standard streams. Results go to {@link #out}; everything else goes to {@link #err}. */
public final class Console {
    /** The file name that stands for standard input or output. */
    public static final String STANDARD = "-";

    private final InputStream in;
    private final OutputStream out;
    private final PrintWriter err;
    private final Watched watched;
    private BooleanSupplier traces = () -> false;

    /** Makes something of a file's bytes. */
    public interface Parser<T> {
        T parse(Bytes file) throws IOException, MalformedException;
    }

    /** Whoever was reading the results has stopped, as {@code head} does. It is no error. */
    public static final class ReaderGone extends IOException {
        ReaderGone(IOException cause) {
            super(cause);
        }
    }

    /** Which of the streams go to a terminal. */
    public record Watched(boolean out, boolean err) {
        public static final Watched NEITHER = new Watched(false, false);
    }

    public Console(InputStream in, OutputStream out, OutputStream err, Watched watched) {
        this.in = in;
        this.out = out;
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.watched = watched;
    }

    /** Java cannot ask whether a stream is a terminal, so the launcher says. */
    public static Console ofProcess() {
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        return new Console(
                System.in,
                out,
                System.err,
                new Watched(Boolean.getBoolean("tipring.terminal.out"), Boolean.getBoolean("tipring.terminal.err")));
    }

    public InputStream in() {
        return in;
    }

    public OutputStream out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public Watched watched() {
        return watched;
    }

    public void showTracesWhen(BooleanSupplier wanted) {
        traces = wanted;
    }

    public Input open(String name) throws IOException {
        return name.equals(STANDARD) ? Input.of(name, in) : Input.open(Path.of(name));
    }

    /** Returns the whole of a file that is not too large to hold. */
    public Bytes read(String name, int maxBytes) throws IOException {
        try (Input input = open(name)) {
            return input.readAll(maxBytes);
        }
    }

    /** Reads a whole file with {@code parser}, and puts the file's name before any complaint. */
    public <T> T parse(String name, int maxBytes, Parser<T> parser) throws IOException {
        try {
            return parser.parse(read(name, maxBytes));
        } catch (IOException | MalformedException failure) {
            throw new IOException(name + ": " + explain(failure), failure);
        }
    }

    public void print(String text) throws IOException {
        print(Bytes.copyOf(text.getBytes(StandardCharsets.UTF_8)));
    }

    public void print(Bytes bytes) throws IOException {
        try {
            out.write(bytes.toArray());
            out.flush();
        } catch (IOException failure) {
            throw String.valueOf(failure.getMessage()).contains("pipe") ? new ReaderGone(failure) : failure;
        }
    }

    /** Writes a file whole or not at all, or standard output for {@code -}. */
    public void save(String name, Bytes content) throws IOException {
        if (name.equals(STANDARD)) {
            print(content);
        } else {
            SafeFiles.replace(Path.of(name), content);
        }
    }

    /** The same, for more than can be held. */
    public void save(String name, InputStream content) throws IOException {
        if (!name.equals(STANDARD)) {
            SafeFiles.replace(Path.of(name), content);
            return;
        }
        for (byte[] piece = content.readNBytes(65_536); piece.length > 0; piece = content.readNBytes(65_536)) {
            print(Bytes.copyOf(piece));
        }
    }

    public void complain(String message) {
        err.println("tipring: " + Printable.escape(message));
    }

    /** Returns a failure's cause in words for the user. */
    public String explain(Throwable failure) {
        if (traces.getAsBoolean()) {
            failure.printStackTrace(err);
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof EOFException) {
            return "it is cut off";
        }
        if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; allow more with JAVA_OPTS=-Xmx1g";
        }
        if (failure instanceof IOException
                || failure instanceof IllegalArgumentException
                || failure instanceof MalformedException) {
            return String.valueOf(failure.getMessage());
        }
        return "internal error (" + failure + "); --debug shows where";
    }
}
