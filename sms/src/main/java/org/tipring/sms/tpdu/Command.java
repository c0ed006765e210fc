package org.tipring.sms.tpdu;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.Bytes;
import org.tipring.sms.Address;

/**
 * SMS-COMMAND: an order about a message that was submitted earlier (clause 9.2.2.4).
 *
 * @param type one of the constants of this class, or a centre's own
 * @param messageNumber the earlier message's reference
 * @param data octets, with any header
 */
public record Command(
        Set<Flag> flags,
        int reference,
        ProtocolId protocol,
        int type,
        int messageNumber,
        Address destination,
        UserData data)
        implements Tpdu {
    public static final int ENQUIRE = 0;
    public static final int CANCEL_REPORT = 1;
    public static final int DELETE = 2;
    public static final int ENABLE_REPORT = 3;
    static final Set<Flag> FLAGS = Set.of(Flag.STATUS_REPORT_REQUESTED);

    public Command {
        flags = Flag.checked(flags, FLAGS);
        if (!data.coding().equals(DataCoding.OCTETS)) {
            throw new IllegalArgumentException("a command's data is octets");
        }
    }

    /** Returns a command with no data. Only an enquiry asks for a report (clause 9.2.3.19). */
    public static Command of(int type, int reference, int messageNumber, Address destination) {
        Set<Flag> flags = type == ENQUIRE ? FLAGS : Set.of();
        return new Command(
                flags,
                reference,
                ProtocolId.PLAIN,
                type,
                messageNumber,
                destination,
                new UserData(DataCoding.OCTETS, List.of(), Bytes.EMPTY));
    }

    static String describe(int type) {
        List<String> names = List.of("enquire", "cancel the status report", "delete", "enable the status report");
        return type < names.size()
                ? names.get(type)
                : Bytes.of(type) + (type >= 0xE0 ? " (the centre's own)" : " (reserved)");
    }

    @Override
    public String kind() {
        return "COMMAND";
    }

    @Override
    public Bytes encode() {
        Bytes fixed = Bytes.of(Flag.firstOctet(2, flags, userData()), reference, protocol.code(), type, messageNumber);
        return fixed.concat(destination.encode()).concat(data.encode());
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
