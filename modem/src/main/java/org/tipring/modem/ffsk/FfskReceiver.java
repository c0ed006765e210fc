package org.tipring.modem.ffsk;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;
import org.tipring.modem.dsp.History;

/**
 * Finds sync words in 8 kHz samples, and gives a listener the bits after each. What it hears does not depend on how
 * the stream is cut into blocks. A sync word is reported within 42 ms of its end, and a codeword within 3 ms.
 */
public final class FfskReceiver implements SampleSink {
    /** The most bits that are read at once, and the furthest that a search goes back. */
    public static final int MAX_BITS = 512;

    /** What the filters need beyond the time that they are read at. */
    private static final int LOOKAHEAD = EdgeFilter.REACH + 2 * Demodulator.SLACK + 1;

    private static final long MAX_REWIND = Ffsk.samples(MAX_BITS);
    private static final int MAX_BLOCK = 2048;

    private final History history = new History();
    private final Demodulator demodulator = new Demodulator(history);
    private final Gate gate = new Gate(history);
    private final SyncSearch search;
    private final FfskListener listener;

    /** The edges that are being read; none during a search. */
    private float[] edges = new float[0];

    private int filled;
    private long readFrom;
    private long syncEnd;

    /** The stretch that the search has reached. */
    private long stretch;

    public FfskReceiver(List<SyncWord> words, FfskListener listener) {
        search = new SyncSearch(history, words);
        this.listener = listener;
    }

    @Override
    public void accept(float[] samples, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, samples.length);
        for (int done = 0; done < length; done += MAX_BLOCK) {
            history.append(samples, offset + done, Math.min(MAX_BLOCK, length - done));
            run();
        }
    }

    @Override
    public void gap(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("a gap cannot be " + length + " samples long");
        }
        int left = length;
        // Silence is heard like any other sound until nothing else is within reach.
        while (left > 0 && (isReading() || length - left < 2 * History.DEPTH)) {
            int count = Math.min(MAX_BLOCK, left);
            history.appendSilence(count);
            run();
            left -= count;
        }
        if (left > 0) {
            history.skip(left);
            searchFrom(history.end() - LOOKAHEAD);
        }
    }

    /** Follows the stream with a second of silence, in which a listener is expected to give up. */
    @Override
    public void finish() {
        gap(Gate.REACH);
        if (isReading()) {
            gap(Sampling.RATE);
        }
    }

    /** Returns whether it is following a sync word, rather than looking for one. */
    public boolean isReading() {
        return edges.length > 0;
    }

    private void run() {
        long limit = history.end() - LOOKAHEAD;
        boolean more = true;
        while (more) {
            more = isReading() ? read(limit) : look();
        }
    }

    private boolean look() {
        long next = (stretch + 1) * Gate.STRETCH;
        if (stretch * Gate.STRETCH + Gate.REACH > history.end()) {
            return false;
        }
        if (!gate.isOpen(stretch)) {
            searchFrom(next);
            return true;
        }
        Optional<SyncWord> word = search.advance(next);
        stretch += word.isEmpty() ? 1 : 0;
        word.flatMap(seen -> demodulator.lock(seen, search.time())).ifPresent(sync -> {
            syncEnd = Math.max(sync.end(), (long) search.time());
            obey(listener.synchronised(sync));
        });
        return true;
    }

    private void searchFrom(long time) {
        search.restart(time);
        stretch = time / Gate.STRETCH;
    }

    private boolean read(long limit) {
        while (filled < edges.length && demodulator.time() < limit) {
            demodulator.advance();
            edges[filled++] = demodulator.edge();
        }
        if (filled < edges.length) {
            return false;
        }
        obey(listener.heard(new SoftBits(edges, readFrom, Math.round(demodulator.time()))));
        return true;
    }

    private void obey(FfskListener.Next next) {
        long now = Math.round(demodulator.time());
        if (next instanceof FfskListener.Read read) {
            edges = new float[read.bits() + 1];
            edges[0] = demodulator.edge();
            filled = 1;
            readFrom = now;
        } else if (next instanceof FfskListener.Search resume) {
            edges = new float[0];
            long earliest = Math.max(now - MAX_REWIND, syncEnd + Ffsk.samples(1));
            searchFrom(Math.max(earliest, Math.min(now, resume.from())));
        }
    }
}
