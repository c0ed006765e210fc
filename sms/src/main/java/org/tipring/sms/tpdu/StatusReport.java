package org.tipring.sms.tpdu;

import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.Address;

/**
 * SMS-STATUS-REPORT: what became of a submitted message (clause 9.2.2.3).
 *
 * @param extras nothing if it ends with the status, without even a parameter indicator
 */
public record StatusReport(
        Set<Flag> flags,
        int reference,
        Address recipient,
        Timestamp submitted,
        Timestamp discharged,
        Status status,
        Optional<Extras> extras)
        implements Tpdu {
    static final Set<Flag> FLAGS = Set.of(Flag.NO_MORE_MESSAGES, Flag.LOOP_PREVENTION, Flag.ANSWERS_A_COMMAND);

    public StatusReport {
        flags = Flag.checked(flags, FLAGS);
    }

    @Override
    public String kind() {
        return "STATUS-REPORT";
    }

    @Override
    public Bytes encode() {
        ByteWriter octets = new ByteWriter()
                .u8(Flag.firstOctet(2, flags, userData()))
                .u8(reference)
                .bytes(recipient.encode());
        octets.bytes(submitted.octets()).bytes(discharged.octets()).u8(status.code());
        extras.ifPresent(present -> octets.u8(present.indicator()).bytes(present.encode()));
        return octets.toBytes();
    }

    @Override
    public Optional<Address> party() {
        return Optional.of(recipient);
    }

    @Override
    public Optional<UserData> userData() {
        return extras.flatMap(Extras::data);
    }
}
