package org.tipring.formats.capture;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tipring.core.Bytes;

/** Puts the segments of each direction of each TCP connection in order, without repeats. */
final class TcpStreams {
    private static final int MAX_STREAMS = 4096;
    /** Across all streams. When more than this waits for a segment, that segment was not captured. */
    private static final int MAX_WAITING = 1024;

    private record Key(Datagram.Endpoint source, Datagram.Endpoint destination) {}

    private static final class Ordered {
        final TreeMap<Long, Segment> waiting = new TreeMap<>();
        final CaptureListener.SegmentListener listener;
        long next;

        Ordered(CaptureListener.SegmentListener listener, long next) {
            this.listener = listener;
            this.next = next;
        }
    }

    private record Segment(Bytes data, Duration time) {}

    private final Map<Key, Ordered> streams = new LinkedHashMap<>(16, 0.75f, true);
    private final CaptureListener listener;
    private int waiting;

    TcpStreams(CaptureListener listener) {
        this.listener = listener;
    }

    void accept(Datagram segment, Duration time) {
        if (segment.payload().isEmpty()) {
            return;
        }
        Ordered stream = streams.computeIfAbsent(
                new Key(segment.source(), segment.destination()),
                key -> new Ordered(
                        listener.openTcp(
                                key.source().toString(), key.destination().toString()),
                        segment.sequence()));
        int ahead = segment.sequence() - (int) stream.next;
        // So far off, it is a new connection between the same ports.
        if (Math.abs((long) ahead) > 1 << 24) {
            release(stream, true);
            stream.next = segment.sequence();
            ahead = 0;
        }
        Segment fresh = new Segment(segment.payload(), time);
        waiting += stream.waiting.containsKey(stream.next + ahead) ? 0 : 1;
        stream.waiting.merge(
                stream.next + ahead,
                fresh,
                (one, other) -> one.data().length() >= other.data().length() ? one : other);
        release(stream, waiting > MAX_WAITING);
        if (streams.size() > MAX_STREAMS) {
            end(Objects.requireNonNull(
                    streams.remove(streams.keySet().iterator().next())));
        }
    }

    /** Ends every stream, and tells whether any was understood. */
    boolean finish() {
        streams.values().forEach(this::end);
        return streams.values().stream().anyMatch(stream -> stream.listener.isUnderstood());
    }

    private void end(Ordered stream) {
        release(stream, true);
        stream.listener.interrupt();
    }

    private void release(Ordered stream, boolean skipHoles) {
        while (!stream.waiting.isEmpty() && (skipHoles || stream.waiting.firstKey() <= stream.next)) {
            Map.Entry<Long, Segment> first = stream.waiting.pollFirstEntry();
            waiting--;
            if (first.getKey() > stream.next) {
                stream.listener.interrupt();
                stream.next = first.getKey();
            }
            Bytes data = first.getValue().data();
            int seen = (int) (stream.next - first.getKey());
            if (seen < data.length()) {
                stream.listener.accept(
                        data.slice(seen, data.length()), first.getValue().time());
                stream.next += data.length() - seen;
            }
        }
    }
}
