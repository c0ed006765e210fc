package org.tipring.modem.v22;

import org.tipring.modem.Level;

/**
 * Samples of one band to quadbits, still scrambled. It trains by itself on any scrambled signal, and starts again
 * whenever the signal changes, until it is told that it has the right one.
 */
final class Demodulator {
    /** Is told of each symbol period, whether or not it held a signal. */
    interface Listener {
        void symbol(int quadbit);
    }

    /** How many symbols after its end on the line the end of S1 is noticed. */
    static final int S1_LATENCY = Pulse.REACH + 6;

    /** Random data looks like S1 for a few symbols now and then, but not for this many. */
    private static final int S1_PROOF = 16;

    /** Errors of this size mean that decisions are guesses, among sixteen points and among four. */
    private static final double LOST_AMONG_SIXTEEN = 0.4;

    private static final double LOST_AMONG_FOUR = 2;
    private static final int PATIENCE = Pulse.symbols(500);
    private static final int MATURE = Pulse.symbols(60_000);

    /** Even a run of the innermost points has a fifth of the mean power. */
    private static final double FADED = 0.08;

    private static final int FADE_WINDOW = 6;

    /** From a sample to the last decision that it can spoil. */
    private static final int SPOILT = 2 * (Pulse.REACH + Equaliser.DELAY);

    private final MatchedFilter filter;
    private final SymbolClock clock = new SymbolClock();
    private final PatternDetector patterns = new PatternDetector();
    private final Equaliser equaliser = new Equaliser();
    private final Listener listener;
    private final float[] real = new float[SymbolClock.READINGS];
    private final float[] imaginary = new float[SymbolClock.READINGS];
    private final float[] power = new float[SymbolClock.READINGS];
    private final float[] recentPower = new float[FADE_WINDOW];
    private int reading;
    private double untilReading = 1;
    private long symbols;
    private long samples;
    private int age;
    private double usualPower = 1;
    private int spoilt;
    private int point;
    private boolean locked;
    private boolean amongSixteen;
    private boolean inS1;
    private boolean s1Ended;

    Demodulator(Band band, Listener listener) {
        this.listener = listener;
        filter = new MatchedFilter(band);
    }

    void accept(float[] block, int offset, int length) {
        for (int index = offset; index < offset + length; index++) {
            add(block[index]);
        }
    }

    /** Keeps the clock and the carrier running through lost samples, and learns nothing from them. */
    void gap(int length) {
        for (int count = 0; count < length; count++) {
            spoilt = SPOILT;
            add(0);
        }
    }

    /** Says that the signal is the far modem's, so that what has been learnt is kept until the next S1. */
    void lock() {
        locked = true;
    }

    /** Starts training again on whatever comes. */
    void unlock() {
        locked = false;
        amongSixteen = false;
        restart();
    }

    void decideAmongSixteen(boolean sixteen) {
        amongSixteen = sixteen;
    }

    /** Returns how many samples it has been given. */
    long samples() {
        return samples;
    }

    /** Returns for how many symbols it has been learning. */
    int age() {
        return age;
    }

    PatternDetector patterns() {
        return patterns;
    }

    boolean isInS1() {
        return inS1;
    }

    /** Tells whether S1 ended with this very symbol. */
    boolean hasS1Ended() {
        return s1Ended;
    }

    /** Tells whether there is a scrambled signal, with no hole in it. */
    boolean hasSignal() {
        return spoilt == 0 && (locked || age > 0);
    }

    boolean isLost() {
        return equaliser.error() > (amongSixteen ? LOST_AMONG_SIXTEEN : LOST_AMONG_FOUR);
    }

    Equaliser equaliser() {
        return equaliser;
    }

    double levelDbm0() {
        return Level.dbm0(Math.sqrt(usualPower / Pulse.MATCHED_POWER));
    }

    private void add(float sample) {
        samples++;
        filter.add(sample);
        if (--untilReading > 0) {
            return;
        }
        filter.read(-untilReading, real, imaginary, reading);
        power[reading] = real[reading] * real[reading] + imaginary[reading] * imaginary[reading];
        untilReading += Pulse.SAMPLES / SymbolClock.READINGS;
        if (++reading == SymbolClock.READINGS) {
            reading = 0;
            symbol();
        }
    }

    private void symbol() {
        patterns.accept(real, imaginary);
        watchS1();
        watchLevel();
        equaliser.add(real[0], imaginary[0]);
        equaliser.add(real[SymbolClock.ON_SYMBOL], imaginary[SymbolClock.ON_SYMBOL]);
        int previous = point;
        point = equaliser.decide(amongSixteen);
        untilReading += spoilt > 0 ? clock.coast() : clock.steer(power, age);
        if (!locked && needsRestart()) {
            restart();
        } else if (spoilt == 0) {
            equaliser.learn(age, Math.max(usualPower, patterns.power() / 2));
            age = Math.min(age + 1, MATURE);
        }
        listener.symbol(Constellation.quadbit(previous, point));
    }

    private void watchS1() {
        boolean was = inS1;
        inS1 = patterns.pattern() == PatternDetector.Pattern.S1 && patterns.symbols() >= S1_PROOF;
        s1Ended = was && !inS1;
        if (inS1) {
            unlock();
        }
    }

    private void watchLevel() {
        recentPower[(int) (symbols++ % FADE_WINDOW)] = (power[0] + power[1] + power[2] + power[3]) / power.length;
        double sum = 0;
        for (float each : recentPower) {
            sum += each;
        }
        if (locked && sum < FADED * FADE_WINDOW * usualPower) {
            spoilt = SPOILT;
        } else if (spoilt > 0) {
            spoilt--;
        } else if (locked) {
            usualPower += (patterns.power() - usualPower) / PATIENCE;
        }
    }

    private boolean needsRestart() {
        double change = patterns.power() / usualPower;
        return !patterns.mayBeScrambled() || change > 2 || change < 0.25 || (age > PATIENCE && isLost());
    }

    private void restart() {
        age = 0;
        usualPower = patterns.power();
        equaliser.restart(usualPower);
    }
}
