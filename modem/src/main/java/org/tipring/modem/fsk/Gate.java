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

    private final int firstBin;
    private final int lastBin;
    private final int firstOuterBin;
    private final int lastOuterBin;
    private final float leastShare;
    private final float[] inner = new float[FRAMES];
    private final float[] outer = new float[FRAMES];
    private final int framesToOpen;
    private int next;
    private int passed;
    private float innerSum;

    Gate(Passband band) {
        double skirtHz = band.isWide() ? 200 : Math.max(70, 0.35 * band.baud());
        firstBin = Spectrogram.bin(band.lowestToneHz() - skirtHz);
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
        inner[next] = spectrum.power(firstBin, lastBin);
        outer[next] = spectrum.power(firstOuterBin, lastOuterBin);
        next = next == FRAMES - 1 ? 0 : next + 1;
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
