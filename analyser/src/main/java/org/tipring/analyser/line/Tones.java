package org.tipring.analyser.line;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.callerid.reader.SymbolReader;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Partial;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;

/**
 * One tone, or a run of DTMF or MF symbols.
 *
 * @param outOfBand whether they came as RFC 4733 events, and so have no frequencies or levels
 */
public record Tones(int channel, List<LineEvent.ToneEnded> tones, boolean outOfBand) implements Heard, Finding {
    public Tones {
        tones = List.copyOf(tones);
    }

    public ToneKind kind() {
        return tones.get(0).kind();
    }

    @Override
    public long start() {
        return tones.get(0).start();
    }

    public long end() {
        return tones.get(tones.size() - 1).end();
    }

    public Place.Audio place() {
        return new Place.Audio(channel, start(), end());
    }

    public String symbols() {
        return SymbolReader.symbols(tones);
    }

    @Override
    public String type() {
        return switch (kind()) {
            case DTMF -> "dtmf";
            case MF -> "mf";
            case RING -> "ring";
            case ALERT -> "alert";
            case ANSWER -> "answer-tone";
            case STEADY -> "tone";
        };
    }

    @Override
    public String summary() {
        String length = Math.round(meanMillis()) + " ms";
        if (hasSymbols()) {
            String detail =
                    outOfBand ? "as RFC 4733 events" : String.format(Locale.ROOT, "%.1f dBm0 a tone", meanLevel());
            return kind() + " " + symbols() + " (" + length + (tones.size() > 1 ? " each, " : ", ") + detail + ")";
        }
        String name = switch (kind()) {
            case RING -> "Ring";
            case ALERT -> "Alert tone";
            case ANSWER -> "Answer tone";
            default -> "Tone";
        };
        String frequencies = tones.get(0).partials().stream()
                .map(partial -> Long.toString(Math.round(partial.frequencyHz())))
                .collect(Collectors.joining(" + "));
        String level = kind() == ToneKind.RING ? "" : String.format(Locale.ROOT, ", %.1f dBm0", meanLevel());
        return name + ", " + frequencies + " Hz, " + length + level;
    }

    @Override
    public void describe(Attributes attributes) {
        if (!hasSymbols()) {
            describePartials(tones.get(0), attributes);
            return;
        }
        attributes.text("digits", symbols()).flag("rfc4733", outOfBand).list("symbols", tones, (tone, item) -> {
            item.text("symbol", String.valueOf(tone.symbol()));
            item.number("start", Sampling.seconds(tone.start()), 3).number("end", Sampling.seconds(tone.end()), 3);
            describePartials(tone, item);
        });
    }

    private static void describePartials(LineEvent.ToneEnded tone, Attributes attributes) {
        attributes.list(
                "partials",
                tone.partials(),
                (partial, item) -> item.number("frequency_hz", partial.frequencyHz(), 1)
                        .number("level_dbm0", partial.levelDbm0(), 1));
    }

    private boolean hasSymbols() {
        return kind() == ToneKind.DTMF || kind() == ToneKind.MF;
    }

    private double meanMillis() {
        return tones.stream()
                .mapToDouble(tone -> 1000 * Sampling.seconds(tone.end() - tone.start()))
                .average()
                .orElseThrow();
    }

    private double meanLevel() {
        return tones.stream()
                .flatMap(tone -> tone.partials().stream())
                .mapToDouble(Partial::levelDbm0)
                .average()
                .orElse(Double.NaN);
    }
}
