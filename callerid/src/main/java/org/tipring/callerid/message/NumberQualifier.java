package org.tipring.callerid.message;

import java.util.List;
import java.util.Objects;
import org.tipring.core.Bytes;

/**
 * What kind of number another parameter holds (ETS 300 659-1 annex G).
 *
 * @param nature 0 to 7
 * @param plan 0 to 3
 * @param screening 0 to 3
 */
public record NumberQualifier(int nature, int plan, int screening, boolean incomplete) implements ParameterValue {
    private static final List<String> NATURES = List.of(
            "with access code",
            "subscriber number",
            "unknown nature",
            "national number",
            "international number",
            "national number with prefix",
            "international number with prefix",
            "reserved nature");
    private static final List<String> PLANS = List.of("unknown plan", "E.164", "private plan", "UPT");
    private static final List<String> SCREENINGS =
            List.of("not verified", "verified and passed", "verified and failed", "network provided");

    public NumberQualifier {
        Objects.checkIndex(nature, NATURES.size());
        Objects.checkIndex(plan, PLANS.size());
        Objects.checkIndex(screening, SCREENINGS.size());
    }

    static NumberQualifier read(int octet) {
        return new NumberQualifier(octet & 7, (octet >> 3) & 3, (octet >> 5) & 3, octet >= 0x80);
    }

    @Override
    public Bytes encode() {
        return Bytes.of(nature | plan << 3 | screening << 5 | (incomplete ? 0x80 : 0));
    }

    @Override
    public String describe() {
        return String.join(", ", NATURES.get(nature), PLANS.get(plan), SCREENINGS.get(screening))
                + (incomplete ? ", incomplete" : "");
    }
}
