package org.tipring.callerid.dtmf;

import org.tipring.callerid.Absence;

/** The national ways to wrap a number in DTMF. */
public enum DtmfVariant {
    /** Annex C; also Belgium, Finland, Iceland, India, the Netherlands and Sweden. */
    ETSI("A", "C"),
    /** As ETSI, but the first digit is the caller's category. Nothing in the string shows that. */
    BRAZIL("A", "C"),
    DENMARK("A", "#"),
    /** Also Kuwait, and Siemens exchanges in Poland. */
    TAIWAN("D", "C"),
    /** 5ESS exchanges in Poland. */
    POLAND("D", "A"),
    /** No start code, as some Danish exchanges send it. */
    BARE("", "#");

    private final String startCode;
    private final String endCode;

    DtmfVariant(String startCode, String endCode) {
        this.startCode = startCode;
        this.endCode = endCode;
    }

    /** Wraps a number; for Brazil it must begin with the category digit. */
    public DtmfCallerId ofNumber(String number) {
        return new DtmfCallerId(startCode + digits(number) + endCode, this);
    }

    /** Wraps a number and the number that diverted the call, which only annex C provides for. */
    public DtmfCallerId ofDiverted(String number, String divertingNumber) {
        if (!startCode.equals("A")) {
            throw new IllegalArgumentException("the " + this + " variant has no diverting number");
        }
        return new DtmfCallerId(startCode + digits(number) + "D" + digits(divertingNumber) + endCode, this);
    }

    /** Says why there is no number, as nearly as the variant can. */
    public DtmfCallerId ofAbsence(Absence reason) {
        String symbols = switch (this) {
            case ETSI, BRAZIL, TAIWAN -> reason == Absence.PRIVATE ? "B10C" : "B00C";
            case DENMARK, BARE ->
                switch (reason) {
                    case PRIVATE -> "D1#";
                    case INTERNATIONAL -> "D2#";
                    default -> "D3#";
                };
            case POLAND -> "D0000000000A";
        };
        return new DtmfCallerId(symbols, this);
    }

    private static String digits(String number) {
        if (!number.matches("\\d{1,32}")) {
            throw new IllegalArgumentException("a DTMF number is 1 to 32 digits, not '" + number + "'");
        }
        return number;
    }
}
