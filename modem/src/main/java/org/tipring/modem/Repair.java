package org.tipring.modem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.tipring.core.Bytes;

/**
 * Chooses the reading of a frame that can be trusted, using the receiver's doubts.
 *
 * <p>An 8-bit checksum passes two wrong bytes far more often than once in 256, because FSK errors change a byte by a
 * power of two and so often cancel. Searching until it fits would invent messages. So readings are tried likeliest
 * first, and one that passes is accepted only if it was likely in itself and no rival passes that is nearly as likely.
 */
public final class Repair {
    /** A reading less likely than what was heard by more than this is never accepted. In nats, as are all margins. */
    private static final double MAX_MARGIN = 7;

    /** How far behind the accepted reading all valid rivals together must be. */
    private static final double LEAD = 5.5;

    /** Bounds the search. A frame with so many near readings is too noisy to trust. */
    private static final int MAX_READINGS = 3000;

    private Repair() {}

    /**
     * A frame that passed.
     *
     * @param repairedOffsets the bytes that differ from what was first heard
     */
    public record Reading(Bytes bytes, List<Integer> repairedOffsets) {
        public Reading {
            repairedOffsets = List.copyOf(repairedOffsets);
        }

        public boolean isRepaired() {
            return !repairedOffsets.isEmpty();
        }
    }

    private record Change(int offset, int word, double margin) {}

    /** A set of changes, as rising indexes into the list of all changes. */
    private record Trial(List<Integer> changes, double margin) {}

    /**
     * Returns the one trustworthy reading of {@code characters}, which have words of at most eight bits.
     *
     * @param valid whether bytes pass the frame's own checks, such as length and checksum
     * @param plausible whether valid bytes also look like what senders send. A repair must; a frame heard clearly
     *     need not, since real senders break the rules
     */
    public static Optional<Reading> read(
            List<FskCharacter> characters, Predicate<Bytes> valid, Predicate<Bytes> plausible) {
        Bytes heard = Bytes.of(characters.stream().mapToInt(FskCharacter::word).toArray());
        List<Change> changes = changes(characters);
        PriorityQueue<Trial> trials = new PriorityQueue<>(Comparator.comparingDouble(Trial::margin));
        trials.add(new Trial(List.of(), 0));

        Bytes best = null;
        double bestMargin = 0;
        double rivalOdds = 0;
        for (int tried = 0; !trials.isEmpty(); tried++) {
            Trial trial = trials.remove();
            if (trial.margin() > (best == null ? MAX_MARGIN : bestMargin + LEAD + 1)) {
                break;
            }
            if (tried == MAX_READINGS) {
                return Optional.empty();
            }
            addSuccessors(trial, changes, trials);
            Bytes bytes = apply(trial, changes, heard).filter(valid).orElse(null);
            if (bytes == null) {
                continue;
            }
            if (best != null) {
                rivalOdds += plausible.test(bytes) || !plausible.test(best) ? Math.exp(bestMargin - trial.margin()) : 0;
            } else if (plausible.test(bytes) || (tried == 0 && isClear(changes))) {
                best = bytes;
                bestMargin = trial.margin();
            }
        }
        return best == null || rivalOdds > Math.exp(-LEAD) ? Optional.empty() : Optional.of(reading(heard, best));
    }

    private static boolean isClear(List<Change> changes) {
        return changes.stream()
                        .mapToDouble(change -> Math.exp(-change.margin()))
                        .sum()
                < 0.01;
    }

    private static List<Change> changes(List<FskCharacter> characters) {
        List<Change> changes = new ArrayList<>();
        for (int offset = 0; offset < characters.size(); offset++) {
            for (FskCharacter.Alternative alternative : characters.get(offset).alternatives()) {
                changes.add(new Change(offset, alternative.word(), alternative.margin()));
            }
        }
        changes.sort(Comparator.comparingDouble(Change::margin));
        return changes;
    }

    /** Reaches every set once, in order of margin: add the next change, or swap the last one for the next. */
    private static void addSuccessors(Trial trial, List<Change> changes, PriorityQueue<Trial> trials) {
        int size = trial.changes().size();
        int next = size == 0 ? 0 : trial.changes().get(size - 1) + 1;
        if (next == changes.size()) {
            return;
        }
        double margin = trial.margin() + changes.get(next).margin();
        trials.add(new Trial(appended(trial.changes(), next), margin));
        if (size > 0) {
            List<Integer> swapped = appended(trial.changes().subList(0, size - 1), next);
            trials.add(new Trial(swapped, margin - changes.get(next - 1).margin()));
        }
    }

    private static List<Integer> appended(List<Integer> list, int last) {
        List<Integer> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }

    /** Returns nothing if two of the changes are to the same byte. */
    private static Optional<Bytes> apply(Trial trial, List<Change> changes, Bytes heard) {
        byte[] octets = heard.toArray();
        for (int index : trial.changes()) {
            Change change = changes.get(index);
            if ((octets[change.offset()] & 0xFF) != heard.get(change.offset())) {
                return Optional.empty();
            }
            octets[change.offset()] = (byte) change.word();
        }
        return Optional.of(Bytes.copyOf(octets));
    }

    private static Reading reading(Bytes heard, Bytes accepted) {
        List<Integer> repaired = new ArrayList<>();
        for (int offset = 0; offset < heard.length(); offset++) {
            if (heard.get(offset) != accepted.get(offset)) {
                repaired.add(offset);
            }
        }
        return new Reading(accepted, repaired);
    }
}
