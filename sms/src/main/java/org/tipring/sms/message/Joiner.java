package org.tipring.sms.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tipring.sms.Address;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.tpdu.Deliver;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.UserData;

/**
 * Joins the parts of long messages, in any order and with repeats. Use one for each telephone: a TPDU names only the
 * other party.
 */
public final class Joiner {
    private record Key(String kind, Optional<Address> party, int reference, int total) {}

    private static final class Parts {
        final NavigableMap<Integer, Tpdu> byIndex = new TreeMap<>();
        boolean delivered;
    }

    private final Map<Key, Parts> messages = new LinkedHashMap<>();
    private final int maxParts;
    private int held;

    /** Makes a joiner that holds at most so many parts, and beyond that gives up on its oldest message. */
    public Joiner(int maxParts) {
        if (maxParts < Packer.MAX_SEGMENTS) {
            throw new IllegalArgumentException("a joiner must hold at least " + Packer.MAX_SEGMENTS + " parts");
        }
        this.maxParts = maxParts;
    }

    /** Takes a TPDU, and returns any message that it completes or displaces. Only a SUBMIT or a DELIVER is a message. */
    public List<Joined> add(Tpdu tpdu) {
        if (!(tpdu instanceof Submit || tpdu instanceof Deliver)) {
            return List.of();
        }
        Concatenation part = data(tpdu)
                .find(Concatenation.class)
                .filter(Concatenation::isValid)
                .orElse(null);
        if (part == null || part.total() == 1) {
            return List.of(join(new TreeMap<>(Map.of(1, tpdu)), 1));
        }
        Key key = new Key(tpdu.kind(), tpdu.party(), part.reference(), part.total());
        Tpdu earlier = messages.containsKey(key) ? messages.get(key).byIndex.get(part.index()) : null;
        if (earlier != null && data(earlier).equals(data(tpdu))) {
            return List.of();
        }
        List<Joined> done = new ArrayList<>();
        if (earlier != null) {
            // The reference has come round again for another message.
            giveUp(key, done);
        }
        Parts parts = messages.computeIfAbsent(key, unused -> new Parts());
        parts.byIndex.put(part.index(), tpdu);
        held++;
        if (parts.byIndex.size() == part.total()) {
            // It is kept while there is room, so that a late repeat is known for one.
            parts.delivered = true;
            done.add(join(parts.byIndex, part.total()));
        }
        while (held > maxParts) {
            giveUp(
                    messages.keySet().stream()
                            .min(Comparator.comparing(other -> !isDelivered(other)))
                            .orElseThrow(),
                    done);
        }
        return done;
    }

    /** Returns what some segments say together. There must be at least one. */
    public static Content contentOf(List<UserData> segments) {
        return Assembler.assemble(segments.stream().map(Optional::of).toList());
    }

    /** Gives up on all that is incomplete, and returns what there is of it. */
    public List<Joined> flush() {
        List<Joined> done = new ArrayList<>();
        List.copyOf(messages.keySet()).forEach(key -> giveUp(key, done));
        return done;
    }

    private boolean isDelivered(Key key) {
        return Objects.requireNonNull(messages.get(key)).delivered;
    }

    private void giveUp(Key key, List<Joined> done) {
        Parts parts = Objects.requireNonNull(messages.remove(key));
        held -= parts.byIndex.size();
        if (!parts.delivered) {
            done.add(join(parts.byIndex, key.total()));
        }
    }

    private static Joined join(NavigableMap<Integer, Tpdu> parts, int total) {
        Content content = Assembler.assemble(IntStream.rangeClosed(1, total)
                .mapToObj(index -> Optional.ofNullable(parts.get(index)).map(Joiner::data))
                .toList());
        List<Integer> missing = IntStream.rangeClosed(1, total)
                .filter(index -> !parts.containsKey(index))
                .boxed()
                .toList();
        return new Joined(TpduMessages.message(parts.firstEntry().getValue(), content), total, missing);
    }

    private static UserData data(Tpdu tpdu) {
        return tpdu.userData().orElseThrow();
    }
}
