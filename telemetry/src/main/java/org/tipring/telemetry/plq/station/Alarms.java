package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Callee;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.EventCode;

/** Alarms, from their cause until a central has both received and acknowledged them (S8). */
final class Alarms {
    private record Rules(
            Optional<Reference> cause, boolean onStatus, List<Callee> callees, Duration pause, EdgeStorage storage) {}

    /** An alarm that has been raised and not acknowledged. */
    private static final class Pending {
        final Message.Alarm message;
        boolean delivered;
        boolean calling;
        int nextCallee;
        LocalDateTime due = Timestamps.FIRST;

        Pending(Message.Alarm message) {
            this.message = message;
        }
    }

    private final Logbook log;
    private final Map<Reference, Rules> rules = new TreeMap<>();
    private final Map<Reference, Pending> pending = new TreeMap<>();
    private final Set<Reference> present = new TreeSet<>();

    Alarms(Logbook log) {
        this.log = log;
    }

    void configure(Parameters parameters) {
        rules.clear();
        for (Reference alarm : parameters.inService(Reference.Kind.ALARM)) {
            Subject subject = Subject.of(alarm);
            boolean onStatus = parameters.isOn(subject, Aspect.ON_STATUS);
            rules.put(
                    alarm,
                    new Rules(
                            parameters.reference(subject, Aspect.CAUSE).filter(cause -> !onStatus),
                            onStatus,
                            Aspect.CALLS.stream()
                                    .flatMap(call -> Callee.of(parameters.bytes(subject, call)).stream())
                                    .toList(),
                            Duration.ofMinutes(parameters.number(subject, Aspect.RETRY_MINUTES)),
                            EdgeStorage.of(parameters, alarm)));
        }
    }

    void follow(Acquisition acquisition) {
        rules.forEach((alarm, own) -> own.cause.ifPresent(cause -> {
            Boolean on = acquisition.states.get(cause);
            if (on != null && on && present.add(alarm)) {
                raise(alarm, own, acquisition.alarmFor(cause));
            } else if (on != null && !on && present.remove(alarm)) {
                record(alarm, own, false);
            }
        }));
    }

    /** Takes the bits of the status that have risen. The bit that an alarm itself sets raises no other. */
    void statusRose(int bits) {
        int causes = pending.isEmpty() ? bits : bits & ~StationStatus.Flag.OTHER_EVENT.mask();
        rules.forEach((alarm, own) -> {
            if (own.onStatus && causes != 0) {
                Bytes status = Bytes.of(0, 0, 0, log.latched().bits());
                raise(alarm, own, new Message.Alarm(Timestamps.minute(log.now()), Optional.empty(), status));
            }
        });
    }

    /** Returns the alarms that are not acknowledged, each with whether it has been delivered. */
    Map<Reference, Boolean> unacknowledged() {
        Map<Reference, Boolean> all = new TreeMap<>();
        pending.forEach((alarm, state) -> all.put(alarm, state.delivered));
        return all;
    }

    /** What a present alarm is cannot change until it is acknowledged (S14.5.8). */
    boolean isFrozen(Reference alarm) {
        return pending.containsKey(alarm) && present.contains(alarm);
    }

    boolean calls(Address central) {
        return rules.values().stream()
                .flatMap(own -> own.callees.stream())
                .anyMatch(callee -> callee.address().equals(central));
    }

    Optional<AlarmCall> due(Predicate<Reference> links) {
        for (Map.Entry<Reference, Pending> entry : pending.entrySet()) {
            Pending state = entry.getValue();
            Rules own = rules.get(entry.getKey());
            if (own == null || own.callees.isEmpty() || state.delivered || state.calling) {
                continue;
            }
            Callee callee = own.callees.get(state.nextCallee % own.callees.size());
            // A time further off than the pause means that the clock has been put back.
            boolean waiting =
                    log.now().isBefore(state.due) && !log.now().plus(own.pause).isBefore(state.due);
            if (!waiting && links.test(callee.link())) {
                return Optional.of(new AlarmCall(entry.getKey(), callee, state.message));
            }
        }
        return Optional.empty();
    }

    void calling(AlarmCall call) {
        Objects.requireNonNull(pending.get(call.alarm())).calling = true;
    }

    /** The numbers are tried in order. If none answers, the round is repeated after a pause (S8.3.1). */
    void called(AlarmCall call, AlarmCall.Result result) {
        log.event(
                EventCode.ALARM_CALL,
                Bytes.of(call.alarm().code(), result.code).concat(call.callee().toBytes()));
        Pending state = pending.get(call.alarm());
        Rules own = rules.get(call.alarm());
        if (state == null || own == null || !state.calling || !state.message.equals(call.message())) {
            return;
        }
        state.calling = false;
        state.delivered = result == AlarmCall.Result.DELIVERED;
        if (++state.nextCallee >= own.callees.size()) {
            state.nextCallee = 0;
            state.due = log.now().plus(own.pause);
        }
    }

    /** A central acknowledges those that have been delivered. A person has seen them all. */
    void acknowledge(WayIn way) {
        if (pending.values().removeIf(state -> state.delivered || way != WayIn.CENTRAL)) {
            log.event(EventCode.ALARM_ACKNOWLEDGED, Bytes.of(way.source()));
        }
    }

    void save(ByteWriter state) {
        state.u32be(present.stream().mapToLong(alarm -> 1L << alarm.number()).sum());
        state.u8(pending.size());
        pending.forEach((alarm, own) -> state.u8(alarm.number())
                .u8(own.delivered ? 1 : 0)
                .bytes(Timestamps.encode(own.message.time()))
                .u8(own.message.channel().map(Reference::code).orElse(Reference.NONE))
                .bytes(own.message.value()));
    }

    void restore(ByteReader state) throws MalformedException {
        long bits = state.u32be("the alarms that are present");
        IntStream.range(0, 31)
                .filter(number -> (bits >> number & 1) != 0)
                .forEach(number -> present.add(Reference.Kind.ALARM.number(number)));
        for (int left = state.u8("the number of alarms"); left > 0; left--) {
            Reference alarm = Reference.Kind.ALARM.number(state.u8("an alarm") % 31);
            boolean delivered = state.u8("whether it was delivered") != 0;
            Pending own = new Pending(new Message.Alarm(
                    Timestamps.read(state), Reference.of(state.u8("its channel")), state.take(4, "its value")));
            own.delivered = delivered;
            pending.put(alarm, own);
        }
    }

    private void raise(Reference alarm, Rules own, Message.Alarm message) {
        record(alarm, own, true);
        Pending earlier = pending.get(alarm);
        // One that is still being sent goes on, or a cause that comes and goes would never let a call finish.
        if (earlier == null || earlier.delivered) {
            pending.put(alarm, new Pending(message));
        }
    }

    private void record(Reference alarm, Rules own, boolean on) {
        log.notice(EventCode.ALARM, Bytes.of(alarm.code(), on ? 0x80 : 0x40));
        own.storage.store(log, on, true, file -> false, () -> EdgeStorage.record(alarm, on, log.now()));
    }
}
