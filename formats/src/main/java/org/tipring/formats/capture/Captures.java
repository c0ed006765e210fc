package org.tipring.formats.capture;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.audio.RtpCodings;
import org.tipring.modem.rtp.RtpPacket;

/** Recognises captures and finds the RTP streams and TCP connections in them. */
public final class Captures {
    /** Other traffic can pass for one RTP packet, but not for this many with the same source and close numbers. */
    private static final int PROOF_PACKETS = 5;

    private static final int PROOF_SPREAD = 100;
    private static final int MAX_CANDIDATES = 1024;
    private static final int MAX_STREAMS = 256;
    private static final int MAX_WARNINGS = 20;
    private static final Duration TICK = Duration.ofMillis(500);

    private record Flow(Datagram.Endpoint source, Datagram.Endpoint destination, long ssrc) {}

    private final CaptureListener listener;
    private final TcpStreams connections;
    private final PayloadTypes payloadTypes = new PayloadTypes();
    private final Map<Flow, List<Captured>> candidates = new LinkedHashMap<>();
    private final Map<Flow, RtpStream> streams = new LinkedHashMap<>();
    private final Set<String> warnings = new HashSet<>();
    private @Nullable Duration origin;
    private Duration lastTick = Duration.ZERO;
    private boolean anyStream;

    private Captures(CaptureListener listener) {
        this.listener = listener;
        connections = new TcpStreams(listener);
    }

    public static boolean isCapture(Input input) throws IOException {
        Bytes head = input.peek(4);
        int magic = head.length() < 4 ? 0 : ByteBuffer.wrap(head.toArray()).getInt();
        return IntStream.of(PacketReader.PCAP_MICROSECONDS, PacketReader.PCAP_NANOSECONDS, PacketReader.SECTION)
                .anyMatch(known -> magic == known || magic == Integer.reverseBytes(known));
    }

    public static void read(Input input, CaptureListener listener) throws IOException {
        PacketReader reader = new PacketReader(input);
        Captures capture = new Captures(listener);
        long count = 0;
        try {
            for (Optional<Frame> frame = reader.next(); frame.isPresent(); frame = reader.next()) {
                capture.accept(frame.get());
                count++;
            }
        } catch (UnreadableException | EOFException damage) {
            if (count == 0) {
                throw damage;
            }
            listener.warn(
                    damage instanceof UnreadableException known
                            ? known.getMessage()
                            : "its compressed data is cut off");
        }
        capture.streams.values().forEach(RtpStream::finish);
        if (!capture.connections.finish() && !capture.anyStream) {
            listener.warn("none of its " + count + " packets belongs to an RTP stream");
        }
    }

    private void accept(Frame frame) {
        origin = origin == null ? frame.time() : origin;
        Duration now = frame.time().minus(origin);
        if (now.minus(lastTick).abs().compareTo(TICK) > 0) {
            lastTick = now;
            endSilentStreams(now);
        }
        if (!Datagram.isKnownLink(frame.linkType())) {
            warnOnce("packets of link type " + frame.linkType() + " cannot be read");
        }
        Datagram datagram = Datagram.in(frame).orElse(null);
        if (datagram == null) {
            return;
        }
        if (!datagram.udp()) {
            connections.accept(datagram, now);
        }
        Captured packet = datagram.udp()
                ? RtpPacket.parse(datagram.payload())
                        .map(rtp -> new Captured(now, rtp))
                        .orElse(null)
                : null;
        if (packet == null) {
            payloadTypes.learnFrom(datagram.payload());
        } else if (!datagram.whole()) {
            warnOnce("it kept only the start of each packet; capture again with a greater snapshot length");
        } else {
            route(
                    new Flow(
                            datagram.source(),
                            datagram.destination(),
                            packet.rtp().ssrc()),
                    packet);
        }
    }

    private void endSilentStreams(Duration now) {
        for (Iterator<RtpStream> open = streams.values().iterator(); open.hasNext(); ) {
            RtpStream stream = open.next();
            if (stream.idleUntil(now)) {
                stream.finish();
                open.remove();
            }
        }
    }

    private void route(Flow flow, Captured packet) {
        RtpStream stream = streams.get(flow);
        if (stream != null) {
            stream.accept(packet);
            return;
        }
        List<Captured> early = candidates.computeIfAbsent(flow, unused -> new ArrayList<>());
        early.removeIf(other -> other.rtp().sequence() == packet.rtp().sequence()
                || Math.abs((short) (other.rtp().sequence() - packet.rtp().sequence())) > PROOF_SPREAD);
        early.add(packet);
        if (early.size() == PROOF_PACKETS) {
            candidates.remove(flow);
            early.sort(Comparator.comparingInt(
                    other -> (short) (other.rtp().sequence() - packet.rtp().sequence())));
            open(flow, early);
        } else if (candidates.size() > MAX_CANDIDATES) {
            candidates.remove(candidates.keySet().iterator().next());
        }
    }

    private void open(Flow flow, List<Captured> early) {
        if (streams.size() == MAX_STREAMS) {
            warnOnce("it has more than " + MAX_STREAMS
                    + " streams at once; the others are read only when some have ended");
            return;
        }
        Function<Captured, String> codecOf =
                packet -> payloadTypes.nameOf(packet, flow.destination().port());
        Captured first = early.get(0);
        CaptureListener.StreamInfo info = new CaptureListener.StreamInfo(
                flow.source().toString(),
                flow.destination().toString(),
                flow.ssrc(),
                codecOf.apply(first),
                first.time());
        RtpStream stream = new RtpStream(
                first,
                listener.open(info),
                codecOf,
                codec -> warnOnce("audio in " + codec + " cannot be decoded; " + RtpCodings.NAMES + " can"));
        streams.put(flow, stream);
        anyStream = true;
        early.forEach(stream::accept);
    }

    private void warnOnce(String problem) {
        if (warnings.size() < MAX_WARNINGS && warnings.add(problem)) {
            listener.warn(problem);
        }
    }
}
