package org.tipring.modem.v22;

import java.util.ArrayDeque;
import java.util.Queue;
import org.tipring.modem.Level;
import org.tipring.modem.Sampling;
import org.tipring.modem.dsp.Trigonometry;

/** The sending half of a modem. It plays a script of signals, the last of which goes on until there is a new script. */
final class Sender {
    /** What can be on the line. */
    enum Sound {
        SILENCE,
        ANSWER_TONE,
        BELL_TONE,
        UNSCRAMBLED_ONES,
        /** Unscrambled dibits 00 and 11 in turn, which offer 2400 bit/s or ask for a retrain. */
        S1,
        /** Scrambled dibits 01, which ask for 1200 bit/s or agree to it. */
        SLOW_REQUEST,
        SLOW_ONES,
        FAST_ONES,
        SLOW_DATA,
        FAST_DATA
    }

    private record Part(Sound sound, int symbols) {}

    private static final double ANSWER_HZ = 2100;
    private static final double BELL_HZ = 2225;

    private final Queue<Part> script = new ArrayDeque<>();
    private final Scrambler scrambler = new Scrambler();
    private final CharacterWriter characters;
    private final Modulator modulator;
    private final Runnable clock;
    private final double toneAmplitude;
    private final double dataAmplitude;
    private final double guardAmplitude;
    private final double guardHz;
    private Sound sound = Sound.SILENCE;
    private int left;
    private int point;

    /** Every tone is a whole number of hertz, so this need count only to a second. */
    private int sampleInSecond;

    /** Makes a sender that runs {@code clock} before each symbol. */
    Sender(Band band, V22.GuardTone guard, double levelDbm0, CharacterWriter characters, Runnable clock) {
        this.characters = characters;
        this.clock = clock;
        modulator = new Modulator(band);
        double guardShare = Math.pow(10, -guard.belowDataDb / 20);
        toneAmplitude = Level.amplitude(levelDbm0);
        dataAmplitude = toneAmplitude / Math.hypot(1, guardShare);
        guardAmplitude = dataAmplitude * guardShare;
        guardHz = guard.frequencyHz;
    }

    /** Drops the script, but for an S1 that is under way or next, and returns how many symbols that will take. */
    int clear() {
        Part next = script.peek();
        boolean s1Next = next != null && next.sound() == Sound.S1;
        script.clear();
        if (s1Next) {
            script.add(next);
            return left + next.symbols();
        }
        left = sound == Sound.S1 ? left : 0;
        return left;
    }

    /** Drops the whole script. */
    void interrupt() {
        script.clear();
        left = 0;
    }

    Sender then(Sound next, int symbols) {
        if (symbols > 0) {
            script.add(new Part(next, symbols));
        }
        return this;
    }

    void thenKeep(Sound last) {
        then(last, 1);
    }

    Sound sound() {
        return sound;
    }

    void speak(float[] samples, int offset, int length) {
        for (int index = offset; index < offset + length; index++) {
            if (modulator.needsSymbol()) {
                clock.run();
                addSymbol();
            }
            samples[index] = (float) (dataAmplitude * modulator.next() + tone());
            sampleInSecond = (sampleInSecond + 1) % Sampling.RATE;
        }
    }

    private void addSymbol() {
        if (left == 0 && !script.isEmpty()) {
            Part part = script.remove();
            sound = part.sound();
            left = part.symbols();
        }
        left = Math.max(0, left - 1);
        switch (sound) {
            case SILENCE, ANSWER_TONE, BELL_TONE -> modulator.add(0, 0);
            case UNSCRAMBLED_ONES -> send(0b11, Constellation.SLOW_POINT);
            case S1 -> send(left % 2 == 0 ? 0b11 : 0b00, Constellation.SLOW_POINT);
            case SLOW_REQUEST -> send(scrambler.scrambleDibit(0b01), Constellation.SLOW_POINT);
            case SLOW_ONES -> send(scrambler.scrambleDibit(0b11), Constellation.SLOW_POINT);
            case FAST_ONES -> send(scrambler.scrambleDibit(0b11), scrambler.scrambleDibit(0b11));
            case SLOW_DATA -> send(dataDibit(), Constellation.SLOW_POINT);
            case FAST_DATA -> send(dataDibit(), dataDibit());
        }
    }

    private int dataDibit() {
        int first = characters.nextBit();
        return scrambler.scrambleDibit(first << 1 | characters.nextBit());
    }

    private void send(int turn, int withinQuadrant) {
        point = Constellation.next(point, turn << 2 | withinQuadrant);
        modulator.add(Constellation.real(point), Constellation.imaginary(point));
    }

    private double tone() {
        return switch (sound) {
            case SILENCE -> 0;
            case ANSWER_TONE -> toneAmplitude * sine(ANSWER_HZ);
            case BELL_TONE -> toneAmplitude * sine(BELL_HZ);
            default -> guardAmplitude * sine(guardHz);
        };
    }

    private double sine(double frequencyHz) {
        return Trigonometry.sin(Sampling.radiansPerSample(frequencyHz) * sampleInSecond);
    }
}
