package org.tipring.sms.protocol2;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;
import org.tipring.sms.line.Frame;

/** The frames, timers and counters of ES 201 912 clause 6.3. */
public final class Protocol2 {
    public static final int INFO_MO = 0x10;
    public static final int INFO_MT = 0x11;
    public static final int INFO_STA = 0x12;
    public static final int NACK = 0x13;
    public static final int ACK0 = 0x14;
    public static final int ACK1 = 0x15;
    public static final int ENQ = 0x16;
    public static final int REL = 0x17;

    /** Set in the type of a segment that is not the last: the opposite of Protocol 1. */
    public static final int MORE = 0x80;

    /** The master awaits an ACK. */
    static final Duration TM1 = Duration.ofMillis(800);

    /** The slave awaits anything. */
    static final Duration TM2 = Duration.ofMillis(7600);

    /** The master awaits EST. */
    static final Duration TM3 = Duration.ofMillis(7500);

    /** The slave stays after REL. */
    static final Duration TM4 = Duration.ofMillis(3500);

    /** Between the ENQs that keep the link alive. */
    static final Duration TM5 = Duration.ofMillis(800);

    /** The slave awaits its application. Of the 200 ms, some has gone in hearing the frame end. */
    static final Duration TM6 = Duration.ofMillis(160);

    /** The master awaits its application. */
    static final Duration TM7 = Duration.ofMillis(3500);

    static final int N_RETRY = 2;
    static final int N_WAIT = 49;

    private static final List<String> NAMES =
            List.of("INFO-MO", "INFO-MT", "INFO-STA", "NACK", "ACK0", "ACK1", "ENQ", "REL");

    private Protocol2() {}

    public static BurstFormat format(double levelDbm0) {
        return new BurstFormat(FskMode.V23, levelDbm0, 300, 80, 1, 10);
    }

    /** Returns EST, which is a preamble and no frame. */
    public static Signal establishment(double levelDbm0) {
        return format(levelDbm0).signal(Bytes.EMPTY);
    }

    public static boolean isKnown(int type) {
        return isInfo(type) || isAck(type) || type == NACK || type == ENQ || type == REL;
    }

    public static boolean isInfo(int type) {
        return (type & ~MORE) >= INFO_MO && (type & ~MORE) <= INFO_STA;
    }

    public static boolean isAck(int type) {
        return (type & ~MORE) == ACK0 || (type & ~MORE) == ACK1;
    }

    /** Names a frame of a known type. */
    public static String describe(Frame frame) {
        return NAMES.get((frame.type() & ~MORE) - INFO_MO) + (frame.type() >= MORE ? " (more follows)" : "");
    }

    /** Returns the INFO frames for a message. */
    public static List<Frame> frames(TransferMessage message) {
        int type = switch (message.kind()) {
            case SUBMIT -> INFO_MO;
            case DELIVERY, STATUS_REPORT -> INFO_MT;
            case TERMINAL_STATUS -> INFO_STA;
            case RESPONSE, CAPABILITY ->
                throw new IllegalArgumentException("a " + message.kind() + " travels in an ACK");
        };
        List<Bytes> segments = Frame.segments(message.encode(), Frame.MAX_PAYLOAD);
        return IntStream.range(0, segments.size())
                .mapToObj(index -> new Frame(index == segments.size() - 1 ? type : type | MORE, segments.get(index)))
                .toList();
    }
}
