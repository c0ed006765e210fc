package org.tipring.cli.encode;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tipring.callerid.sequence.Payloads;
import org.tipring.modem.Partial;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneCode;
import picocli.CommandLine.Option;

/** How a sender is out of adjustment. */
final class ToneOptions {
    @Option(names = "--level", paramLabel = "DBM0", description = "The level of the carrier, or of each tone.")
    @Nullable
    Double levelDbm0;

    @Option(names = "--tone-error", paramLabel = "PER_CENT", description = "Shift every frequency.")
    double toneError;

    @Option(names = "--on", paramLabel = "MS", description = "The length of each DTMF (80) or MF (40) symbol.")
    @Nullable
    Double onMillis;

    @Option(names = "--off", paramLabel = "MS", description = "The gap between DTMF (80) or MF (0) symbols.")
    @Nullable
    Double offMillis;

    double level(double usual) {
        return levelDbm0 == null ? usual : Ranges.level(levelDbm0);
    }

    double error() {
        return Ranges.error("--tone-error", toneError);
    }

    List<Signal> symbols(ToneCode code, String symbols) {
        double usualMillis = code == ToneCode.DTMF ? 80 : 40;
        Duration on = Ranges.millis("--on", onMillis == null ? usualMillis : onMillis);
        Duration off = Ranges.millis("--off", offMillis != null ? offMillis : code == ToneCode.DTMF ? usualMillis : 0);
        return Signal.symbols(code, symbols, level(Payloads.TONE_LEVEL_DBM0), on, off).stream()
                .map(this::shifted)
                .toList();
    }

    /** Returns a tone with its frequencies shifted, or any other signal as it is. */
    Signal shifted(Signal signal) {
        if (!(signal instanceof Signal.Tone tone)) {
            return signal;
        }
        List<Partial> partials = tone.partials().stream()
                .map(partial -> new Partial(partial.frequencyHz() * (1 + error()), partial.levelDbm0()))
                .toList();
        return new Signal.Tone(partials, tone.duration());
    }
}
