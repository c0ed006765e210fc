package org.tipring.modem.tone;

import org.jspecify.annotations.Nullable;
import org.tipring.modem.Level;
import org.tipring.modem.LineEvent;
import org.tipring.modem.ToneCode;
import org.tipring.modem.ToneKind;
import org.tipring.modem.dsp.Spectrogram;

/** The tone, if any, that one frame looks like. One instance is reused for every frame. */
final class Sighting {
    private static final int FIRST_BIN = Spectrogram.bin(190);
    private static final int LAST_PITCH_BIN = Spectrogram.bin(250);
    private static final int FIRST_PAIR_BIN = Spectrogram.bin(625);
    private static final int LAST_PEAK_BIN = Spectrogram.bin(3000);
    private static final int LAST_ROW_BIN = Spectrogram.bin(941);
    private static final int SEIZURE_BIN = Spectrogram.bin(1700);
    private static final int LOWER_SIDEBAND_BIN = Spectrogram.bin(1100);
    private static final int UPPER_SIDEBAND_BIN = Spectrogram.bin(2300);
    private static final int LAST_BIN = Spectrogram.bin(3500);

    /** Just above where Q.24 table A-1 has receivers ignore a tone, since a recording's gain is arbitrary. */
    private static final double FAINTEST = Math.pow(Level.amplitude(-52), 2);

    private static final double PAIR_PURITY = 0.7;
    private static final double SINGLE_PURITY = 0.9;

    /** 11 dB. Q.24 asks for 8 dB at most, and a loudspeaker or a long loop adds to that. */
    private static final double MAX_TWIST = 12.6;

    /** Q.24 table A-1: accept within 1.5 %, and reject from 3.5 %. */
    private static final double DTMF_TOLERANCE = 0.027;

    private static final double DTMF_NOMINAL = 0.018;
    private static final double MF_TOLERANCE_HZ = 25;

    /** Wider than any limit, so that a faulty alert is measured and not missed. */
    private static final double ALERT_TOLERANCE = 0.03;

    private static final double ANSWER_TOLERANCE_HZ = 25;

    /** Sound at a voice's pitch counts this much more against a tone. */
    private static final float PITCH_WEIGHT = 5;

    /** How quickly the estimate of steady low sound may rise each frame: 30 dB in 400 ms. */
    private static final float BACKGROUND_RISE = 1.15f;

    @Nullable
    ToneKind kind;

    char symbol;
    double lowHz;
    double lowPower;

    /** Zero for a single tone. */
    double highHz;

    double highPower;
    double purity;

    /** Whether it is two tones, the lower in DTMF's rows, even if too faint or too far off to be a key. */
    boolean keyLike;

    private float steadyVoiceBand;

    /**
     * Looks at the selected frame.
     *
     * @param amongMf whether an MF symbol was heard just now
     */
    void look(Spectrogram spectrum, boolean amongMf) {
        kind = null;
        keyLike = false;
        symbol = LineEvent.NO_SYMBOL;
        float lowBand = spectrum.power(FIRST_BIN, FIRST_PAIR_BIN - 2);
        float highBand = spectrum.power(FIRST_PAIR_BIN - 1, LAST_BIN);
        float voice = lowBand + PITCH_WEIGHT * spectrum.power(FIRST_BIN, LAST_PITCH_BIN);
        float risen = BACKGROUND_RISE * steadyVoiceBand + (float) FAINTEST / 100;
        steadyVoiceBand = spectrum.centre() > Spectrogram.HOP && risen < voice ? risen : voice;
        if (!(lowBand + highBand > FAINTEST)) {
            return;
        }
        // Sound under 600 Hz betrays speech, unless it was there all along, as dial tone is.
        double total = highBand + Math.max(0, voice - 4 * steadyVoiceBand);
        if (highBand > FAINTEST && highBand > PAIR_PURITY * total) {
            lookAbove(spectrum, total, amongMf);
        }
        if (kind == null && spectrum.power(FIRST_BIN + 1, FIRST_PAIR_BIN + 1) > SINGLE_PURITY * (lowBand + highBand)) {
            lookForSingle(spectrum, spectrum.peak(FIRST_BIN + 2, FIRST_PAIR_BIN), lowBand + highBand);
        }
    }

