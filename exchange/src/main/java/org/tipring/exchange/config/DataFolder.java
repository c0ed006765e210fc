package org.tipring.exchange.config;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.tipring.core.Bytes;
import org.tipring.formats.text.Texts;
import org.tipring.transport.Ids;
import org.tipring.transport.access.Secret;

/** Where one exchange keeps its files. Only its owner can read it, and only one process can use it. */
public final class DataFolder implements AutoCloseable {
    private static final String TOKEN = "token";

    private final Path root;
    private final FileChannel lock;
    private final Secret token;
    private final String node;

    public DataFolder(Path root) throws IOException {
        this.root = root;
        try {
            if (!Files.isDirectory(root)) {
                restrict(Files.createDirectories(root), "rwx------");
            }
            lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException refusal) {
            throw new IOException(
                    "cannot use the data folder " + root + ": "
                            + (refusal instanceof FileAlreadyExistsException
                                    ? "a file has that name"
                                    : Objects.requireNonNullElse(refusal.getReason(), "permission denied")),
                    refusal);
        }
        if (!tryLock()) {
            lock.close();
            throw new IOException("another exchange is using the data folder " + root);
        }
        token = new Secret(keep(TOKEN, Secret.random().text()));
        node = keep("node", Ids.next());
    }

    /** Returns {@code tipring} in the user's folder for data. */
    public static Path usual() {
        String base = System.getenv("XDG_DATA_HOME");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return (base == null || base.isBlank() ? Path.of(home, ".local", "share") : Path.of(base)).resolve("tipring");
    }

    public static Path tokenFile(Path root) {
        return root.resolve(TOKEN);
    }

    public Path file(String name) {
        return root.resolve(name);
    }

    public Path folder(String name) throws IOException {
        return Files.createDirectories(root.resolve(name));
    }

    /** Returns what the HTTP API wants. */
    public Secret token() {
        return token;
    }

    /** Returns what tells this exchange from others that share its database. */
    public String node() {
        return node;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    /** Returns what a file holds, having first written it if it is missing or empty. */
    private String keep(String name, String fresh) throws IOException {
        Path file = root.resolve(name);
        if (!Files.exists(file)) {
            restrict(Files.createFile(file), "rw-------");
        }
        String kept = Texts.characters(Bytes.copyOf(Files.readAllBytes(file))).strip();
        if (kept.isEmpty()) {
            Files.writeString(file, fresh + "\n");
        }
        return kept.isEmpty() ? fresh : kept;
    }

    private static void restrict(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }
}
