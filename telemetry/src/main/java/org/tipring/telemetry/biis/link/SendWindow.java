package org.tipring.telemetry.biis.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.Packet;

/** V(S) and V(A): our packets from the oldest that is unacknowledged, and what is to be sent of each (clause 11.2.2). */
final class SendWindow {
    static final int MAX_QUEUED = 256;

    private static final int MODULUS = 8;

    private static final class Entry {
        final Packet packet;
        final Frame whole;

        /** What is to be sent: the whole frame, some of its blocks, or nothing. */
        Optional<Frame> due;

        int fewestWanted = Integer.MAX_VALUE;

        Entry(Packet packet, Frame whole) {
            this.packet = packet;
            this.whole = whole;
            due = Optional.of(whole);
        }
    }

    private final LinkParameters parameters;
    private final List<Entry> entries = new ArrayList<>();

    /** V(A). */
    private int oldest;

    /** How many entries have been sent, which is V(S) - V(A). */
    private int outstanding;

    SendWindow(LinkParameters parameters) {
        this.parameters = parameters;
    }

    int size() {
        return entries.size();
    }

    /** Returns V(S). */
    int nextNumber() {
        return (oldest + outstanding) % MODULUS;
    }

    void add(Packet packet) {
        entries.add(new Entry(packet, parameters.frame(packet)));
    }

    /** Starts again from 0, and gives back all that was waiting. */
    List<Packet> clear() {
        List<Packet> packets = entries.stream().map(entry -> entry.packet).toList();
        entries.clear();
        oldest = 0;
        outstanding = 0;
        return packets;
    }

    /** The test of figure H.1. */
    boolean isValid(int receiveNumber) {
        return ahead(receiveNumber) <= outstanding;
    }

    /** Takes a valid N(R), and returns the packets that it acknowledges. */
    List<Packet> acknowledge(int receiveNumber) {
        List<Entry> done = entries.subList(0, ahead(receiveNumber));
        List<Packet> packets = done.stream().map(entry -> entry.packet).toList();
        outstanding -= done.size();
        oldest = receiveNumber;
        done.clear();
        return packets;
    }

    /** Takes an SREJ, and returns whether it wants less of its frame than any before it. */
    boolean rejectBlocks(Frame selective) {
        int index = ahead(selective.get(ControlField.RECEIVE_NUMBER));
        if (index >= outstanding) {
            return false;
        }
        Entry entry = entries.get(index);
        List<Integer> wanted = selective.wanted().stream()
                .filter(block -> block < entry.whole.blocks().size())
                .toList();
        entry.due = Optional.of(wanted.isEmpty() ? entry.whole : entry.whole.only(wanted));
        boolean fewer = wanted.size() < entry.fewestWanted;
        entry.fewestWanted = Math.min(entry.fewestWanted, wanted.size());
        return fewer;
    }

    /** Takes the IMAP of a REJ, once its N(R) has been acknowledged. */
    void rejectFrames(int map) {
        for (int index = 0; index < outstanding; index++) {
            if ((map & (0x80 >> index)) != 0) {
                entries.get(index).due = Optional.of(entries.get(index).whole);
            }
        }
    }

    /** Takes the answer to a poll, which shows the oldest frame to be missing, or else all of them (clause 11.2.3). */
    void checkpoint(boolean all) {
        for (Entry entry : entries.subList(0, all ? outstanding : Math.min(1, outstanding))) {
            entry.due = entry.due.or(() -> Optional.of(entry.whole));
        }
    }

    /** Returns the repeats and then the new frames, numbered, for as long as they fit. They then count as sent. */
    List<Frame> take(Predicate<Frame> fits) {
        List<Frame> frames = new ArrayList<>();
        for (int index = 0; index < Math.min(parameters.k(), entries.size()); index++) {
            Entry entry = entries.get(index);
            if (entry.due.isPresent()) {
                if (!fits.test(entry.due.get())) {
                    break;
                }
                frames.add(entry.due.get().with(ControlField.SEND_NUMBER, (oldest + index) % MODULUS));
                entry.due = Optional.empty();
                outstanding = Math.max(outstanding, index + 1);
            }
        }
        return frames;
    }

    /** Returns whether anything within the window is waiting to be sent. */
    boolean hasDue() {
        return entries.stream().limit(parameters.k()).anyMatch(entry -> entry.due.isPresent());
    }

    private int ahead(int number) {
        return Math.floorMod(number - oldest, MODULUS);
    }
}
