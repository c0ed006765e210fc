package org.tipring.gateway.smgp;

import java.util.Locale;
import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/**
 * What a message costs (clause 7.2). The fields are text, as on the wire, where peers pad them in several ways.
 *
 * @param code the fee for each message, in fen
 * @param fixed the monthly fee or the cap, in fen
 */
public record Fees(String type, String code, String fixed) {
    public static final int FREE = 0;
    public static final int PER_MESSAGE = 1;
    public static final int MONTHLY = 2;
    public static final int CAPPED = 3;
    public static final Fees NONE = of(FREE, 0, 0);

    private static final Map<Integer, String> TYPES =
            Labels.of("free; for each message; monthly; for each, up to a cap");

    public static Fees of(int type, int code, int fixed) {
        return new Fees(
                String.format(Locale.ROOT, "%02d", type),
                String.format(Locale.ROOT, "%06d", code),
                String.format(Locale.ROOT, "%06d", fixed));
    }

    /** Returns the number in one of the fields: 0 if it is blank, and -1 if it is no number. */
    public static int value(String field) {
        String digits = field.strip();
        return digits.isEmpty()
                ? 0
                : digits.chars().allMatch(digit -> digit >= '0' && digit <= '9') ? Integer.parseInt(digits) : -1;
    }

    /** Returns the Status that names the first field that is wrong, or OK. */
    public int check() {
        return value(type) < FREE || value(type) > CAPPED
                ? SmgpStatus.BAD_FEE_TYPE
                : value(code) < 0
                        ? SmgpStatus.BAD_FEE_CODE
                        : value(fixed) < 0 ? SmgpStatus.BAD_FIXED_FEE : SmgpStatus.OK;
    }

    static Fees layout(Layout<Fees> at, Dialect dialect) throws MalformedException {
        String type = at.text("FeeType", 2, Fees::type);
        at.meaning(() -> TYPES.getOrDefault(value(type), "reserved"));
        String early = dialect == Dialect.V1_38 ? at.text("FixedFee", 6, Fees::fixed) : "";
        String code = at.text("FeeCode", 6, Fees::code);
        return new Fees(type, code, dialect == Dialect.V3 ? at.text("FixedFee", 6, Fees::fixed) : early);
    }
}
