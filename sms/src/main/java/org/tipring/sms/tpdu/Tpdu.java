package org.tipring.sms.tpdu;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;

/** A transfer protocol data unit. */
public sealed interface Tpdu permits Deliver, DeliverReport, Submit, SubmitReport, StatusReport, Command {
    /** Reads a TPDU. Octets after its end are ignored, since SIM cards pad. */
    static Tpdu decode(Bytes octets, Direction direction) throws MalformedException {
        return Pdu.read(octets, direction).tpdu();
    }

    /** Returns its name in the specification, without the SMS- before it. */
    String kind();

    Bytes encode();

    /** Returns the other party: the originator, the destination or the recipient. */
    default Optional<Address> party() {
        return Optional.empty();
    }

    Optional<UserData> userData();
}