    private void lookAbove(Spectrogram spectrum, double total, boolean amongMf) {
        int first = spectrum.peak(FIRST_PAIR_BIN, LAST_PEAK_BIN);
        double firstPower = sinePower(spectrum, first);
        if (firstPower < PAIR_PURITY / 2 * total) {
            return;
        }
        int below = spectrum.peak(FIRST_PAIR_BIN, first - 3);
        int above = spectrum.peak(first + 3, LAST_PEAK_BIN);
        int second = first - below >= 3 && spectrum.power(below) > spectrum.power(above) ? below : above;
        double secondPower = sinePower(spectrum, second);
        if (secondPower * MAX_TWIST < firstPower) {
            lookForSingle(spectrum, first, total);
            return;
        }
        purity = (firstPower + secondPower) / total;
        keyLike = purity >= PAIR_PURITY && Math.min(first, second) <= LAST_ROW_BIN;
        if (purity >= PAIR_PURITY
                && secondPower > FAINTEST
                && !isSeizure(spectrum, Math.min(first, second), Math.max(first, second), total)) {
            lowHz = spectrum.frequencyHz(Math.min(first, second));
            highHz = spectrum.frequencyHz(Math.max(first, second));
            lowPower = first < second ? firstPower : secondPower;
            highPower = first < second ? secondPower : firstPower;
            namePair(amongMf);
        }
    }

    /** Alternating FSK is lines 600 Hz to each side of 1700 Hz. With some twist, two of them pass for MF's KP. */
    private static boolean isSeizure(Spectrogram spectrum, int low, int high, double total) {
        return Math.abs(high - SEIZURE_BIN) <= 1
                && Math.abs(low - LOWER_SIDEBAND_BIN) <= 1
                && sinePower(spectrum, UPPER_SIDEBAND_BIN) > total / 150;
    }

    private void lookForSingle(Spectrogram spectrum, int peak, double total) {
        lowPower = sinePower(spectrum, peak);
        purity = lowPower / total;
        if (purity >= SINGLE_PURITY && spectrum.power(peak) >= spectrum.power(peak - 1)) {
            lowHz = spectrum.frequencyHz(peak);
            highHz = 0;
            highPower = 0;
            boolean answer = Math.min(Math.abs(lowHz - 2100), Math.abs(lowHz - 2225)) < ANSWER_TOLERANCE_HZ;
            kind = answer ? ToneKind.ANSWER : ToneKind.STEADY;
        }
    }

    /** MF 7 (700 + 1500 Hz) is also a DTMF 3 that is barely out of tolerance, so its company decides. */
    private void namePair(boolean amongMf) {
        if (Math.abs(lowHz / 2130 - 1) < ALERT_TOLERANCE && Math.abs(highHz / 2750 - 1) < ALERT_TOLERANCE) {
            kind = ToneKind.ALERT;
            return;
        }
        char key = nearest(ToneCode.DTMF);
        ToneCode.Pair keyTones = ToneCode.DTMF.pair(key);
        double keyError = Math.max(Math.abs(lowHz / keyTones.lowHz() - 1), Math.abs(highHz / keyTones.highHz() - 1));
        char signal = nearest(ToneCode.MF);
        boolean fitsMf = errorHz(ToneCode.MF.pair(signal)) < MF_TOLERANCE_HZ;
        if (fitsMf && (amongMf || keyError > DTMF_NOMINAL)) {
            kind = ToneKind.MF;
            symbol = signal;
        } else if (keyError < DTMF_TOLERANCE) {
            kind = ToneKind.DTMF;
            symbol = key;
        }
    }

    private char nearest(ToneCode code) {
        char nearest = LineEvent.NO_SYMBOL;
        double least = Double.MAX_VALUE;
        for (int index = 0; index < code.symbols().length(); index++) {
            char candidate = code.symbols().charAt(index);
            ToneCode.Pair pair = code.pair(candidate);
            double error = Math.abs(lowHz - pair.lowHz()) + Math.abs(highHz - pair.highHz());
            if (!(error >= least)) {
                least = error;
                nearest = candidate;
            }
        }
        return nearest;
    }

    private double errorHz(ToneCode.Pair pair) {
        return Math.max(Math.abs(lowHz - pair.lowHz()), Math.abs(highHz - pair.highHz()));
    }

    /** Three bins hold at least 98 % of a sine. */
    static double sinePower(Spectrogram spectrum, int peak) {
        return spectrum.power(peak - 1) + spectrum.power(peak) + spectrum.power(peak + 1);
    }
}
