package org.tipring.telemetry.plq.parameter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.message.Message;

/** What a station refuses: values out of range, and values that do not go together (S13, S14). */
public final class ParameterRules {
    private final Parameters parameters;
    private final List<Objection> objections = new ArrayList<>();

    private ParameterRules(Parameters parameters) {
        this.parameters = parameters;
    }

    public static List<Objection> check(Parameters parameters) {
        ParameterRules rules = new ParameterRules(parameters);
        parameters.ids().forEach(rules::range);
        if (rules.objections.isEmpty()) {
            rules.periods();
            rules.layout();
            rules.codes();
            rules.locks();
            parameters.references().forEach(rules::point);
        }
        return rules.objections;
    }

    /** Tells whether any way in is open at level 4, without which the codes can never be changed (S14.2). */
    public static boolean hasKeyHolder(Parameters parameters) {
        return Stream.of(WayIn.values())
                .anyMatch(way -> !AccessCodes.of(parameters, way, 4).isEmpty()
                        && !parameters.is(Subject.Group.of(way), Aspect.LOCKED, way.key()));
    }

    /** A value is in range if the words that show it would set it. */
    private void range(int id) {
        if (ParameterTable.definition(id).isEmpty()) {
            objections.add(new Objection(List.of(id), String.format("there is no parameter %04X", id)));
        }
        for (Setting setting : Setting.ofId(id)) {
            try {
                parameters.assignment(setting, parameters.show(setting.subject(), setting.aspect()));
            } catch (IllegalArgumentException wrong) {
                objections.add(new Objection(List.of(id), String.valueOf(wrong.getMessage())));
            }
        }
    }

    private void periods() {
        Setting scan = new Setting(Subject.Group.SCAN, Aspect.SECONDS);
        for (Subject group : List.of(Subject.Group.POLL, Subject.Group.ROLLING, Subject.Group.ARCHIVE)) {
            Setting period = new Setting(group, Aspect.MINUTES);
            int minutes = parameters.number(group, Aspect.MINUTES);
            if (group == Subject.Group.POLL) {
                require(60 % minutes == 0 || minutes % 60 == 0, period, "it must divide an hour, or be whole hours");
            }
            int seconds = parameters.number(Subject.Group.SCAN, Aspect.SECONDS);
            require(minutes * 60 % seconds == 0, period, "it must be a multiple of scan.seconds", scan);
        }
    }

    private void layout() {
        PollLayout layout = PollLayout.of(parameters);
        Setting[] zones = Stream.of(Aspect.CURRENT, Aspect.PAST, Aspect.EARLIER)
                .map(aspect -> new Setting(Subject.Group.LAYOUT, aspect))
                .toArray(Setting[]::new);
        String reason = "the reply would have " + layout.size() + " bytes, and can have 381";
        require(layout.size() <= Message.PollReply.MAX_DATA, zones[1], reason, zones);
        List<List<PollItem>> items = List.of(layout.current(), layout.past(), layout.earlier());
        for (int zone = 0; zone < zones.length; zone++) {
            for (PollItem item : items.get(zone)) {
                exists(
                        zones[zone],
                        Optional.of(item).filter(PollItem::isMeasurement).map(PollItem::channel));
            }
        }
    }

    /** One code cannot stand for two levels, even on different ways in (S10.7). */
    private void codes() {
        Map<String, Setting> seen = new HashMap<>();
        for (WayIn way : WayIn.values()) {
            for (int level = 1; level <= 4; level++) {
                Setting setting = new Setting(Subject.Group.of(way), Aspect.LEVELS.get(level - 1));
                for (String code : AccessCodes.of(parameters, way, level)) {
                    Setting other = seen.computeIfAbsent(code, unseen -> setting);
                    boolean open = way == WayIn.PANEL && code.equals("9999");
                    require(open || other.aspect() == setting.aspect(), setting, other.name() + " has that too", other);
                }
            }
        }
        for (Aspect aspect : Aspect.LEVEL_MINUTES) {
            int minutes = parameters.number(Subject.Group.MINITEL, aspect);
            require(minutes <= 30 || minutes == 255, new Setting(Subject.Group.MINITEL, aspect), "3 to 30, or 255");
        }
    }

    private void locks() {
        Stream.concat(
                        Stream.of(Subject.Group.values()),
                        parameters.references().stream().map(Subject::of))
                .forEach(subject -> require(
                        parameters.number(subject, Aspect.LOCKED) != 0xF0,
                        new Setting(subject, Aspect.LOCKED),
                        "one way in must stay able to write"));
    }

