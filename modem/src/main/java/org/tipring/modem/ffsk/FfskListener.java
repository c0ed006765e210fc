package org.tipring.modem.ffsk;

/** Knows the framing that follows a sync word, and steers an {@link FfskReceiver} through it. */
public interface FfskListener {
    /**
     * A sync word that was heard.
     *
     * @param end the time of its last edge, in samples
     * @param match how like the whole word the sound was, from 0 to 1
     */
    record Sync(SyncWord word, long end, double match) {
        public long start() {
            return Math.max(0, end - Ffsk.samples(SyncWord.LENGTH));
        }
    }

    /** What the receiver is to do next. */
    sealed interface Next {}

    /** Demodulate this many more bits, from 1 to {@link FfskReceiver#MAX_BITS}. */
    record Read(int bits) implements Next {
        public Read {
            if (bits < 1 || bits > FfskReceiver.MAX_BITS) {
                throw new IllegalArgumentException("a read is 1 to " + FfskReceiver.MAX_BITS + " bits, not " + bits);
            }
        }
    }

    /**
     * Look for the next sync word that ends at or after a time. That may be up to {@link FfskReceiver#MAX_BITS} back,
     * so that a false sync, or a message that broke off, hides nothing.
     */
    record Search(long from) implements Next {}

    Next synchronised(Sync sync);

    Next heard(SoftBits bits);
}
