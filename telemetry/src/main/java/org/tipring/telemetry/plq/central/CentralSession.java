package org.tipring.telemetry.plq.central;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.link.Transfer;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.Objection;
import org.tipring.telemetry.plq.parameter.ParameterRules;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Setting;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.PollValues;

/** A central's call to a station: some requests, one after another. */
public final class CentralSession extends PlqSession<CentralEvent> {
    /** What to do next with something that the station said. */
    interface Then<T> {
        void take(T value) throws MalformedException;
    }

    private final Address station;
    private final Consumer<CentralSession> task;
    private @Nullable Then<Transfer> awaiting;

    private CentralSession(Contact contact, Consumer<CentralSession> task) {
        super(contact.link(), contact.central());
        this.station = contact.station();
        this.task = task;
    }

    /**
     * Polls, and fetches every reading that is newer than those held.
     *
     * @param held for each channel, the time of the last of its {@link CentralEvent.Readings} that was stored; one that
     *     is absent is fetched from the beginning
     */
    public static CentralSession collect(Contact contact, Map<Reference, LocalDateTime> held) {
        return collect(contact, held, Timestamps.FIRST);
    }

    /** The same, but goes no further back than {@code earliest}, by the station's clock. */
    public static CentralSession collect(Contact contact, Map<Reference, LocalDateTime> held, LocalDateTime earliest) {
        Map<Reference, LocalDateTime> copy = Map.copyOf(held);
        return new CentralSession(
                contact,
                session -> session.describe(station -> session.poll(
                        station, values -> new Collecting(session, station, values, copy, earliest).next())));
    }

    /** Reports the description and the poll file. */
    public static CentralSession poll(Contact contact) {
        return new CentralSession(
                contact, session -> session.describe(station -> session.poll(station, values -> session.done())));
    }

    /** Reports the description, which has every parameter that the central's level may see. */
    public static CentralSession describe(Contact contact) {
        return new CentralSession(contact, session -> session.describe(station -> session.done()));
    }

    /** Reports the description, and then the records of a file for a request that may depend on the station's clock. */
    public static CentralSession read(Contact contact, Function<LocalDateTime, Message.ReadFile> requestAt) {
        return new CentralSession(
                contact,
                session -> session.describe(station -> {
                    Message.ReadFile request = requestAt.apply(station.clock());
                    session.fetch(request, reply -> {
                        // An empty range gets the oldest record instead of none (S11.2.3).
                        List<FileRecord> records = reply.records().stream()
                                .filter(record -> !record.time().isBefore(request.from()))
                                .filter(record -> !record.time().isAfter(request.to()))
                                .filter(record -> request.references().isEmpty()
                                        || record.reference()
                                                .filter(request.references()::contains)
                                                .isPresent())
                                .toList();
                        session.tell(new CentralEvent.Records(request.file(), reply.status(), records));
                        session.done();
                    });
                }));
    }

    /** Changes settings, all or none. It reads the parameters first, since most hold several settings. */
    public static CentralSession set(Contact contact, Map<String, String> settings) {
        Map<String, String> copy = Map.copyOf(settings);
        return new CentralSession(contact, session -> session.describe(station -> session.write(station, copy)));
    }

    /** Acknowledges every alarm that the station has delivered (P4.4.3.11). */
    public static CentralSession acknowledge(Contact contact) {
        return new CentralSession(
                contact, session -> session.send(contact.station(), List.of(Message.Signal.ALARM_ACK)));
    }

    @Override
    protected void begin() {
        task.accept(this);
    }

    @Override
    protected boolean admits(Address sender, Message message) {
        // An alarm must not be acknowledged here, where nobody would hear of it.
        return sender.equals(station) && !(message instanceof Message.Alarm);
    }

    @Override
    protected void received(Transfer transfer) {
        Then<Transfer> next = awaiting;
        awaiting = null;
        try {
            if (next != null) {
                next.take(transfer);
            }
        } catch (MalformedException senseless) {
            end(Ending.Cause.MALFORMED.because("the station's reply makes no sense " + senseless.getMessage()));
        }
    }

