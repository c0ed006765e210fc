package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.exchange.Loopback;

/** {@code tipring plq station} in a process of its own. */
public final class PlqStationProcess implements AutoCloseable {
    private final Process process;
    private final Path log;

    public PlqStationProcess(Path folder, Object... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Tipring.class.getName(),
                "plq",
                "station"));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        log = folder.resolve("station.log");
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Loopback.eventually(() -> assertThat(!process.isAlive() || output().contains("is answering"))
                .isTrue());
        assertThat(process.isAlive()).as(output()).isTrue();
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    /** Sends SIGTERM, and returns the exit status. */
    public int terminate() throws Exception {
        process.destroy();
        return Loopback.get(process.onExit()).exitValue();
    }

    /** Sends SIGKILL. */
    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
