package org.tipring.cli.encode;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.Signal;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.air.Coding;
import org.tipring.telemetry.biis.air.Transmission;
import org.tipring.telemetry.biis.code.Packing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes one BIIS 1200 transmission. */
@Command(
        description = "Write a BIIS 1200 radio message.",
        footer = {
            "%nExamples:",
            "  tipring encode biis --from 16/123/001 --to 456 -o call.wav",
            "  tipring encode biis --status 3 --fec --repeat 2 -o status.wav",
            "  tipring encode biis --frame i --poll --radix-40 --text 'H=1.25 M'"
        })
final class EncodeBiis implements Callable<Integer> {
    private static final int MAX_REPEATS = 100;

    private final Console console;

    @Mixin
    BiisOptions message = new BiisOptions();

    @Option(names = "--fec", description = "Use the convolutional code.")
    boolean fec;

    @Option(names = "--repeat", paramLabel = "N", description = "Send it this many times in one signalling cycle (1).")
    int repeats = 1;

    @Option(names = "--let", paramLabel = "MS", description = "The silence in which the link is established (0).")
    double letMillis;

    @Option(names = "--sync", description = "Put the sync words in hex and bytes too. With --fec they always are.")
    boolean sync;

    @Option(names = "--level", paramLabel = "DBM0", description = "The level (-10).")
    double levelDbm0 = -10;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    LineOptions line = new LineOptions();

    EncodeBiis(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Message built = message.build();
        Coding coding = fec ? Coding.FEC : Coding.PLAIN;
        Ranges.within("--repeat", repeats, 1, MAX_REPEATS);
        Transmission transmission =
                new Transmission(Collections.nCopies(repeats, built), coding, Ranges.millis("--let", letMillis));
        List<Signal> signals = output.padded(transmission.signals(Ranges.level(levelDbm0)));
        Bytes bytes = sync || fec ? Packing.bytes(coding.encode(built)) : built.toBytes();
        output.write(
                console, Collections.nCopies(repeats, bytes), () -> Sound.of(List.of(line.carry(signals, levelDbm0))));
        return Status.DONE;
    }
}
