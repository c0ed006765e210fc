package org.tipring.callerid.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;

/**
 * What a call cost (EN 300 659-3 clauses 5.4.18 and 5.4.19).
 *
 * @param currency three letters of ISO 4217, or dashes
 * @param flags the constants of this class, or-ed together
 * @param figures ten characters: a cost, or five of units and five of price. Dashes stand for a missing figure
 */
public record Charge(String currency, int flags, String figures) implements ParameterValue {
    public static final int FREE = 0x01;
    public static final int SUBTOTAL = 0x02;
    public static final int CARD = 0x04;
    public static final int NOT_AVAILABLE = 0x08;
    public static final int UNITS = 0x10;
    public static final int ACCUMULATED = 0x20;
    public static final int EXTRA = 0x40;

    public static final String NO_CURRENCY = "---";

    private static final List<String> FLAG_LABELS = List.of(
            "free of charge", "subtotal", "charged to a card", "not available", "", "accumulated", "extra charge");
    private static final Pattern FIGURE = Pattern.compile("\\d+,?\\d*|,\\d+|-+");

    public Charge {
        if (!fits(currency, flags, figures)) {
            throw new IllegalArgumentException(
                    "a charge needs a currency of three capitals and figures of ten characters, not " + currency
                            + " and " + figures);
        }
    }

    public static Charge ofCost(String currency, BigDecimal cost) {
        return new Charge(currency, 0, padded(cost, 10));
    }

    public static Charge ofUnits(int units) {
        return new Charge(NO_CURRENCY, UNITS, padded(BigDecimal.valueOf(units), 5) + "-----");
    }

    public static Charge ofUnits(int units, String currency, BigDecimal price) {
        return new Charge(currency, UNITS, padded(BigDecimal.valueOf(units), 5) + padded(price, 5));
    }

    static Optional<Charge> read(String text) {
        return text.length() == 14 && fits(text.substring(0, 3), text.charAt(3), text.substring(4))
                ? Optional.of(new Charge(text.substring(0, 3), text.charAt(3), text.substring(4)))
                : Optional.empty();
    }

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    public Optional<BigDecimal> cost() {
        return has(UNITS) ? Optional.empty() : figure(figures);
    }

    public Optional<BigDecimal> units() {
        return has(UNITS) ? figure(figures.substring(0, 5)) : Optional.empty();
    }

    public Optional<BigDecimal> pricePerUnit() {
        return has(UNITS) ? figure(figures.substring(5)) : Optional.empty();
    }

    @Override
    public Bytes encode() {
        return Bytes.ofLatin1(currency + (char) flags + figures);
    }

    @Override
    public String describe() {
        String money = currency.equals(NO_CURRENCY) ? "" : " " + currency;
        List<String> parts = new ArrayList<>();
        cost().ifPresent(cost -> parts.add(cost.toPlainString() + money));
        String each = pricePerUnit()
                .map(price -> " at " + price.toPlainString() + money)
                .orElse("");
        units().ifPresent(units -> parts.add(units.toPlainString() + " units" + each));
        for (int bit = 0; bit < FLAG_LABELS.size(); bit++) {
            if (has(1 << bit) && !FLAG_LABELS.get(bit).isEmpty()) {
                parts.add(FLAG_LABELS.get(bit));
            }
        }
        return String.join(", ", parts);
    }

    private static boolean fits(String currency, int flags, String figures) {
        if (!currency.matches("[A-Z]{3}|---") || flags >>> 8 != 0 || figures.length() != 10) {
            return false;
        }
        List<String> parts =
                (flags & UNITS) == 0 ? List.of(figures) : List.of(figures.substring(0, 5), figures.substring(5));
        return parts.stream().allMatch(FIGURE.asMatchPredicate());
    }

    private static Optional<BigDecimal> figure(String text) {
        return text.startsWith("-") ? Optional.empty() : Optional.of(new BigDecimal(text.replace(',', '.')));
    }

    private static String padded(BigDecimal figure, int width) {
        String text = figure.toPlainString().replace('.', ',');
        if (figure.signum() < 0 || text.length() > width) {
            throw new IllegalArgumentException(figure + " is negative or longer than " + width + " characters");
        }
        return "0".repeat(width - text.length()) + text;
    }
}
