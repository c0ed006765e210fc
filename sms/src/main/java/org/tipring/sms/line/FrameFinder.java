package org.tipring.sms.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.Repair;

/** Finds the frames in a burst. A frame must begin after mark and end with the carrier or with more mark. */
public final class FrameFinder {
    /** Senders pause for at most 10 bits between characters, and a lost packet takes 24. */
    private static final int PAUSE_BITS = 14;

    /** The edge of a carrier can add a character or two. */
    private static final int MAX_STRAY = 2;

    /** Half of the shortest seizure of Protocol 2, which is more than the whole of the Chinese one. */
    public static final int LONG_SEIZURE_BITS = 150;

    /** A frame, and the characters that it took. */
    public record Found(Frame frame, int from, int to, boolean repaired) {}

    private FrameFinder() {}

    /** Returns the frames that pass. One whose type is not {@code known} counts only if it was heard beyond doubt. */
    public static List<Found> find(FskBurst burst, IntPredicate known) {
        List<Found> found = new ArrayList<>();
        int dataIndex = burst.preamble().dataIndex();
        for (int at = 0; at + Frame.OVERHEAD <= burst.characters().size(); at++) {
            if (at == dataIndex || burst.idleBitsBefore(at) >= PAUSE_BITS) {
                Optional<Found> frame = frameAt(burst, at, known);
                frame.ifPresent(found::add);
                at = frame.map(good -> good.to() - 1).orElse(at);
            }
        }
        return found;
    }

    /** Returns whether a burst is a long seizure and mark with no frame, which is how Protocol 2 opens. */
    public static boolean isBarePreamble(FskBurst burst) {
        Bytes words = burst.bytes();
        long alternating = words.stream().filter(word -> word == 0x55).count();
        return 10 * alternating >= LONG_SEIZURE_BITS
                && words.length() - alternating <= Frame.OVERHEAD
                && IntStream.rangeClosed(words.length() - 1, words.length())
                        .anyMatch(index -> burst.idleBitsBefore(index) >= 2 * PAUSE_BITS);
    }

    /** Returns what follows the preamble, whether or not it is a frame. */
    public static Bytes data(FskBurst burst) {
        return burst.bytes()
                .slice(burst.preamble().dataIndex(), burst.characters().size());
    }

    private static Optional<Found> frameAt(FskBurst burst, int from, IntPredicate known) {
        List<FskCharacter> characters = burst.characters();
        int end = from + 1;
        while (end < characters.size() && burst.idleBitsBefore(end) < PAUSE_BITS) {
            end++;
        }
        for (int to = end; to >= Math.max(end - MAX_STRAY, from + Frame.OVERHEAD); to--) {
            Repair.Reading reading = Repair.read(
                            characters.subList(from, to), FrameFinder::isWhole, octets -> known.test(octets.get(0)))
                    .orElse(null);
            if (reading != null) {
                Frame frame = new Frame(reading.bytes().get(0), reading.bytes().slice(2, to - from - 1));
                return Optional.of(new Found(frame, from, to, reading.isRepaired()));
            }
        }
        return Optional.empty();
    }

    private static boolean isWhole(Bytes octets) {
        return octets.get(1) + Frame.OVERHEAD == octets.length()
                && (octets.stream().sum() & 0xFF) == 0;
    }
}