    @Override
    protected void acknowledged(Message first) {
        if (first == Message.Signal.ALARM_ACK) {
            done();
        }
    }

    @Override
    protected void progressed(int received, int expected) {
        report(new CentralEvent.Progress(received, expected));
    }

    @Override
    protected void ended(Ending ending) {
        report(new CentralEvent.Ended(ending));
    }

    void tell(CentralEvent event) {
        report(event);
    }

    void done() {
        end(Ending.Cause.DONE.because("done"));
    }

    /** Gives the records oldest first, and those of one minute in the order in which they happened. */
    void fetch(Message.ReadFile request, Then<CentralEvent.Records> then) {
        ask(List.of(request), reply -> {
            List<FileRecord> records = FileRecord.readAll(data(reply, Message.Content.of(request.file())));
            records.sort(Comparator.comparing(FileRecord::time));
            then.take(new CentralEvent.Records(request.file(), ((Message.Part) reply.first()).status(), records));
        });
    }

    /** It is read on every call: the bit that tells of a change is cleared by any central's poll. */
    private void describe(Then<CentralEvent.Described> then) {
        readParameters(
                Message.ReadParameter.ALL,
                all -> readParameters(ParameterTable.CLOCK, clock -> {
                    if (clock.ids().isEmpty()) {
                        throw new MalformedException(0, "the clock", "nothing");
                    }
                    Parameters parameters = all.and(clock);
                    CentralEvent.Described described = new CentralEvent.Described(
                            parameters.show(Subject.Group.NAME, Aspect.VALUE).strip(),
                            parameters.show(Subject.Group.CODE, Aspect.VALUE).strip(),
                            Timestamps.read(new ByteReader(clock.value(ParameterTable.CLOCK))),
                            parameters.gauges(),
                            parameters);
                    report(described);
                    then.take(described);
                }));
    }

    private void readParameters(int id, Then<Parameters> then) {
        ask(
                List.of(new Message.ReadParameter(id)),
                reply -> then.take(Parameters.read(data(reply, Message.Content.PARAMETERS))));
    }

    private void poll(CentralEvent.Described described, Then<PollValues> then) {
        ask(List.of(Message.Signal.POLL), reply -> {
            if (!(reply.first() instanceof Message.PollReply file)) {
                throw new MalformedException(0, "the poll file", "another message");
            }
            PollValues values = PollValues.read(file, described.parameters(), described.clock());
            report(new CentralEvent.Polled(values));
            then.take(values);
        });
    }

    private void write(CentralEvent.Described described, Map<String, String> settings) {
        List<Assignment> assignments;
        try {
            assignments = described.parameters().assignments(settings);
        } catch (IllegalArgumentException wrong) {
            end(Ending.Cause.REFUSED.because(String.valueOf(wrong.getMessage())));
            return;
        }
        ask(Message.Part.split(Message.Content.WRITE, StationStatus.NORMAL, Assignment.write(assignments)), reply -> {
            if (reply.first() instanceof Message.Accepted) {
                done();
                return;
            }
            Set<Integer> refused = Assignment.read(data(reply, Message.Content.REFUSED)).stream()
                    .map(Assignment::id)
                    .collect(Collectors.toSet());
            // The station gives no reason, but the rules are the standard's.
            String reason = ParameterRules.check(described.parameters().with(assignments, described.clock())).stream()
                    .filter(objection -> objection.ids().stream().anyMatch(refused::contains))
                    .map(Objection::reason)
                    .findFirst()
                    .orElse("it may be locked, or need a higher access level");
            String names = settings.keySet().stream()
                    .filter(name -> refused.contains(Setting.parse(name).id()))
                    .sorted()
                    .collect(Collectors.joining(", "));
            end(Ending.Cause.REFUSED.because("the station refused " + names + " (" + reason + ")"));
        });
    }

    private void ask(List<Message> request, Then<Transfer> then) {
        awaiting = then;
        send(station, request);
    }

    private static Bytes data(Transfer reply, Message.Content content) throws MalformedException {
        if (!reply.carries(content)) {
            throw new MalformedException(0, "a reply of " + content.name().toLowerCase(Locale.ROOT), "another message");
        }
        return reply.data();
    }
}
