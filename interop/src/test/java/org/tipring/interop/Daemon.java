package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.exchange.Loopback;

/** A peer that runs until it is closed. Its script gets its arguments as $1, $2 and so on. */
final class Daemon implements AutoCloseable {
    private final Process process;
    private final Path log;

    Daemon(Path folder, String script, Object... arguments) throws IOException {
        log = Files.createTempFile(folder, "peer", ".log");
        List<String> command = new ArrayList<>(List.of("bash", "-c", "PATH=$PATH:/usr/sbin; exec " + script, "peer"));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
    }

    String output() throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    /** Waits for it to end by itself, and to have succeeded. */
    void succeeds() throws Exception {
        assertThat(Loopback.get(process.onExit()).exitValue()).as(output()).isZero();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
