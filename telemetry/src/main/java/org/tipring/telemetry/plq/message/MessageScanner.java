package org.tipring.telemetry.plq.message;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Fault;
import org.tipring.telemetry.plq.SerialFormat;

/**
 * Finds messages for someone who only listens. Unlike a {@link MessageReader} it needs no silence after damage: it
 * tries again from each next byte. Data can look like an address block, so it then believes only senders that it knows.
 */
public final class MessageScanner {
    /** Damage is reported in pieces of at most this many bytes. */
    private static final int MAX_DAMAGE = 1024;

    private final MessageReader reader;
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final Deque<Integer> tried = new ArrayDeque<>();
    private ByteWriter damage = new ByteWriter();
    private @Nullable Fault fault;
    private @Nullable Envelope last;

    public MessageScanner(SerialFormat format) {
        reader = new MessageReader(format);
    }

    /** Returns what these bytes complete. Every byte is in one result, in order. */
    public List<MessageReader.Result> read(Bytes bytes) {
        List<MessageReader.Result> results = new ArrayList<>();
        bytes.stream().forEach(octet -> {
            waiting.add(octet);
            scan(results);
        });
        return results;
    }

    /** Returns what is left when there is no more. */
    public List<MessageReader.Result> finish() {
        List<MessageReader.Result> results = new ArrayList<>();
        while (!tried.isEmpty()) {
            slip(reader.pause().orElseThrow().fault(), results);
            scan(results);
        }
        flush(results);
        return results;
    }

    private void scan(List<MessageReader.Result> results) {
        while (!waiting.isEmpty()) {
            int octet = waiting.remove();
            tried.add(octet);
            for (MessageReader.Result result : reader.read(Bytes.of(octet))) {
                if (result instanceof MessageReader.Broken broken) {
                    slip(broken.fault(), results);
                } else if (fault != null && isStranger(((MessageReader.Intact) result).envelope())) {
                    slip(fault, results);
                } else {
                    flush(results);
                    results.add(result);
                    last = ((MessageReader.Intact) result).envelope();
                    tried.clear();
                }
            }
        }
    }

    private boolean isStranger(Envelope envelope) {
        return last != null
                && Collections.disjoint(List.of(last.from(), last.to()), List.of(envelope.from(), envelope.to()));
    }

    private void slip(Fault why, List<MessageReader.Result> results) {
        fault = fault == null ? why : fault;
        damage.u8(tried.remove());
        while (!tried.isEmpty()) {
            waiting.addFirst(tried.removeLast());
        }
        reader.pause();
        if (damage.length() == MAX_DAMAGE) {
            flush(results);
        }
    }

    private void flush(List<MessageReader.Result> results) {
        if (fault != null) {
            results.add(new MessageReader.Broken(fault, Optional.empty(), damage.toBytes()));
        }
        fault = null;
        damage = new ByteWriter();
    }
}
