package org.tipring.videotex.minitel.correction;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;

/**
 * Says when a block's number can be used again.
 *
 * <p>Numbers come round every 2.3 s, and nothing is acknowledged. If a terminal's requests are damaged for that long, it
 * gets a block 16 too late and nothing shows it. A damaged request can look like anything, even a request for another
 * block. So only silence is taken as proof: a terminal that lacked a block would have asked for it by then.
 */
final class BlockNumbers {
    /** Time for two requests. It is less than the blocks in flight take, so a silent terminal is never held up. */
    private static final Duration SILENCE = Duration.ofMillis(1950);

    /** Time for two more requests after one that was heard. */
    private static final Duration WARY_SILENCE = Duration.ofMillis(2600);

    private static final Duration WARY_FOR = Duration.ofSeconds(20);

    /** One number is left for a short block, which is never held, and one means the block that is yet to come. */
    private static final int IN_FLIGHT = CorrectionBlock.NUMBERS - 2;

    private final @Nullable Duration[] sentAt = new Duration[CorrectionBlock.NUMBERS];
    private Duration lastHeard = Duration.ZERO;
    private Duration arrivedBefore = Duration.ZERO;
    private Duration waryUntil = Duration.ZERO;

    void sent(long block, Duration now) {
        sentAt[Math.floorMod(block, CorrectionBlock.NUMBERS)] = now;
    }

    /** Takes a word from the terminal, with its parity. */
    void heard(int word, Duration now) {
        if (now.minus(lastHeard).compareTo(silenceFrom(lastHeard)) >= 0) {
            arrivedBefore = now.minus(silenceFrom(lastHeard));
        }
        lastHeard = now;
        if (!EvenParity.isRight(word) || word == EvenParity.word(Controls.NAK)) {
            waryUntil = now.plus(WARY_FOR);
        }
    }

    /** Returns when a new block may be sent, if the terminal says nothing more. */
    Duration freeAt(long block) {
        Duration oldest = sentAt[Math.floorMod(block - IN_FLIGHT, CorrectionBlock.NUMBERS)];
        if (oldest == null || oldest.compareTo(arrivedBefore) < 0) {
            return Duration.ZERO;
        }
        Duration from = Collections.max(List.of(oldest, lastHeard));
        return from.plus(silenceFrom(from));
    }

    private Duration silenceFrom(Duration start) {
        return start.compareTo(waryUntil) < 0 ? WARY_SILENCE : SILENCE;
    }
}
