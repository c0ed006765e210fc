package org.tipring.exchange.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Things that are chosen by a telephone number. In a pattern, X stands for any one digit and a final * for any ending.
 *
 * @param <T> what is chosen
 */
public final class NumberPlan<T> {
    private static final int LONGEST = 64;

    /** Most fixed digits first, then those of a fixed length, and then in the order in which they were added. */
    private static final Comparator<Entry<?>> BEST_FIRST = Comparator.<Entry<?>>comparingInt(entry -> -entry.fixed())
            .thenComparing(entry -> entry.pattern().endsWith("*"))
            .thenComparingInt(Entry::position);

    private record Entry<T>(String pattern, Pattern regex, int fixed, int position, T value) {}

    private final Map<String, T> exact = new LinkedHashMap<>();

    /** By what stands before their first X or *, so that a number is tried against few of them. */
    private final Map<String, List<Entry<T>>> patterns = new HashMap<>();

    private int longestStart;
    private int added;

    public NumberPlan() {}

    /** Adds a number or a pattern, and returns this. */
    public NumberPlan<T> add(String pattern, T value) {
        if (!pattern.matches("[\\w+*#.-]{1," + LONGEST + "}")) {
            throw new IllegalArgumentException(
                    "a number is digits, with X for any one digit and a final * for any ending");
        }
        boolean open = pattern.endsWith("*");
        String stem = open ? pattern.substring(0, pattern.length() - 1) : pattern;
        if (!open && !stem.contains("X")) {
            exact.put(pattern, value);
            return this;
        }
        Pattern regex = Pattern.compile(Pattern.quote(stem).replace("X", "\\E\\d\\Q") + (open ? ".*" : ""));
        String start = stem.replaceFirst("X.*", "");
        longestStart = Math.max(longestStart, start.length());
        patterns.computeIfAbsent(start, first -> new ArrayList<>())
                .add(new Entry<>(pattern, regex, stem.replace("X", "").length(), added++, value));
        return this;
    }

    /** Returns what is listed under just this number. */
    public Optional<T> exactly(String number) {
        return Optional.ofNullable(exact.get(number));
    }

    /** Returns that, or else what has the matching pattern with the most fixed digits. */
    public Optional<T> find(String number) {
        return exactly(number).or(() -> bestPattern(number).map(Entry::value));
    }

    private Optional<Entry<T>> bestPattern(String number) {
        List<Entry<T>> matching = new ArrayList<>();
        for (int length = 0; length <= Math.min(longestStart, number.length()); length++) {
            for (Entry<T> entry : patterns.getOrDefault(number.substring(0, length), List.of())) {
                if (entry.regex().matcher(number).matches()) {
                    matching.add(entry);
                }
            }
        }
        return matching.stream().min(BEST_FIRST);
    }

    /** Returns everything by its number or pattern. */
    public Map<String, T> entries() {
        Map<String, T> all = new LinkedHashMap<>(exact);
        patterns.values().stream()
                .flatMap(List::stream)
                .sorted(BEST_FIRST)
                .forEach(entry -> all.put(entry.pattern(), entry.value()));
        return all;
    }
}
