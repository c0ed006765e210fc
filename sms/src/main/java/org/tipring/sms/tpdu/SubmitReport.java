package org.tipring.sms.tpdu;

import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** SMS-SUBMIT-REPORT: a centre's answer to a SUBMIT or a COMMAND (clause 9.2.2.2a). */
public record SubmitReport(Optional<FailureCause> failure, Timestamp time, Extras extras) implements Tpdu {
    @Override
    public String kind() {
        return "SUBMIT-REPORT";
    }

    @Override
    public Bytes encode() {
        ByteWriter octets = new ByteWriter().u8(Flag.firstOctet(1, Set.of(), userData()));
        failure.ifPresent(cause -> octets.u8(cause.code()));
        return octets.u8(extras.indicator())
                .bytes(time.octets())
                .bytes(extras.encode())
                .toBytes();
    }

    @Override
    public Optional<UserData> userData() {
        return extras.data();
    }
}
