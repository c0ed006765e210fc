package org.tipring.telemetry.plq.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.Objection;
import org.tipring.telemetry.plq.parameter.ParameterRules;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Setting;
import org.tipring.telemetry.plq.parameter.Subject;

/** Decides whether parameters may be written (S14.2). They are taken all together, or not at all. */
final class WriteCheck {
    private WriteCheck() {}

    static List<Objection> objections(
            Visitor visitor, List<Assignment> assignments, Parameters before, Parameters after, Alarms alarms) {
        List<Objection> objections = new ArrayList<>();
        for (Assignment assignment : assignments) {
            forbids(visitor, assignment.id(), before, after, alarms)
                    .ifPresent(reason -> objections.add(new Objection(List.of(assignment.id()), reason)));
        }
        if (objections.isEmpty()) {
            objections.addAll(ParameterRules.check(after));
        }
        if (objections.isEmpty() && ParameterRules.hasKeyHolder(before) && !ParameterRules.hasKeyHolder(after)) {
            objections.add(new Objection(List.of(), "nobody would be left at level 4"));
        }
        return objections;
    }

    private static Optional<String> forbids(
            Visitor visitor, int id, Parameters before, Parameters after, Alarms alarms) {
        OptionalInt level = ParameterTable.level(id);
        if (level.isEmpty()) {
            return Optional.of(String.format("there is no parameter %04X", id));
        }
        Subject subject = Subject.ofId(id).orElseThrow();
        if (visitor.level() < level.getAsInt()) {
            return Optional.of("that needs level " + level.getAsInt());
        }
        if (before.is(subject, Aspect.LOCKED, visitor.way().key())) {
            return Optional.of(
                    subject.key() + " is locked against the " + visitor.way().key());
        }
        for (Setting setting : Setting.ofId(id)) {
            Aspect aspect = setting.aspect();
            if (aspect == Aspect.COUNT
                    && !before.is(subject, Aspect.RESET_FROM, visitor.way().key())) {
                return Optional.of("the " + visitor.way().key() + " may not reset " + subject.key());
            }
            if (subject instanceof Subject.Point point
                    && alarms.isFrozen(point.reference())
                    && Set.of(Aspect.NAME, Aspect.ON_STATUS, Aspect.CAUSE).contains(aspect)
                    && !before.bytes(subject, aspect).equals(after.bytes(subject, aspect))) {
                return Optional.of(subject.key() + " is present, and has not been acknowledged");
            }
        }
        return Optional.empty();
    }
}
