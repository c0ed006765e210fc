package org.tipring.modem.ffsk;

import java.util.List;
import java.util.Optional;
import org.tipring.modem.Sampling;
import org.tipring.modem.dsp.History;

/**
 * Watches for sync words at little cost. Three times a bit it asks whether the wave has turned over since one bit ago,
 * and compares the last 32 answers with each word. It errs often, and leaves {@link Demodulator} to check.
 */
final class SyncSearch {
    static final int TAPS = 10;

    private static final int LOOKS_PER_BIT = 3;

    /** Nine looks take exactly twenty samples. */
    private static final int LOOKS = 9;

    private static final int SAMPLES = 20;

    /** A Hann window this long has its first nulls at 0 and 3000 Hz, which keeps hum and sub-audible tones out. */
    private static final double WINDOW = Sampling.RATE / 750.0;

    /** A radio that is slow to key loses much of the preamble, so a close match on the end of the word is enough. */
    private static final int TAIL = (1 << Demodulator.TAIL_BITS) - 1;

    private static final int TAIL_ERRORS = 2;
    private static final int WORD_ERRORS = 7;

    private static final float[] REAL = new float[LOOKS * TAPS];
    private static final float[] IMAGINARY = new float[LOOKS * TAPS];

    static {
        for (int look = 0; look < LOOKS; look++) {
            for (int tap = 0; tap < TAPS; tap++) {
                double time = tap - (TAPS / 2 - 1) - (double) (look * SAMPLES % LOOKS) / LOOKS;
                double weight = 1 + Math.cos(2 * Math.PI * time / WINDOW);
                REAL[look * TAPS + tap] = (float) (weight * Math.cos(Ffsk.CENTRE * time));
                IMAGINARY[look * TAPS + tap] = (float) (-weight * Math.sin(Ffsk.CENTRE * time));
            }
        }
    }

    private final History history;
    private final int[] words;
    private final float[] lastReal = new float[LOOKS_PER_BIT];
    private final float[] lastImaginary = new float[LOOKS_PER_BIT];
    private final int[] registers = new int[LOOKS_PER_BIT];

    /** The count of the next look since the stream began. */
    private long next;

    private long firstAllowed;

    SyncSearch(History history, List<SyncWord> words) {
        this.history = history;
        this.words = words.stream().mapToInt(SyncWord::bits).toArray();
    }

    /** Goes back far enough to see the whole of a word that ends at {@code time}. */
    void restart(long time) {
        firstAllowed = time * LOOKS / SAMPLES;
        next = Math.max(0, firstAllowed - (SyncWord.LENGTH + 1) * LOOKS_PER_BIT);
    }

    /** Returns the time of the latest look, in samples. */
    double time() {
        return (double) (next - 1) * SAMPLES / LOOKS;
    }

    /** Looks on until {@code limit}, or until a word seems to end at {@link #time}. */
    Optional<SyncWord> advance(long limit) {
        float[] samples = history.samples();
        int look = (int) (next % LOOKS);
        int base = history.indexOf(next / LOOKS * SAMPLES) - (TAPS / 2 - 1);
        for (long last = limit * LOOKS / SAMPLES; next < last; ) {
            int from = base + look * SAMPLES / LOOKS;
            float real = 0;
            float imaginary = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                real += samples[from + tap] * REAL[look * TAPS + tap];
                imaginary += samples[from + tap] * IMAGINARY[look * TAPS + tap];
            }
            int phase = look % LOOKS_PER_BIT;
            float agreement = real * lastReal[phase] + imaginary * lastImaginary[phase];
            int register = (registers[phase] << 1) | (~Float.floatToRawIntBits(agreement) >>> 31);
            lastReal[phase] = real;
            lastImaginary[phase] = imaginary;
            registers[phase] = register;
            if (++look == LOOKS) {
                look = 0;
                base += SAMPLES;
            }
            next++;
            for (int word : words) {
                if (resembles(register ^ word) && next > firstAllowed) {
                    return Optional.of(nearest(register));
                }
            }
        }
        return Optional.empty();
    }

    /** The words of BIIS and MPT 1327 differ in only seven bits, so more than one may be resembled. */
    private SyncWord nearest(int register) {
        int nearest = words[0];
        for (int word : words) {
            nearest = Integer.bitCount(register ^ word) < Integer.bitCount(register ^ nearest) ? word : nearest;
        }
        return new SyncWord(nearest);
    }

    private static boolean resembles(int differences) {
        return Integer.bitCount(differences & TAIL) <= TAIL_ERRORS || Integer.bitCount(differences) <= WORD_ERRORS;
    }
}
