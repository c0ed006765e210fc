package org.tipring.callerid.profile;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a clause allows.
 *
 * @param ranges the value must be in one of them
 * @param nominal what our sender uses
 */
public record Limit(List<Range> ranges, double nominal, String clause) {
    /** From {@code min} to {@code max}, both included; either may be infinite. */
    public record Range(double min, double max) {
        @Override
        public String toString() {
            if (min == max) {
                return figure(min);
            }
            return Double.isInfinite(max) ? "at least " + figure(min) : figure(min) + " to " + figure(max);
        }

        private static String figure(double value) {
            return BigDecimal.valueOf(Math.round(value * 10), 1)
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }

    public Limit {
        ranges = List.copyOf(ranges);
    }

    static Limit between(double min, double max, String clause) {
        return new Limit(List.of(new Range(min, max)), (min + max) / 2, clause);
    }

    static Limit around(double nominal, double tolerance, String clause) {
        return between(nominal - tolerance, nominal + tolerance, clause);
    }

    static Limit perCent(double nominal, double tolerance, String clause) {
        return around(nominal, nominal * tolerance / 100, clause);
    }

    static Limit atLeast(double min, double nominal, String clause) {
        return between(min, Double.POSITIVE_INFINITY, clause).sending(nominal);
    }

    Limit sending(double value) {
        return new Limit(ranges, value, clause);
    }

    Limit or(double min, double max) {
        return new Limit(
                Stream.concat(ranges.stream(), Stream.of(new Range(min, max))).toList(), nominal, clause);
    }

    public boolean allows(double value, double uncertainty) {
        return ranges.stream()
                .anyMatch(range -> value >= range.min() - uncertainty && value <= range.max() + uncertainty);
    }

    public double max() {
        return ranges.stream().mapToDouble(Range::max).max().orElseThrow();
    }

    /** Returns a form such as "155 to 205 or 55 to 105 bits". */
    public String describe(Unit unit) {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(" or ", "", " " + unit.symbol()));
    }
}
