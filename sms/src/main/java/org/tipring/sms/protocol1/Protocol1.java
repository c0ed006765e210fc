package org.tipring.sms.protocol1;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import org.tipring.sms.line.Frame;

/** The frames and timers of ES 201 912 clause 5.3. */
public final class Protocol1 {
    public static final int DATA = 0x91;
    public static final int ERROR = 0x92;
    public static final int EST = 0x93;
    public static final int REL = 0x94;
    public static final int ACK = 0x95;
    public static final int NACK = 0x96;

    /** Set in the type of a last or only segment. */
    public static final int COMPLETE = 0x80;

    public static final int MAX_PAYLOAD = 176;

    static final int WRONG_CHECKSUM = 1;
    static final int WRONG_LENGTH = 2;
    static final int UNKNOWN_TYPE = 3;
    static final Duration T12 = Duration.ofSeconds(4);

    /** A frame that is refused twice ends the call (clause 5.3.2.2). */
    static final int MAX_ERRORS = 2;

    private static final List<String> NAMES = List.of("DATA", "ERROR", "EST", "REL", "ACK", "NACK");
    private static final Map<Bytes, String> CAUSES = Map.of(
            Bytes.of(WRONG_CHECKSUM),
            "wrong checksum",
            Bytes.of(WRONG_LENGTH),
            "wrong length",
            Bytes.of(UNKNOWN_TYPE),
            "unknown type",
            Bytes.of(4),
            "segments not supported");

    private Protocol1() {}

    public static BurstFormat format(double levelDbm0) {
        return new BurstFormat(FskMode.V23, levelDbm0, 0, 80, 1, 10);
    }

    public static boolean isKnown(int type) {
        return (type >= DATA && type <= NACK) || type == DATA - COMPLETE;
    }

    /** Names a frame of a known type. */
    public static String describe(Frame frame) {
        String name = NAMES.get((frame.type() | COMPLETE) - DATA);
        if (frame.type() == ERROR) {
            return name + " (" + CAUSES.getOrDefault(frame.payload(), "unspecified") + ")";
        }
        return frame.type() < COMPLETE ? name + " (more follows)" : name;
    }

    /** Returns the DATA frames for a transfer-layer message. */
    public static List<Frame> frames(Bytes message) {
        List<Bytes> segments = Frame.segments(message, MAX_PAYLOAD);
        return IntStream.range(0, segments.size())
                .mapToObj(
                        index -> new Frame(index == segments.size() - 1 ? DATA : DATA - COMPLETE, segments.get(index)))
                .toList();
    }

    static Frame error(int cause) {
        return new Frame(ERROR, Bytes.of(cause));
    }

    static int causeOfDamage(Bytes heard) {
        return heard.length() >= Frame.OVERHEAD && heard.get(1) + Frame.OVERHEAD == heard.length()
                ? WRONG_CHECKSUM
                : WRONG_LENGTH;
    }
}
