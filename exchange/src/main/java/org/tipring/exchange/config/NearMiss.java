package org.tipring.exchange.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Guesses what was meant by a misspelt word. */
public final class NearMiss {
    private NearMiss() {}

    /** Returns the nearest candidate, if any is near. */
    public static Optional<String> of(String word, Collection<String> candidates) {
        String wanted = word.toLowerCase(Locale.ROOT).replace('-', '_');
        return candidates.stream()
                .filter(candidate -> distance(wanted, candidate) <= Math.max(1, candidate.length() / 3))
                .min(Comparator.comparingInt(candidate -> distance(wanted, candidate)));
    }

    /** Returns the end of a complaint: the near miss, or else all the candidates. */
    public static String hint(String word, Collection<String> candidates) {
        return of(word, candidates)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(
                        candidates.isEmpty()
                                ? "; there are none"
                                : "; the choices are " + String.join(", ", new TreeSet<>(candidates)));
    }

    /** Counts insertions, deletions, changes and swaps of neighbours. */
    private static int distance(String one, String other) {
        if (Math.abs(one.length() - other.length()) > 8) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int row = 0; row <= one.length(); row++) {
            for (int column = 0; column <= other.length(); column++) {
                if (row == 0 || column == 0) {
                    cost[row][column] = row + column;
                    continue;
                }
                int change = cost[row - 1][column - 1] + (one.charAt(row - 1) == other.charAt(column - 1) ? 0 : 1);
                boolean swapped = row > 1
                        && column > 1
                        && one.charAt(row - 1) == other.charAt(column - 2)
                        && one.charAt(row - 2) == other.charAt(column - 1);
                cost[row][column] = Math.min(
                        swapped ? Math.min(change, cost[row - 2][column - 2] + 1) : change,
                        1 + Math.min(cost[row - 1][column], cost[row][column - 1]));
            }
        }
        return cost[one.length()][other.length()];
    }
}
