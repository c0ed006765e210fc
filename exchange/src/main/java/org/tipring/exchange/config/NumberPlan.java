package org.tipring.exchange.config;

import java.util.ArrayList;
import java.util.Comparator;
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
    private record Entry<T>(String pattern, Pattern regex, T value) {}

    private final Map<String, T> exact = new LinkedHashMap<>();
    private final List<Entry<T>> patterns = new ArrayList<>();

    public NumberPlan() {}

    /** Adds a number or a pattern, and returns this. */
    public NumberPlan<T> add(String pattern, T value) {
        if (!pattern.matches("[\\w+*#.-]{1,64}")) {
            throw new IllegalArgumentException(
                    "a number is digits, with X for any one digit and a final * for any ending");
        }
        boolean open = pattern.endsWith("*");
        String stem = open ? pattern.substring(0, pattern.length() - 1) : pattern;
        if (!open && !stem.contains("X")) {
            exact.put(pattern, value);
            return this;
        }
        patterns.add(new Entry<>(
                pattern, Pattern.compile(Pattern.quote(stem).replace("X", "\\E\\d\\Q") + (open ? ".*" : "")), value));
        patterns.sort(Comparator.<Entry<T>>comparingInt(
                        entry -> -entry.pattern().replaceAll("X|\\*$", "").length())
                .thenComparing(entry -> entry.pattern().endsWith("*")));
        return this;
    }

    /** Returns what is listed under just this number. */
    public Optional<T> exactly(String number) {
        return Optional.ofNullable(exact.get(number));
    }

    /** Returns that, or else what has the matching pattern with the most fixed digits. */
    public Optional<T> find(String number) {
        return exactly(number)
                .or(() -> patterns.stream()
                        .filter(entry -> entry.regex().matcher(number).matches())
                        .findFirst()
                        .map(Entry::value));
    }

    /** Returns everything by its number or pattern. */
    public Map<String, T> entries() {
        Map<String, T> all = new LinkedHashMap<>(exact);
        patterns.forEach(entry -> all.put(entry.pattern(), entry.value()));
        return all;
    }
}
