package org.tipring.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tipring.transport.Workers;

/** An exchange in a process of its own, with a heap of 256 MB, whose use of the machine can be read. It needs Linux. */
final class Served implements AutoCloseable {
    static final int SIP_PORT = 15_062;
    static final int HTTP_PORT = 15_023;

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final Path folder;
    private final Process process;

    /** Starts it, with the flags that the launcher gives {@code serve}. Its files go in {@code folder}. */
    Served(Path folder, String settings) throws IOException {
        this.folder = folder;
        Path config = Files.writeString(
                folder.resolve("tipring.toml"),
                settings + "\n[sip]\nlisten = " + SIP_PORT + "\n[http]\nlisten = " + HTTP_PORT
                        + "\n[ncid]\nenabled = false\n[ports]\n");
        Path log = folder.resolve("serve.log");
        process = new ProcessBuilder(
                        tool("java"),
                        "-Xmx256m",
                        "-XX:+UseG1GC",
                        "-XX:MaxGCPauseMillis=10",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.tipring.cli.Tipring",
                        "serve",
                        "--config",
                        config.toString(),
                        "--data",
                        folder.resolve("data").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        for (int waited = 0; !Files.readString(log).contains("Tipring is answering"); waited++) {
            if (!process.isAlive() || waited == 1200) {
                process.destroyForcibly();
                throw new IOException("the exchange did not start: " + Files.readString(log));
            }
            pause(Duration.ofMillis(50));
        }
    }

    static void pause(Duration time) {
        Workers.waitUntil(() -> false, time);
    }

    static Duration cpu(ProcessHandle of) {
        return of.info().totalCpuDuration().orElseThrow();
    }

    Duration cpu() {
        return cpu(process.toHandle());
    }

    /** Returns how many threads there are of each name. */
    Map<String, Integer> threads() throws IOException {
        Map<String, Integer> names = new TreeMap<>();
        try (Stream<Path> tasks = Files.list(Path.of("/proc", Long.toString(process.pid()), "task"))) {
            for (Path task : tasks.toList()) {
                names.merge(
                        Files.readString(task.resolve("comm")).strip().replaceFirst("[-#]?\\d.*", ""), 1, Integer::sum);
            }
        }
        return names;
    }

    long openFiles() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("/proc", Long.toString(process.pid()), "fd"))) {
            return entries.count();
        }
    }

    /** Returns the heap that is in use after a full collection. */
    double heapMegabytes() throws IOException, InterruptedException {
        new ProcessBuilder(tool("jcmd"), Long.toString(process.pid()), "GC.run")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return metric("jvm_memory_used_bytes{area=\"heap\"}") / (1 << 20);
    }

    double metric(String name) throws IOException, InterruptedException {
        return get("/metrics")
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .sum();
    }

    String get(String path) throws IOException, InterruptedException {
        String token = Files.readString(folder.resolve("data/token")).strip();
        HttpResponse<String> response = HTTP.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + HTTP_PORT + path))
                        .version(HttpClient.Version.HTTP_1_1)
                        .header("Authorization", "Bearer " + token)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(path + ": " + response.body());
        }
        return response.body();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
