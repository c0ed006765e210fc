package org.tipring.callerid.reader;

import java.util.List;
import org.tipring.callerid.CallerId;
import org.tipring.core.Bytes;

/** A frame found among characters or bytes. */
public sealed interface HeardFrame {
    /** Returns the index of its first character. */
    int from();

    /** Returns the index after its last character. */
    int to();

    /** Returns its octets, after any repair. */
    Bytes bytes();

    /**
     * A frame that passed its checks.
     *
     * @param repairedOffsets the octets of the frame for which the receiver's second choice was taken
     */
    record Good(int from, int to, Bytes bytes, CallerId callerId, List<Integer> repairedOffsets) implements HeardFrame {
        public Good {
            repairedOffsets = List.copyOf(repairedOffsets);
        }

        public boolean isRepaired() {
            return !repairedOffsets.isEmpty();
        }
    }

    /** Evidently a caller ID frame, but not one to trust. */
    record Damaged(int from, int to, Bytes bytes, String reason) implements HeardFrame {}
}
