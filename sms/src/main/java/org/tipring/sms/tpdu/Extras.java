package org.tipring.sms.tpdu;

import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** The optional fields at the end of a report, which its parameter indicator announces (clause 9.2.3.27). */
public record Extras(Optional<ProtocolId> protocol, Optional<DataCoding> coding, Optional<UserData> data) {
    public static final Extras NONE = new Extras(Optional.empty(), Optional.empty(), Optional.empty());

    public Extras {
        if (data.isPresent() && !data.get().coding().equals(coding.orElse(DataCoding.GSM))) {
            throw new IllegalArgumentException("a report must name the coding of its user data, unless that is 00");
        }
    }

    int indicator() {
        return (protocol.isPresent() ? 1 : 0) | (coding.isPresent() ? 2 : 0) | (data.isPresent() ? 4 : 0);
    }

    Bytes encode() {
        ByteWriter octets = new ByteWriter();
        protocol.ifPresent(present -> octets.u8(present.code()));
        coding.ifPresent(present -> octets.u8(present.code()));
        data.ifPresent(present -> octets.bytes(present.encode()));
        return octets.toBytes();
    }
}
