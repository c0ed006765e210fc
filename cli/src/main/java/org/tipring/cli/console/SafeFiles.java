package org.tipring.cli.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.tipring.core.Bytes;

/** Writes files so that a failure leaves no partial one, and a sender's file name cannot choose the folder. */
public final class SafeFiles {
    private static final int MAX_NAME = 100;
    private static final int MAX_NAMESAKES = 100_000;

    private SafeFiles() {}

    public static void replace(Path file, Bytes content) throws IOException {
        replace(file, new ByteArrayInputStream(content.toArray()));
    }

    public static void replace(Path file, InputStream content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    content.transferTo(device);
                }
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path partial =
                    target.resolveSibling(".tipring-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
            try {
                Files.copy(content, partial);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (FileSystemException refusal) {
            String why = refusal instanceof NoSuchFileException
                    ? "no such folder"
                    : Objects.requireNonNullElse(refusal.getReason(), "permission denied");
            throw new IOException("cannot write " + file + ": " + why, refusal);
        }
    }

    /** Saves a file in a folder under a harmless form of its name, numbering it rather than replacing another. */
    public static synchronized Path addTo(Path folder, String name, Bytes content) throws IOException {
        createFolder(folder);
        String safe = name.replaceAll("[^A-Za-z0-9._!+-]", "_").replaceFirst("^[.-]+", "_");
        safe = safe.isEmpty() ? "_" : safe.substring(Math.max(0, safe.length() - MAX_NAME));

        for (int copy = 0; copy < MAX_NAMESAKES; copy++) {
            Path file = folder.resolve(numbered(safe, copy));
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                replace(file, content);
                return file;
            }
        }
        throw new IOException(folder + " already holds " + MAX_NAMESAKES + " files named like " + safe);
    }

    /** Returns the name for one of several outputs: the first keeps it, and the second of a.png is a-2.png. */
    public static String numbered(String name, int index) {
        return index == 0 ? name : name.replaceFirst("(\\.[^./\\\\]*)?$", "-" + (index + 1) + "$1");
    }

    /** Refuses to write over the file that was read. */
    public static void requireDistinct(String input, String output) throws IOException {
        Path target = Path.of(output);
        if (!output.equals(Console.STANDARD)
                && Files.isRegularFile(target)
                && Files.exists(Path.of(input))
                && Files.isSameFile(Path.of(input), target)) {
            throw new IOException("the output " + output + " would replace the input");
        }
    }

    public static void createFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (FileSystemException refusal) {
            String why = refusal instanceof FileAlreadyExistsException
                    ? "a file has that name"
                    : Objects.requireNonNullElse(refusal.getReason(), "permission denied");
            throw new IOException("cannot make the folder " + folder + ": " + why, refusal);
        }
    }
}
