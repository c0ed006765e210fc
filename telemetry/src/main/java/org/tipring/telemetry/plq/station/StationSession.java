package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.link.Transfer;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.Objection;

/** The station's end of a central's call: it answers requests until the caller hangs up. */
final class StationSession extends PlqSession<Ending> {
    /** Every parameter of the largest station takes fewer messages than this. */
    private static final int MAX_WRITE_MESSAGES = 256;

    private final Station station;
    private final Reference link;
    private final Set<Address> callers = new HashSet<>();
    private Duration busySince = Duration.ZERO;

    StationSession(Station station, Reference link) {
        super(station.linkSettings(link), station.parameters().address());
        this.station = station;
        this.link = link;
    }

    @Override
    protected void begin() {
        busySince = now();
    }

    @Override
    protected boolean admits(Address sender, Message message) {
        if (message instanceof Message.Part part) {
            // A central that is known but may not write is told so (S14.2).
            return part.content() == Message.Content.WRITE
                    && part.count() <= MAX_WRITE_MESSAGES
                    && station.level(sender) > 0;
        }
        if (message == Message.Signal.POLL
                || message instanceof Message.ReadFile
                || message instanceof Message.ReadParameter) {
            return station.level(sender) > 0;
        }
        return message instanceof Message.Signal
                && (callers.contains(sender) || station.level(sender) > 0 || station.calls(sender));
    }

    @Override
    protected void received(Transfer transfer) {
        if (callers.add(transfer.from())) {
            station.noteAccess(transfer.from());
        }
        Visitor visitor = new Visitor(WayIn.CENTRAL, station.level(transfer.from()));
        Message request = transfer.first();
        if (request == Message.Signal.ALARM_ACK) {
            station.acknowledgeAlarms(WayIn.CENTRAL);
        } else if (request instanceof Message.ReadFile read) {
            ByteWriter data = new ByteWriter();
            station.records(visitor, read).forEach(record -> data.bytes(record.toBytes()));
            station.noteRead(read.file());
            Message.Content content = Message.Content.of(read.file());
            send(transfer.from(), Message.Part.split(content, station.latchedStatus(), data.toBytes()));
        } else if (request instanceof Message.ReadParameter read) {
            Bytes data = station.parameters()
                    .toBytes(id -> visitor.maySee(id) && (id == read.id() || read.id() == Message.ReadParameter.ALL));
            send(transfer.from(), Message.Part.split(Message.Content.PARAMETERS, StationStatus.NORMAL, data));
        } else {
            send(transfer.from(), request == Message.Signal.POLL ? List.of(station.poll()) : write(visitor, transfer));
        }
    }

    @Override
    protected void acknowledged(Message first) {
        if (first instanceof Message.PollReply reply) {
            station.pollEnded(reply);
        }
    }

    @Override
    protected Optional<Duration> tick() {
        boolean idleRadio = callers.isEmpty() && settings().has(LinkSettings.Option.SHARED_CHANNEL);
        if ((idleRadio || now().minus(busySince).compareTo(Station.ALARM_WAIT) > 0) && station.wants(link)) {
            abort("an alarm needs the line");
        }
        return Optional.of(Duration.ofSeconds(1));
    }

    @Override
    protected void ended(Ending ending) {
        report(ending);
    }

    private List<Message> write(Visitor visitor, Transfer command) {
        Bytes refused = command.data();
        try {
            List<Assignment> assignments = Assignment.read(command.data());
            List<Objection> objections = station.write(visitor, assignments);
            if (objections.isEmpty()) {
                return List.of(new Message.Accepted());
            }
            List<Assignment> blamed = assignments.stream()
                    .filter(assignment -> objections.stream()
                            .anyMatch(objection -> objection.ids().contains(assignment.id())))
                    .toList();
            return refusal(blamed.isEmpty() ? refused : Assignment.write(blamed));
        } catch (MalformedException unknown) {
            return refusal(refused);
        }
    }

    private static List<Message> refusal(Bytes assignments) {
        return Message.Part.split(Message.Content.REFUSED, StationStatus.NORMAL, assignments);
    }
}
