package org.tipring.cli.encode;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.tipring.callerid.sequence.Payloads;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a string of keys. */
@Command(
        description = "Write DTMF keys, or two-of-six MF symbols.",
        footer = {"%nExample:", "  tipring encode dtmf '01632 960123,42#' -o dial.wav"})
final class EncodeDtmf implements Callable<Integer> {
    private static final Duration COMMA = Duration.ofSeconds(2);
    private static final int MAX_KEYS = 1000;

    private final Console console;

    @Parameters(
            paramLabel = "KEYS",
            description = "0-9, *, # and A-D. A comma is a pause of 2 s; spaces, dashes and brackets are ignored.")
    String keys = "";

    @Option(names = "--mf", description = "Send MF: 0-9, K (KP), T (ST), A, B and R.")
    boolean mf;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ToneOptions tones = new ToneOptions();

    @Mixin
    LineOptions line = new LineOptions();

    EncodeDtmf(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        String symbols = keys.toUpperCase(Locale.ROOT).replaceAll("[\\s\\h().-]", "");
        Ranges.within("the number of keys", symbols.length(), 1, MAX_KEYS);
        List<Signal> signals = new ArrayList<>();
        for (String group : symbols.split(",", -1)) {
            signals.add(new Signal.Silence(signals.isEmpty() ? Duration.ZERO : COMMA));
            signals.addAll(tones.symbols(mf ? ToneCode.MF : ToneCode.DTMF, group));
        }
        double pairDbm0 = tones.level(Payloads.TONE_LEVEL_DBM0) + 3;
        output.write(console, List.of(), () -> Sound.of(List.of(line.carry(output.padded(signals), pairDbm0))));
        return Status.DONE;
    }
}
