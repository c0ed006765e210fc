package org.tipring.sms.tpdu;

import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.Address;

/** SMS-DELIVER: a message for a telephone (clause 9.2.2.1). */
public record Deliver(Set<Flag> flags, Address originator, ProtocolId protocol, Timestamp time, UserData data)
        implements Tpdu {
    static final Set<Flag> FLAGS =
            Set.of(Flag.NO_MORE_MESSAGES, Flag.LOOP_PREVENTION, Flag.STATUS_REPORT_REQUESTED, Flag.REPLY_PATH);

    public Deliver {
        flags = Flag.checked(flags, FLAGS);
    }

    @Override
    public String kind() {
        return "DELIVER";
    }

    @Override
    public Bytes encode() {
        return new ByteWriter()
                .u8(Flag.firstOctet(0, flags, userData()))
                .bytes(originator.encode())
                .u8(protocol.code())
                .u8(data.coding().code())
                .bytes(time.octets())
                .bytes(data.encode())
                .toBytes();
    }

    @Override
    public Optional<Address> party() {
        return Optional.of(originator);
    }

    @Override
    public Optional<UserData> userData() {
        return Optional.of(data);
    }
}
