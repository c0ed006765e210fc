package org.tipring.telemetry.biis.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.Packet;

/** An I or UI frame that is put together from the good blocks of several copies. */
final class Assembly {
    private final Codeword control;
    private final List<Codeword> blocks;
    private final NavigableSet<Integer> missing = new TreeSet<>();

    /** Starts with no block of a frame. */
    Assembly(Frame first) {
        control = first.control();
        blocks = new ArrayList<>(first.blocks());
        IntStream.range(0, blocks.size()).forEach(missing::add);
    }

    /**
     * Takes a whole copy, or one of only the missing blocks; their lengths tell them apart (clause 11.2.2.1).
     *
     * @param damaged the bad blocks of the message's body, in which the control block is 0
     */
    void add(Frame copy, Set<Integer> damaged) {
        boolean whole = copy.blocks().size() == blocks.size();
        List<Integer> wanted = List.copyOf(missing);
        if (!whole && copy.blocks().size() != wanted.size()) {
            return;
        }
        for (int index = 0; index < copy.blocks().size(); index++) {
            int place = whole ? index : wanted.get(index);
            if (!damaged.contains(index + 1) && missing.remove(place)) {
                blocks.set(place, copy.blocks().get(index));
            }
        }
    }

    Set<Integer> missing() {
        return Collections.unmodifiableSet(missing);
    }

    /** Returns the packet, if no block is missing and it passes its integrity check. */
    Optional<Packet> packet() {
        try {
            return missing.isEmpty() ? Optional.of(Packet.in(new Frame(control, blocks))) : Optional.empty();
        } catch (MalformedException failed) {
            return Optional.empty();
        }
    }
}