    private void point(Reference reference) {
        Subject subject = Subject.of(reference);
        for (Setting setting : Setting.of(subject)) {
            if (Set.of(Aspect.PRESENCE, Aspect.RESETS, Aspect.MASTER, Aspect.CHANNEL, Aspect.CAUSE)
                    .contains(setting.aspect())) {
                exists(setting, parameters.reference(subject, setting.aspect()));
            }
        }
        switch (reference.kind()) {
            case COUNTER -> counter(subject, parameters.scale(reference));
            case OUTPUT -> output(subject);
            case THRESHOLD -> threshold(subject);
            case ALARM -> alarm(subject);
            default -> {}
        }
    }

    private void counter(Subject subject, Scale scale) {
        Setting increment = new Setting(subject, Aspect.INCREMENT);
        double step = parameters.points(subject, Aspect.INCREMENT);
        require(step > 0 && scale.format().holds(step), increment, "it must be above 0 and fit the counter");
        for (Aspect limit :
                List.of(Aspect.ROLLING_BAND, Aspect.ROLLING_SLOPE, Aspect.ARCHIVE_BAND, Aspect.ARCHIVE_SLOPE)) {
            boolean multiple = step == 0 || parameters.points(subject, limit) % step == 0;
            require(multiple, new Setting(subject, limit), "it must be a multiple of the increment", increment);
        }
        boolean chained = parameters
                .reference(subject, Aspect.MASTER)
                .flatMap(master -> parameters.reference(Subject.of(master), Aspect.MASTER))
                .isPresent();
        require(!chained, new Setting(subject, Aspect.MASTER), "a master must count its own input");
    }

    private void output(Subject subject) {
        Map<Reference, Setting> causes = new HashMap<>();
        for (Aspect aspect : Aspect.CONDITIONS) {
            Setting setting = new Setting(subject, aspect);
            Optional<Reference> cause =
                    Condition.of(parameters.bytes(subject, aspect)).map(Condition::cause);
            exists(setting, cause);
            cause.map(named -> causes.putIfAbsent(named, setting))
                    .ifPresent(other -> require(false, setting, other.name() + " has the same cause", other));
        }
        causes.forEach((cause, setting) -> require(
                cause.kind() != Reference.Kind.ENCODER || causes.size() == 1,
                setting,
                "an encoder's strobe has no other condition",
                causes.values().toArray(Setting[]::new)));
    }

    private void threshold(Subject subject) {
        if (parameters.is(subject, Aspect.BATTERY, "internal") || parameters.is(subject, Aspect.KIND, "none")) {
            return;
        }
        Optional<Reference> channel = parameters.reference(subject, Aspect.CHANNEL);
        for (Aspect aspect : List.of(Aspect.LIMIT, Aspect.HYSTERESIS)) {
            channel.map(parameters::scale)
                    .ifPresent(scale -> require(
                            scale.format().holds(parameters.points(subject, aspect)),
                            new Setting(subject, aspect),
                            "it does not fit the channel's format"));
        }
        boolean change = parameters.is(subject, Aspect.KIND, "rise") || parameters.is(subject, Aspect.KIND, "fall");
        require(
                !change || parameters.number(subject, Aspect.WINDOW_MINUTES) > 0,
                new Setting(subject, Aspect.WINDOW_MINUTES),
                "a rise or a fall needs a window",
                new Setting(subject, Aspect.KIND));
    }

    /** An alarm needs a link and someone to call (S8.2). */
    private void alarm(Subject subject) {
        boolean called = false;
        for (Aspect call : Aspect.CALLS) {
            Optional<Callee> callee = Callee.of(parameters.bytes(subject, call));
            exists(new Setting(subject, call), callee.map(Callee::link));
            called |= callee.isPresent();
        }
        boolean armed = parameters.isOn(subject, Aspect.ON_STATUS)
                || parameters.reference(subject, Aspect.CAUSE).isPresent();
        require(
                called || !armed,
                new Setting(subject, Aspect.CALL1),
                "an alarm needs someone to call",
                new Setting(subject, Aspect.CAUSE),
                new Setting(subject, Aspect.ON_STATUS));
    }

    private void exists(Setting setting, Optional<Reference> named) {
        named.ifPresent(reference ->
                require(parameters.references().contains(reference), setting, "the station has no " + reference));
    }

    private void require(boolean condition, Setting setting, String reason, Setting... others) {
        if (!condition) {
            objections.add(Objection.to(setting, reason, others));
        }
    }
}
