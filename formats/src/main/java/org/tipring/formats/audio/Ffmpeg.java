package org.tipring.formats.audio;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.modem.SampleSink;

/** Has ffmpeg turn other audio into WAV. */
final class Ffmpeg {
    /** Playlists are left out: one could make ffmpeg open other files, or the network. */
    private static final String FORMATS =
            "ogg,mov,matroska,aiff,amr,asf,caf,w64,wav,au,flac,aac,mp3,avi,wv,g722,g729,ilbc";

    private static final int MAX_COMPLAINT = 300;
    private static final int EXIT_SECONDS = 10;

    private Ffmpeg() {}

    static void read(Input input, String format, AudioListener listener) throws IOException {
        Path log = Files.createTempFile("tipring-ffmpeg", ".log");
        Process process = null;
        try {
            process = start(input, format, log);
            Input wav = Input.of("", process.getInputStream());
            if (wav.peek(1).isEmpty()) {
                throw new UnreadableException("ffmpeg could not read it as " + format + ": " + complaint(process, log));
            }
            new Wav(wav).read(renamed(listener, format + ", through ffmpeg"));
            String complaint = complaint(process, log);
            if (!complaint.isEmpty()) {
                listener.warn("it may be cut off or damaged; ffmpeg says: " + complaint);
            }
        } finally {
            if (process != null) {
                process.destroyForcibly();
            }
            Files.deleteIfExists(log);
        }
    }

    private static Process start(Input input, String format, Path log) throws UnreadableException {
        String source =
                input.file().map(file -> "file:" + file.toAbsolutePath()).orElse("pipe:0");
        List<String> command = new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error"));
        command.addAll(List.of("-protocol_whitelist", "file,pipe", "-format_whitelist", FORMATS, "-i", source));
        command.addAll(List.of("-vn", "-f", "wav", "-c:a", "pcm_s16le", "pipe:1"));
        try {
            Process process =
                    new ProcessBuilder(command).redirectError(log.toFile()).start();
            if (input.file().isEmpty()) {
                Thread feeder = new Thread(() -> feed(input, process), "ffmpeg input");
                feeder.setDaemon(true);
                feeder.start();
            }
            return process;
        } catch (IOException notInstalled) {
            throw new UnreadableException("it is " + format + ", which needs ffmpeg on the PATH");
        }
    }

    private static void feed(Input input, Process process) {
        try (OutputStream pipe = process.getOutputStream()) {
            input.stream().transferTo(pipe);
        } catch (IOException stoppedReading) {
            // ffmpeg has given up, and its log says why.
        }
    }

    private static String complaint(Process process, Path log) throws IOException {
        try {
            process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        try (InputStream text = Files.newInputStream(log)) {
            return new String(text.readNBytes(MAX_COMPLAINT), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
        }
    }

    private static AudioListener renamed(AudioListener listener, String format) {
        return new AudioListener() {
            @Override
            public List<SampleSink> open(AudioInfo info) {
                return listener.open(new AudioInfo(format, info.rate(), info.channels()));
            }

            @Override
            public void warn(String problem) {
                listener.warn(problem);
            }
        };
    }
}
