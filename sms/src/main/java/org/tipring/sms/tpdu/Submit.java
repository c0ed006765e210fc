package org.tipring.sms.tpdu;

import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.Address;

/** SMS-SUBMIT: a message from a telephone (clause 9.2.2.2). */
public record Submit(
        Set<Flag> flags, int reference, Address destination, ProtocolId protocol, Validity validity, UserData data)
        implements Tpdu {
    static final Set<Flag> FLAGS = Set.of(Flag.REJECT_DUPLICATES, Flag.STATUS_REPORT_REQUESTED, Flag.REPLY_PATH);

    public Submit {
        flags = Flag.checked(flags, FLAGS);
    }

    @Override
    public String kind() {
        return "SUBMIT";
    }

    @Override
    public Bytes encode() {
        return new ByteWriter()
                .u8(Flag.firstOctet(1 | validity.format() << 3, flags, userData()))
                .u8(reference)
                .bytes(destination.encode())
                .u8(protocol.code())
                .u8(data.coding().code())
                .bytes(validity.octets())
                .bytes(data.encode())
                .toBytes();
    }

    @Override
    public Optional<Address> party() {
        return Optional.of(destination);
    }

    @Override
    public Optional<UserData> userData() {
        return Optional.of(data);
    }
}
