package org.tipring.sms.tpdu;

import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** SMS-DELIVER-REPORT: a telephone's answer to a DELIVER or a STATUS-REPORT (clause 9.2.2.1a). */
public record DeliverReport(Optional<FailureCause> failure, Extras extras) implements Tpdu {
    public static final DeliverReport ACCEPTED = new DeliverReport(Optional.empty(), Extras.NONE);

    @Override
    public String kind() {
        return "DELIVER-REPORT";
    }

    @Override
    public Bytes encode() {
        ByteWriter octets = new ByteWriter().u8(Flag.firstOctet(0, Set.of(), userData()));
        failure.ifPresent(cause -> octets.u8(cause.code()));
        return octets.u8(extras.indicator()).bytes(extras.encode()).toBytes();
    }

    @Override
    public Optional<UserData> userData() {
        return extras.data();
    }
}
