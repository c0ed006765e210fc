package org.tipring.modem.v22;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.link.ModemType;

/**
 * A modem of the V.22 family. Start from one of the constants.
 *
 * @param topRate 2400 for V.22bis, which also works at 1200; or 1200
 * @param format of characters; V.14 carries them over the synchronous line
 */
public record V22(int topRate, AnswerSequence answerSequence, GuardTone guardTone, CharacterFormat format)
        implements ModemType {
    public static final int FAST = 2400;
    public static final int SLOW = 1200;

    public static final V22 BIS = new V22(FAST, AnswerSequence.V25, GuardTone.NONE, CharacterFormat.EIGHT_N_1);
    public static final V22 PLAIN = new V22(SLOW, AnswerSequence.V25, GuardTone.NONE, CharacterFormat.EIGHT_N_1);
    public static final V22 BELL_212A = PLAIN.withAnswerSequence(AnswerSequence.BELL_212A);

    /** How the answering end begins. A calling end accepts any of them. */
    public enum AnswerSequence {
        /** 2100 Hz, then unscrambled ones. */
        V25,
        /** 2225 Hz in place of both. */
        BELL_212A,
        /** Unscrambled ones at once, as on a leased line. */
        NONE
    }

    /** Sent with the high band in some countries, to keep in-band signalling equipment quiet (V.22bis clause 2.1). */
    public enum GuardTone {
        NONE(0, Double.POSITIVE_INFINITY),
        HZ_550(550, 3),
        HZ_1800(1800, 6);

        final double frequencyHz;
        final double belowDataDb;

        GuardTone(double frequencyHz, double belowDataDb) {
            this.frequencyHz = frequencyHz;
            this.belowDataDb = belowDataDb;
        }
    }

    public V22 {
        if (topRate != FAST && topRate != SLOW) {
            throw new IllegalArgumentException("the rate must be 1200 or 2400 bit/s, not " + topRate);
        }
    }

    public V22 withAnswerSequence(AnswerSequence sequence) {
        return new V22(topRate, sequence, guardTone, format);
    }

    public V22 withGuardTone(GuardTone tone) {
        return new V22(topRate, answerSequence, tone, format);
    }

    public V22 withFormat(CharacterFormat characters) {
        return new V22(topRate, answerSequence, guardTone, characters);
    }

    @Override
    public V22Modem answer(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        return new V22Modem(this, Band.HIGH, levelDbm0, source, listener);
    }

    @Override
    public V22Modem call(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        return new V22Modem(this, Band.LOW, levelDbm0, source, listener);
    }
}
