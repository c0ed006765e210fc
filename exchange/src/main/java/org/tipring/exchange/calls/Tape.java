package org.tipring.exchange.calls;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.formats.Input;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.Sampling;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;

/** A file that a call adds to without ever waiting for the disk. If the disk falls behind, the tape stops there. */
final class Tape {
    static final RawFormat AUDIO = new RawFormat(RawFormat.Encoding.ALAW, Sampling.RATE, 2);
    static final String AUDIO_EXTENSION = "wav";

    /** What a WAV file's header says while the length is not yet known. */
    private static final long UNKNOWN_LENGTH = 0x7FFF_0000L;
    /** One second of audio. */
    private static final int BLOCK = 16_000;

    private static final Logger LOG = LoggerFactory.getLogger(Tape.class);

    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final Path file;
    private final Executor disk;
    private final long capacity;
    private long length;
    private volatile boolean broken;

    Tape(Path file, Executor disk, long capacity) {
        this.file = file;
        this.disk = disk;
        this.capacity = capacity;
    }

    static boolean isAudio(Path file) {
        return Input.extensionOf(file.toString()).equals(AUDIO_EXTENSION);
    }

    /** Puts the true length in a recording's header. */
    static void seal(Path recording) throws IOException {
        try (FileChannel channel = FileChannel.open(recording, StandardOpenOption.WRITE)) {
            channel.write(
                    ByteBuffer.wrap(Sound.wavHeader(
                                    AUDIO,
                                    Math.max(
                                            0,
                                            channel.size()
                                                    - Sound.wavHeader(AUDIO, 0).length()))
                            .toArray()),
                    0);
        }
    }

    Path file() {
        return file;
    }

    boolean isEmpty() {
        return length == 0;
    }

    void append(byte[] bytes, int count) {
        if (broken || length + count > capacity) {
            return;
        }
        if (length == 0 && isAudio(file)) {
            buffer.writeBytes(Sound.wavHeader(AUDIO, UNKNOWN_LENGTH).toArray());
        }
        buffer.write(bytes, 0, count);
        length += count;
        if (buffer.size() >= BLOCK) {
            flush(() -> {});
        }
    }

    /** Writes what is held, and then runs {@code after} on some other thread, whether that worked or not. */
    void flush(Runnable after) {
        byte[] block = buffer.toByteArray();
        buffer.reset();
        Stages.whenDone(
                Workers.submit(
                        disk,
                        () -> broken || block.length == 0
                                ? file
                                : Files.write(file, block, StandardOpenOption.CREATE, StandardOpenOption.APPEND)),
                written -> after.run(),
                failure -> {
                    if (!broken) {
                        LOG.warn("{} is cut short: {}", file, Stages.explain(failure));
                    }
                    broken = true;
                    after.run();
                });
    }
}
