package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.Pcm16;

/** Runs other programs, and finds the corpus. Whatever is missing fails the test. */
final class Peers {
    private Peers() {}

    static Path corpus(String name) {
        Path path = Path.of(Objects.requireNonNullElse(System.getenv("TIPRING_CORPUS"), "../../shared/corpus"), name);
        assertThat(path).as("the corpus: see CONTRIBUTING.md").exists();
        return path;
    }

    /** Runs a shell script, whose arguments are $1, $2 and so on, and returns its output. */
    static Bytes shell(String script, Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("timeout", "120", "bash", "-e", "-o", "pipefail", "-c", script, "peer"));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        Bytes output = Bytes.copyOf(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as("the exit status of: %s", script).isZero();
        return output;
    }

    static float[] samples(Bytes s16) {
        float[] samples = new float[s16.length() / 2];
        for (int index = 0; index < samples.length; index++) {
            samples[index] = Pcm16.toFloat((short) (s16.get(2 * index + 1) << 8 | s16.get(2 * index)));
        }
        return samples;
    }
}
