package org.tipring.sms.china;

import java.time.Duration;
import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneCode;
import org.tipring.sms.line.Frame;

/** The signals and frames of YD/T 1248.2 clauses 6.1 and 6.2. A frame's payload begins with a sequence number. */
public final class China {
    public static final int FROM_CENTRE = 0x84;
    public static final int FROM_PHONE = 0x87;

    /** In a telephone's frame, in place of the number of the next frame wanted. */
    public static final int NO_MORE = 0xFF;

    /** With DTMF replies, every frame has this number. */
    static final int DTMF_SEQUENCE = 1;

    /** The centre sends a signal at most this many times more. */
    static final int MAX_RESENDS = 2;

    /** The longest that a user may take: TS7, and TSS for the commands that show something. */
    static final Duration USER_TIME = Duration.ofMinutes(15);

    private static final Duration DIGIT = Duration.ofMillis(60);

    private China() {}

    public static BurstFormat format(double levelDbm0) {
        return new BurstFormat(FskMode.BELL_202, levelDbm0, 80, 40, 1, 10);
    }

    public static boolean isKnown(int type) {
        return type == FROM_CENTRE || type == FROM_PHONE;
    }

    static Frame frame(int type, int sequence, Bytes message) {
        return new Frame(type, Bytes.of(sequence).concat(message));
    }

    /** Returns what follows the sequence number. */
    public static Bytes message(Frame frame) {
        return frame.payload()
                .slice(Math.min(1, frame.payload().length()), frame.payload().length());
    }

    static int after(int sequence) {
        return (sequence + 1) % NO_MORE;
    }

    static Signal alert(double levelDbm0) {
        return Signal.alert(levelDbm0, Duration.ofMillis(82));
    }

    static List<Signal> digits(String digits, double levelDbm0) {
        return Signal.symbols(ToneCode.DTMF, digits, levelDbm0, DIGIT, DIGIT);
    }
}
