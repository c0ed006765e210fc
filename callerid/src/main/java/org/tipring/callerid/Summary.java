package org.tipring.callerid;

import java.util.Optional;

/**
 * What a telephone would show. Any part may be missing, and real senders give a value beside a reason for its absence.
 *
 * @param number as sent, with any spaces and dashes inside it
 * @param name without its padding; on BT lines it may be a status such as WITHHELD (SIN 227 A.2.6)
 */
public record Summary(
        Optional<String> number,
        Optional<Absence> numberAbsence,
        Optional<String> name,
        Optional<Absence> nameAbsence,
        Optional<CallTime> time) {
    public static final Summary EMPTY =
            new Summary(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** Returns this with a number; blank text is none. */
    public Summary withNumber(String digits) {
        return new Summary(unpadded(digits), numberAbsence, name, nameAbsence, time);
    }

    /** As {@link #withNumber}, for the forms that put a letter in the number's place to say why it is absent. */
    public Summary withNumberOrReason(String text) {
        return Absence.parse(text.strip()).map(this::withNumberAbsence).orElseGet(() -> withNumber(text));
    }

    public Summary withNumberAbsence(Absence reason) {
        return new Summary(number, Optional.of(reason), name, nameAbsence, time);
    }

    /** Returns this with a name; blank text is none. */
    public Summary withName(String text) {
        return new Summary(number, numberAbsence, unpadded(text), nameAbsence, time);
    }

    public Summary withNameAbsence(Absence reason) {
        return new Summary(number, numberAbsence, name, Optional.of(reason), time);
    }

    public Summary withTime(CallTime when) {
        return new Summary(number, numberAbsence, name, nameAbsence, Optional.of(when));
    }

    private static Optional<String> unpadded(String text) {
        return text.isBlank() ? Optional.empty() : Optional.of(text.strip());
    }
}
