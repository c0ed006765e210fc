package org.tipring.cli.encode;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.SafeFiles;
import org.tipring.cli.console.Status;
import org.tipring.formats.Input;
import org.tipring.formats.audio.ClipCodec;
import org.tipring.modem.codec.BitOrder;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundCoding;
import org.tipring.videotex.audio.SoundHeader;
import org.tipring.videotex.entity.Translation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a recording as the sound of a videotex page. */
@Command(
        description = "Write a recording as videotex sound (ETS 300 149), to join to a page.",
        footer = {
            "%nExamples:",
            "  tipring encode sound hello.wav -o hello.vdt",
            "  tipring encode sound hello.wav --coding gsm --translation 2 -o - | cat menu.vdt - > index.vdt"
        })
final class EncodeSound implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A recording of any kind that decode reads; - is standard input.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The page to write, or - for standard output.")
    String output = "";

    @Option(
            names = "--coding",
            paramLabel = "CODING",
            description = "g726 (the default), g722, gsm, alaw or ulaw; with --coded, also j41 or j42.")
    SoundCoding coding = SoundCoding.G726;

    @Option(
            names = "--kbits",
            paramLabel = "N",
            description = "The rate in kbit/s: 24, 32 or 40 for g726 (32), and 48, 56 or 64 for g722 (56).")
    @Nullable
    Integer kilobits;

    @Option(
            names = "--translation",
            paramLabel = "MODE",
            description = "0 to 4 (0). Modes 2 and 4 pass a line of 7 bits.")
    int mode;

    @Option(names = "--coded", description = "The file is the codec's own output, to be framed as it is.")
    boolean coded;

    @Option(names = "--low-first", description = "Pack ADPCM codes from the low bit, as RTP does.")
    boolean lowFirst;

    @Option(names = "--bare-gsm", description = "Write GSM frames of 260 bits in place of 33 bytes.")
    boolean bareGsm;

    EncodeSound(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        SoundHeader header = header();
        SafeFiles.requireDistinct(file, output);
        Clip clip = coded ? new Clip(header, console.read(file, Clip.MAX_LENGTH), true) : encode(header);
        if (clip.data().isEmpty()) {
            throw new IOException(file + ": it holds no sound");
        }
        console.save(output, clip.toEntities());
        return Status.DONE;
    }

    private Clip encode(SoundHeader header) throws IOException {
        if (!ClipCodec.supports(header)) {
            throw new IllegalArgumentException(
                    "there is no codec for " + coding.label() + "; give data that is coded already, with --coded");
        }
        ClipCodec codec = new ClipCodec(lowFirst ? BitOrder.LOW_FIRST : BitOrder.HIGH_FIRST, bareGsm);
        try (Input recording = console.open(file)) {
            return codec.encode(recording, header, problem -> console.complain(file + ": " + problem));
        } catch (IOException unreadable) {
            throw new IOException(file + ": " + console.explain(unreadable), unreadable);
        }
    }

    private SoundHeader header() {
        List<Integer> rates =
                coding.bitRates().stream().map(rate -> rate / 1000).toList();
        int rate = kilobits == null ? rates.get(0) : kilobits;
        if (!rates.contains(rate)) {
            throw new IllegalArgumentException("--kbits for " + coding.label() + " is "
                    + rates.stream().sorted().map(String::valueOf).collect(Collectors.joining(" or ")) + ", not "
                    + rate);
        }
        Translation translation = Translation.ofMode(mode)
                .orElseThrow(() -> new IllegalArgumentException("--translation is 0 to 4, not " + mode));
        return new SoundHeader(coding, 1000 * rate, translation);
    }
}
