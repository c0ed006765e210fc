package org.tipring.videotex.x25;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.core.Bytes;

/** The numbering and flow control of a call's data packets, in both directions (X.25 4.4.1). */
final class Window {
    /** Ours. A far end that lets this many packets or octets wait is not reading. */
    private static final int MAX_PACKETS = 1 << 14;

    private static final int MAX_OCTETS = 1 << 20;

    private record Piece(boolean qualified, boolean more, Bytes data) {}

    private final UserFacilities.Flow outward;
    private final UserFacilities.Flow inward;
    private final Deque<Piece> queue = new ArrayDeque<>();
    private int queuedOctets;
    private int nextToSend;
    private int oldestUnacknowledged;
    private int nextExpected;
    private int lastAcknowledged;
    private boolean farEndBusy;
    private boolean busy;
    private boolean saidBusy;

    Window(UserFacilities.Flow outward, UserFacilities.Flow inward) {
        this.outward = outward;
        this.inward = inward;
    }

    int packetSize() {
        return outward.packetSize();
    }

    /** Queues a complete packet sequence, and tells whether there was room. */
    boolean offer(boolean qualified, Bytes data) {
        if (queue.size() + data.length() / packetSize() >= MAX_PACKETS || queuedOctets + data.length() > MAX_OCTETS) {
            return false;
        }
        for (int at = 0; at < data.length(); at += packetSize()) {
            int end = Math.min(at + packetSize(), data.length());
            queue.add(new Piece(qualified, end < data.length(), data.slice(at, end)));
        }
        queuedOctets += data.length();
        return true;
    }

    /** Counts a data packet, or returns what is wrong with it. */
    Optional<Reason> accept(Packet.Data packet) {
        if (packet.data().length() > inward.packetSize()) {
            return Optional.of(Reason.TOO_LONG);
        }
        if (packet.sent() != nextExpected || distance(lastAcknowledged, packet.sent()) >= inward.window()) {
            return Optional.of(Reason.INVALID_SEND_NUMBER);
        }
        nextExpected = (nextExpected + 1) % Packets.MODULUS;
        return acknowledge(packet.expected());
    }

    Optional<Reason> accept(Packet.Receive packet) {
        farEndBusy = !packet.ready();
        return acknowledge(packet.expected());
    }

    void hold(boolean hold) {
        busy = hold;
    }

    /** Sends what the window allows, and an acknowledgement if none went with it. */
    void transmit(Consumer<Packet> output) {
        int acknowledged = busy ? lastAcknowledged : nextExpected;
        while (!queue.isEmpty() && !farEndBusy && distance(oldestUnacknowledged, nextToSend) < outward.window()) {
            Piece piece = queue.remove();
            queuedOctets -= piece.data().length();
            output.accept(new Packet.Data(piece.qualified(), piece.more(), nextToSend, acknowledged, piece.data()));
            nextToSend = (nextToSend + 1) % Packets.MODULUS;
            lastAcknowledged = acknowledged;
        }
        if (acknowledged != lastAcknowledged || busy != saidBusy) {
            output.accept(new Packet.Receive(!busy, acknowledged));
            lastAcknowledged = acknowledged;
            saidBusy = busy;
        }
    }

    boolean isAllSent() {
        return queue.isEmpty();
    }

    boolean isAllAcknowledged() {
        return queue.isEmpty() && oldestUnacknowledged == nextToSend;
    }

    /** Returns the window after a reset (ETS 300 223 11.10.2.2). */
    Window afresh() {
        Window fresh = new Window(outward, inward);
        fresh.busy = busy;
        return fresh;
    }

    private Optional<Reason> acknowledge(int expected) {
        if (distance(oldestUnacknowledged, expected) > distance(oldestUnacknowledged, nextToSend)) {
            return Optional.of(Reason.INVALID_RECEIVE_NUMBER);
        }
        oldestUnacknowledged = expected;
        return Optional.empty();
    }

    private static int distance(int from, int to) {
        return Math.floorMod(to - from, Packets.MODULUS);
    }
}
