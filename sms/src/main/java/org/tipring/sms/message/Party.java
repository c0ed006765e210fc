package org.tipring.sms.message;

import java.util.Objects;
import java.util.OptionalInt;
import org.tipring.sms.Address;

/**
 * A sender or a recipient.
 *
 * @param mailbox which of the users on one line: a subaddress in ES 201 912, and a box in YD/T 1248.2
 */
public record Party(Address address, OptionalInt mailbox) {
    public Party {
        mailbox.ifPresent(digit -> Objects.checkIndex(digit, 10));
    }

    public static Party of(Address address) {
        return new Party(address, OptionalInt.empty());
    }

    @Override
    public String toString() {
        return address + (mailbox.isPresent() ? " box " + mailbox.getAsInt() : "");
    }
}
