package org.tipring.analyser.line;

import java.util.Locale;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.FskMode;

/**
 * How an answering V.22 modem invites its caller. Nearly all of it is a tone of 2250 Hz, which the FSK receiver takes
 * for Bell 103's mark of 2225 Hz.
 */
public record UnscrambledOnes(double levelDbm0) implements Finding {
    private static final double TONE_HZ = 2250;
    private static final double TOLERANCE_HZ = 10;

    static boolean isIn(Burst burst) {
        FskMeasurement heard = burst.fsk().measurement();
        return heard.mode().equals(FskMode.BELL_103_ANSWER)
                && Math.abs(heard.markHz() - TONE_HZ) < TOLERANCE_HZ
                && burst.fsk().characters().isEmpty();
    }

    @Override
    public String type() {
        return "v22-offer";
    }

    @Override
    public String summary() {
        return String.format(Locale.ROOT, "V.22 unscrambled ones, %.1f dBm0", levelDbm0);
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.number("level_dbm0", levelDbm0, 1);
    }
}
