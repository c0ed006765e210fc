package org.tipring.sms.tpdu;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;

/** The order of the fields in each TPDU (clause 9.2.2). */
final class Layouts {
    private final FieldReader reader;
    private final int first;
    private final boolean header;

    private Layouts(FieldReader reader) {
        this.reader = reader;
        first = Math.max(0, reader.peek());
        header = (first & Flag.HEADER_PRESENT) != 0;
    }

    static Tpdu read(FieldReader reader, Direction direction) throws MalformedException {
        Layouts layouts = new Layouts(reader);
        boolean down = direction == Direction.TO_PHONE;
        Tpdu tpdu = switch (layouts.first & 3) {
            case 1 -> down ? layouts.submitReport() : layouts.submit();
            case 2 -> down ? layouts.statusReport() : layouts.command();
            // A telephone reads the reserved type 3 as a DELIVER (clause 9.2.3.1).
            default -> down ? layouts.deliver() : layouts.deliverReport();
        };
        reader.doubt((layouts.first & 3) == 3 ? 2 : 0);
        reader.finish();
        return tpdu;
    }

    private Deliver deliver() throws MalformedException {
        Set<Flag> flags = flags("DELIVER", Deliver.FLAGS);
        Address originator = reader.address("Originating address");
        ProtocolId protocol = reader.protocol();
        DataCoding coding = reader.coding();
        return new Deliver(
                flags, originator, protocol, reader.time("Centre's time stamp"), reader.userData(coding, header));
    }

    private Submit submit() throws MalformedException {
        Set<Flag> flags = flags("SUBMIT", Submit.FLAGS);
        int reference = reader.number("Message reference");
        Address destination = reader.address("Destination address");
        ProtocolId protocol = reader.protocol();
        DataCoding coding = reader.coding();
        return new Submit(
                flags,
                reference,
                destination,
                protocol,
                reader.validity(first >> 3 & 3),
                reader.userData(coding, header));
    }

    private DeliverReport deliverReport() throws MalformedException {
        flags("DELIVER-REPORT", Set.of());
        return new DeliverReport(reader.failure(), reader.extras(reader.indicator(), header));
    }

    private SubmitReport submitReport() throws MalformedException {
        flags("SUBMIT-REPORT", Set.of());
        Optional<FailureCause> failure = reader.failure();
        int indicator = reader.indicator();
        return new SubmitReport(failure, reader.time("Centre's time stamp"), reader.extras(indicator, header));
    }

    private StatusReport statusReport() throws MalformedException {
        return new StatusReport(
                flags("STATUS-REPORT", StatusReport.FLAGS),
                reader.number("Message reference"),
                reader.address("Recipient address"),
                reader.time("Centre's time stamp"),
                reader.time("Discharge time"),
                new Status(reader.octet("Status", code -> new Status(code).describe())),
                reader.isAtEnd() ? Optional.empty() : Optional.of(reader.extras(reader.indicator(), header)));
    }

    private Command command() throws MalformedException {
        return new Command(
                flags("COMMAND", Command.FLAGS),
                reader.number("Message reference"),
                reader.protocol(),
                reader.octet("Command", Command::describe),
                reader.number("Message number"),
                reader.address("Destination address"),
                reader.userData(DataCoding.OCTETS, header));
    }

    private Set<Flag> flags(String kind, Set<Flag> possible) throws MalformedException {
        Set<Flag> flags = Flag.among(possible, first);
        reader.doubt(possible.isEmpty() && (first & ~(Flag.HEADER_PRESENT | 3)) != 0 ? FieldReader.IMPLAUSIBLE : 0);
        String names = flags.stream()
                .sorted()
                .map(flag -> ", " + flag.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining());
        reader.octet(
                "First octet", code -> Bytes.of(code) + " SMS-" + kind + names + (header ? ", header present" : ""));
        return flags;
    }
}
