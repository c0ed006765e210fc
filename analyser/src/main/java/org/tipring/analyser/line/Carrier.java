package org.tipring.analyser.line;

import java.util.List;
import java.util.Locale;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Field;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.Sampling;
import org.tipring.modem.v22.Band;

/** An FSK carrier as measured. One that lasts beyond its first burst is reported again when it ends. */
public record Carrier(Burst burst) implements Finding {
    /** Returns the finding that suits a burst's kind of carrier. */
    static Finding of(Burst burst) {
        if (burst.opens() && burst.closes() && UnscrambledOnes.isIn(burst)) {
            return new UnscrambledOnes(burst.fsk().measurement().levelDbm0());
        }
        return Band.of(burst.band())
                .<Finding>map(band -> new V22Carrier(burst, band))
                .orElseGet(() -> new Carrier(burst));
    }

    @Override
    public String type() {
        return burst.opens() ? "fsk" : "fsk-end";
    }

    @Override
    public String summary() {
        FskMeasurement heard = burst.fsk().measurement();
        String extent = !burst.opens()
                ? " ends"
                : !burst.closes()
                        ? " begins"
                        : ", " + Math.round(1000 * Sampling.seconds(burst.fsk().end() - burst.start())) + " ms";
        String tones = isBare()
                ? String.format(Locale.ROOT, "steady mark at %.0f Hz", heard.markHz())
                : String.format(Locale.ROOT, "%.0f/%.0f Hz, %.0f bit/s", heard.markHz(), heard.spaceHz(), heard.baud());
        return String.format(
                Locale.ROOT,
                "%s carrier%s: %s, %.1f dBm0, SNR %.0f dB",
                heard.mode().name(),
                extent,
                tones,
                heard.levelDbm0(),
                heard.snrDb());
    }

    @Override
    public List<Field> fields() {
        if (!burst.opens() || isBare()) {
            return List.of();
        }
        FskBurst.Preamble preamble = burst.fsk().preamble();
        String seizure = preamble.seizureBits() == 0 ? "no seizure" : preamble.seizureBits() + " bits of seizure";
        return List.of(Field.of("Preamble", seizure + ", " + preamble.markBits() + " bits of mark"));
    }

    @Override
    public void describe(Attributes attributes) {
        FskMeasurement heard = burst.fsk().measurement();
        attributes.text("mode", heard.mode().name()).number("mark_hz", heard.markHz(), 1);
        if (!isBare()) {
            attributes
                    .number("space_hz", heard.spaceHz(), 1)
                    .number("baud", heard.baud(), 1)
                    .number("twist_db", heard.twistDb(), 1);
        }
        attributes.number("level_dbm0", heard.levelDbm0(), 1).number("snr_db", heard.snrDb(), 1);
        if (burst.opens()) {
            FskBurst.Preamble preamble = burst.fsk().preamble();
            attributes.number("seizure_bits", preamble.seizureBits()).number("mark_bits", preamble.markBits());
            attributes.flag("continues", !burst.closes());
        }
    }

    /** With no characters there is no space tone or rate to measure. */
    private boolean isBare() {
        return burst.opens() && burst.fsk().characters().isEmpty();
    }
}
