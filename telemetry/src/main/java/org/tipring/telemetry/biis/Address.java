package org.tipring.telemetry.biis;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Labels;

/**
 * A radio or a group (ETS 300 230 clause 7.1). Nothing in an address says which.
 *
 * @param region RC, 0 to 63 (annex D)
 * @param common COM, 0 to FFF, which the radios of one fleet share
 * @param unit TX or RX, 0 to FFF
 */
public record Address(int region, int common, int unit) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,2})/(\\p{XDigit}{1,3})/(\\p{XDigit}{1,3})");

    private static final Map<Integer, String> REGIONS =
            Labels.of("others; Vatican; Portugal; Czech Republic or Slovakia;"
                    + " Cyprus; Switzerland; Bulgaria, Hungary or Romania; Greece; Denmark; United Kingdom; Italy; Finland;"
                    + " Belgium; Norway; Andorra or Faroe Islands; Germany; France; Netherlands; Sweden; Russia; Yugoslavia;"
                    + " Poland; San Marino or Baltic republics; Spain; Iceland; Austria; Liechtenstein; Luxembourg; Turkey;"
                    + " Malta, Slovenia or Croatia; Ireland; Monaco");

    public Address {
        Limits.within("the regional code", region, 0, 63);
        Limits.within("the common part of an address", common, 0, 0xFFF);
        Limits.within("the unit of an address", unit, 0, 0xFFF);
    }

    /** Reads what {@link #toString} writes. */
    public static Address parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text
                    + "' is not an address: give the region in decimal, then the common part and the unit in hex,"
                    + " as in 16/123/456");
        }
        return new Address(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2), 16),
                Integer.parseInt(parts.group(3), 16));
    }

    /** Returns another address with the same region and common part. */
    public Address withUnit(int other) {
        return new Address(region, common, other);
    }

    public String regionName() {
        return REGIONS.getOrDefault(region, "reserved");
    }

    /** Returns the region in decimal and the rest in hex, as in {@code 16/123/456}. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d/%03X/%03X", region, common, unit);
    }
}
