package org.tipring.sms.message;

import java.util.OptionalInt;
import org.tipring.sms.tpdu.Validity;

/**
 * How a message is to be treated. Start from {@link #NONE}.
 *
 * @param reference the sender's number for it, which a status report quotes
 * @param replaceType 1 to 7 to replace the sender's last message of that type, or 0
 * @param messageClass 0 to have it shown at once; see {@link org.tipring.sms.tpdu.DataCoding#messageClass}
 */
public record Options(
        int reference, boolean reportWanted, Validity validity, int replaceType, OptionalInt messageClass) {
    public static final Options NONE = new Options(0, false, Validity.NONE, 0, OptionalInt.empty());

    public Options {
        if (reference >>> 16 != 0 || replaceType >>> 3 != 0 || messageClass.orElse(0) >>> 2 != 0) {
            throw new IllegalArgumentException("a reference is 0 to 65535, a replace type 0 to 7 and a class 0 to 3");
        }
    }

    public Options withReference(int number) {
        return new Options(number, reportWanted, validity, replaceType, messageClass);
    }

    public Options withReport(boolean wanted) {
        return new Options(reference, wanted, validity, replaceType, messageClass);
    }

    public Options withValidity(Validity period) {
        return new Options(reference, reportWanted, period, replaceType, messageClass);
    }

    public Options withReplaceType(int type) {
        return new Options(reference, reportWanted, validity, type, messageClass);
    }

    public Options withClass(int number) {
        return new Options(reference, reportWanted, validity, replaceType, OptionalInt.of(number));
    }
}
