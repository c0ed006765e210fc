package org.tipring.telemetry.plq.station;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Setting;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.EventCode;
import org.tipring.telemetry.plq.record.FileRecord;

/** Holds the parameters, archives each change, and obeys those that are orders (S14.1). */
final class ParameterStore {
    private final Logbook log;
    private final Doors doors;
    private final Counters counters;
    /** The channels whose maintenance ends with the local access that began it (S4.2). */
    private final Set<Reference> localMaintenance = new TreeSet<>();

    private Parameters parameters;
    private Bytes saved = Bytes.EMPTY;

    ParameterStore(Parameters parameters, Logbook log, Doors doors, Counters counters) {
        this.parameters = parameters;
        this.log = log;
        this.doors = doors;
        this.counters = counters;
    }

    Parameters get() {
        return parameters;
    }

    /** Writes what has been checked, and returns the channels that it concerns. */
    Set<Reference> apply(WayIn way, List<Assignment> assignments, Consumer<LocalDateTime> clock) {
        Set<Reference> changed = new HashSet<>();
        for (Assignment assignment : assignments) {
            int id = assignment.id();
            Parameters before = parameters;
            parameters = parameters.with(List.of(assignment), log.now());
            Bytes values =
                    id == ParameterTable.NAME ? Bytes.EMPTY : assignment.value().concat(before.value(id));
            for (Setting setting : Setting.ofId(id)) {
                values = obey(way, setting, before, clock).orElse(values);
            }
            if (Subject.ofId(id).orElseThrow() instanceof Subject.Point point) {
                changed.add(point.reference());
            }
            log.archive(
                    FileRecord.PARAMETER,
                    way.source(),
                    Bytes.of(id >> 8, id & 0xFF).concat(values));
        }
        log.latch(StationStatus.Flag.PARAMETERS_CHANGED);
        saved = Bytes.EMPTY;
        return changed;
    }

    List<Assignment> localMaintenanceEndings() {
        return localMaintenance.stream()
                .map(channel -> new Assignment(new Setting(Subject.of(channel), Aspect.MAINTENANCE).id(), Bytes.of(0)))
                .toList();
    }

    /** The parameters take the rest of the state, so they are saved last. */
    void save(ByteWriter state) {
        saved = saved.isEmpty() ? parameters.toBytes(id -> true) : saved;
        state.u8(localMaintenance.size());
        localMaintenance.forEach(channel -> state.u8(channel.code()));
        state.bytes(saved);
    }

    void restore(ByteReader state) throws MalformedException {
        state.take(state.u8("the channels in maintenance"), "their references").stream()
                .forEach(code -> Reference.of(code).ifPresent(localMaintenance::add));
        parameters = Parameters.read(state.rest());
    }

    /** Returns what to archive, if that is not just the new value and the old. */
    private Optional<Bytes> obey(WayIn way, Setting setting, Parameters before, Consumer<LocalDateTime> clock) {
        Subject subject = setting.subject();
        Bytes value = parameters.value(setting.id());
        if (setting.id() == ParameterTable.CLOCK) {
            Bytes old = Timestamps.encode(log.now());
            clock.accept(LocalDateTime.parse(parameters.show(subject, setting.aspect())));
            parameters = parameters.with(List.of(new Assignment(setting.id(), value)), log.now());
            return Optional.of(old);
        }
        if (setting.aspect() == Aspect.UNLOCK) {
            Stream.of(WayIn.values())
                    .filter(locked -> Subject.Group.of(locked) == subject && value.get(0) != 0)
                    .forEach(locked -> doors.unlock(locked, way));
            parameters = parameters.with(List.of(new Assignment(setting.id(), Bytes.of(0))), log.now());
        } else if (subject instanceof Subject.Point point && setting.aspect() == Aspect.COUNT) {
            Counter counter = counters.get(point.reference());
            counter.resetTo((long) ValueFormat.U32.decode(value));
            return Optional.of(value.concat(ValueFormat.U32.encode((double) counter.count())));
        } else if (subject instanceof Subject.Point point && setting.aspect() == Aspect.MAINTENANCE) {
            boolean on = parameters.isOn(subject, Aspect.MAINTENANCE);
            if (on != before.isOn(subject, Aspect.MAINTENANCE)) {
                log.notice(
                        on ? EventCode.MAINTENANCE_ON : EventCode.MAINTENANCE_OFF,
                        Bytes.of(point.reference().code()));
            }
            localMaintenance.remove(point.reference());
            if (on && way.isLocal()) {
                localMaintenance.add(point.reference());
            }
        }
        return Optional.empty();
    }
}
