package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;

/** {@code tipring serve} in a process of its own, on a rig's ports and data folder. */
public final class Server implements AutoCloseable {
    private final Process process;
    private final Path log;

    public Server(Rig rig, String settings) throws Exception {
        Path config = Files.writeString(rig.data().resolveSibling("tipring.toml"), rig.configuration(settings));
        log = config.resolveSibling("serve.log");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.io.tmpdir=" + config.getParent(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Tipring.class.getName(),
                        "serve",
                        "--config",
                        config.toString(),
                        "--data",
                        rig.data().toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Loopback.eventually(() -> assertThat(!process.isAlive() || output().contains("Tipring is answering"))
                .isTrue());
        assertThat(process.isAlive()).as(output()).isTrue();
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    public long pid() {
        return process.pid();
    }

    /** Sends SIGTERM, and returns the exit status. */
    public int terminate() throws Exception {
        process.destroy();
        return Loopback.get(process.onExit()).exitValue();
    }

    /** Sends SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
