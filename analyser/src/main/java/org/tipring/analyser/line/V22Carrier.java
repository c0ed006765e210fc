package org.tipring.analyser.line;

import java.util.Locale;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.v22.Band;

/** One direction of a V.22bis or V.22 call, as measured. Like an FSK carrier, a long one is reported again at its end. */
public record V22Carrier(Burst burst, Band band) implements Finding {
    @Override
    public String type() {
        return burst.opens() ? "v22" : "v22-end";
    }

    @Override
    public String summary() {
        FskMeasurement heard = burst.fsk().measurement();
        return String.format(
                Locale.ROOT,
                "%s carrier%s: %.0f Hz, %.0f bit/s, %.1f dBm0, SNR %.0f dB",
                heard.mode().name(),
                !burst.opens() ? " ends" : burst.closes() ? "" : " begins",
                carrierHz(),
                heard.baud(),
                heard.levelDbm0(),
                heard.snrDb());
    }

    @Override
    public void describe(Attributes attributes) {
        FskMeasurement heard = burst.fsk().measurement();
        attributes
                .text("mode", heard.mode().name())
                .text("side", band == Band.LOW ? "calling" : "answering")
                .number("carrier_hz", carrierHz(), 1)
                .number("bit_rate", Math.round(heard.baud()))
                .number("level_dbm0", heard.levelDbm0(), 1)
                .number("snr_db", heard.snrDb(), 1);
        if (burst.opens()) {
            attributes.flag("continues", !burst.closes());
        }
    }

    private double carrierHz() {
        FskMeasurement heard = burst.fsk().measurement();
        return (heard.markHz() + heard.spaceHz()) / 2;
    }
}
