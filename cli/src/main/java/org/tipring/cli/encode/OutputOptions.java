package org.tipring.cli.encode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.formats.capture.CaptureWriter;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import picocli.CommandLine.Option;

/** Where a signal goes, and in what form. */
final class OutputOptions {
    /** The forms. */
    enum Format {
        WAV,
        AU,
        RAW,
        PCAP,
        BIN,
        HEX
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "A .wav, .au, .ul, .al, .sln, .pcap, .bin or .hex file, or - for standard output. Without it, hex is printed.")
    @Nullable
    String file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "In place of the extension: wav, au, raw, pcap, bin or hex.")
    @Nullable
    Format format;

    @Option(names = "--encoding", paramLabel = "ENCODING", description = "The samples: s16, alaw or ulaw.")
    RawFormat.@Nullable Encoding encoding;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate (8000).")
    @Nullable
    Integer rate;

    @Option(names = "--padding", paramLabel = "MS", description = "Silence at each end (300).")
    double paddingMillis = 300;

    /** Returns signals with the silence that goes around them. */
    List<Signal> padded(List<? extends Signal> signals) {
        List<Signal> all = new ArrayList<>(signals);
        all.add(0, new Signal.Silence(Ranges.millis("--padding", paddingMillis)));
        all.add(all.get(0));
        return all;
    }

    /**
     * Writes whichever form was asked for.
     *
     * @param messages the signal as bytes, or nothing if it has no such form
     */
    void write(Console console, List<Bytes> messages, Supplier<Sound> sound) throws IOException {
        Format chosen = chosen();
        if ((chosen == Format.HEX || chosen == Format.BIN) && messages.isEmpty()) {
            throw new IllegalArgumentException("this signal exists only as audio; give -o FILE.wav");
        }
        RawFormat named =
                RawFormat.forExtension(extension()).orElse(new RawFormat(RawFormat.Encoding.S16, Sampling.RATE, 1));
        RawFormat.Encoding samples =
                encoding != null ? encoding : chosen == Format.PCAP ? RawFormat.Encoding.ALAW : named.encoding();
        int hertz = (int) Ranges.within(
                "--rate",
                rate == null ? named.rate() : rate,
                Sampling.RATE,
                chosen == Format.PCAP ? Sampling.RATE : 192_000);
        Bytes content = switch (chosen) {
            case HEX ->
                Bytes.ofLatin1(
                        messages.stream().map(bytes -> bytes.toHex() + "\n").collect(Collectors.joining()));
            case BIN -> messages.stream().reduce(Bytes.EMPTY, Bytes::concat);
            case WAV -> sound.get().resampled(hertz).toWav(samples);
            case AU -> sound.get().resampled(hertz).toAu(samples);
            case RAW -> sound.get().mixed().resampled(hertz).toRaw(samples);
            case PCAP -> CaptureWriter.pcap(sound.get(), samples);
        };
        console.save(destination(), content);
    }

    boolean isAudio() {
        return chosen() != Format.HEX && chosen() != Format.BIN;
    }

    String destination() {
        return file == null ? Console.STANDARD : file;
    }

    private String extension() {
        return Input.extensionOf(destination());
    }

    private Format chosen() {
        if (format != null) {
            return format;
        }
        if (file == null || extension().equals("txt")) {
            return Format.HEX;
        }
        if (file.equals(Console.STANDARD)) {
            return Format.WAV;
        }
        return Stream.of(Format.values())
                .filter(known -> known.name().equalsIgnoreCase(extension()))
                .findFirst()
                .or(() -> RawFormat.forExtension(extension()).map(unused -> Format.RAW))
                .orElseThrow(() -> new IllegalArgumentException("cannot tell a format from the name " + file
                        + "; use .wav, .au, .ul, .al, .sln, .pcap, .bin or .hex, or give --format"));
    }
}
