package org.tipring.modem.fsk;

import org.tipring.modem.Level;
import org.tipring.modem.dsp.Spectrogram;

/**
 * Says, for almost no work, when a band might hold a carrier: its power has been steady, and well above that of the
 * spectrum around it, for 40 ms. Both tests are ratios, so the level does not matter, and both pass signals that are
 * several dB too noisy to decode.
 */
final class Gate {
    static final int FRAMES = 5;

    /** One harmonic of a voice can fill a narrow band, so that must pass for longer. Slow modes can afford to wait. */
    private static final int NARROW_FRAMES = 9;

    private static final double FAINTEST = Math.pow(Level.amplitude(-66), 2);

    /** The weakest frame of a carrier in noise keeps this share of the mean. Syllables do not. */
    private static final float STEADINESS = 0.55f;

    /** How far one frame of a noisy carrier may fall below the share that the mean must have. */
    private static final float FRAME_LEEWAY = 0.25f;

    /** A vowel's strongest harmonic often lies in the lower skirt. A carrier has this much from its lowest tone up. */
    private static final float LEAST_FROM_MARK = 0.45f;

    private final int firstBin;
    private final int markBin;
    private final int lastBin;
    private final int firstOuterBin;
    private final int lastOuterBin;
    private final float leastShare;
    private final float[] inner = new float[FRAMES];
    private final float[] outer = new float[FRAMES];
    private final int framesToOpen;
    private int next;
    private int promising;
    private int passed;
    private float innerSum;

    Gate(Passband band) {
        double skirtHz = band.isWide() ? 200 : Math.max(70, 0.35 * band.baud());
        firstBin = Spectrogram.bin(band.lowestToneHz() - skirtHz);
        markBin = band.isWide() ? Spectrogram.bin(band.lowestToneHz()) : firstBin;
        lastBin = Spectrogram.bin(band.highestToneHz() + skirtHz);
        firstOuterBin = Spectrogram.bin(band.lowestToneHz() - skirtHz - (band.isWide() ? 440 : 200));
        lastOuterBin = Spectrogram.bin(band.highestToneHz() + skirtHz + (band.isWide() ? 1200 : 190));
        // White noise puts half of its power in the inner bins.
        leastShare = band.isWide() ? 0.66f : 0.88f;
        framesToOpen = band.isWide() ? 1 : NARROW_FRAMES;
    }

    /** Takes the selected frame, and returns whether the gate is open. */
    boolean accept(Spectrogram spectrum) {
        passed = passes(spectrum) ? Math.min(passed + 1, framesToOpen) : 0;
        return passed == framesToOpen;
    }

    /** Returns whether the latest frame passed, even if not enough have yet to open it. */
    boolean isPassing() {
        return passed > 0;
    }

    /** Returns the recent power in the band. */
    float power() {
        return innerSum / FRAMES;
    }

    private boolean passes(Spectrogram spectrum) {
        float inBand = spectrum.power(firstBin, lastBin);
        float around = spectrum.power(firstOuterBin, lastOuterBin);
        // Nearly every frame of speech or silence fails this first look.
        if (!(inBand > (leastShare - FRAME_LEEWAY) * around)
                || spectrum.power(markBin, lastBin) < LEAST_FROM_MARK * inBand) {
            promising = 0;
            return false;
        }
        inner[next] = inBand;
        outer[next] = around;
        next = next == FRAMES - 1 ? 0 : next + 1;
        promising = Math.min(promising + 1, FRAMES);
        return promising == FRAMES && isSteady();
    }

    private boolean isSteady() {
        innerSum = 0;
        float outerSum = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            innerSum += inner[frame];
            outerSum += outer[frame];
        }
        if (!(innerSum > leastShare * outerSum && innerSum > FRAMES * FAINTEST)) {
            return false;
        }
        for (float power : inner) {
            if (FRAMES * power < STEADINESS * innerSum) {
                return false;
            }
        }
        return true;
    }
}
