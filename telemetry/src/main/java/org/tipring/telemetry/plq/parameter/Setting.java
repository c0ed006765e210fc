package org.tipring.telemetry.plq.parameter;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.telemetry.plq.Reference;

/** One thing that can be set, such as {@code analogue0.decimals}. It is the whole of a parameter, or a part. */
public record Setting(Subject subject, Aspect aspect) {
    public static List<Setting> of(Subject subject) {
        return ParameterTable.definitions(subject).stream()
                .flatMap(definition -> definition.slots().stream())
                .map(slot -> new Setting(subject, slot.aspect()))
                .toList();
    }

    /** Returns those that a parameter holds. */
    public static List<Setting> ofId(int id) {
        return Subject.ofId(id).stream()
                .flatMap(subject -> of(subject).stream())
                .filter(setting -> setting.id() == id)
                .toList();
    }

    public static Setting parse(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        String head = lower.split("\\.", -1)[0];
        Subject subject = Stream.<Subject>of(Subject.Group.values())
                .filter(group -> group.key().equals(head))
                .findFirst()
                .orElseGet(() -> point(head));
        return of(subject).stream()
                .filter(setting -> setting.name().equals(lower)
                        || lower.equals(head + "." + setting.aspect().key()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no setting '" + name + "'; there are "
                        + of(subject).stream().map(Setting::name).collect(Collectors.joining(", "))));
    }

    public String name() {
        return aspect == Aspect.VALUE ? subject.key() : subject.key() + "." + aspect.key();
    }

    /** Returns the identifier of the parameter that holds it. */
    public int id() {
        return subject.id(definition().number());
    }

    /** Returns the lowest access level that may write it. */
    public int level() {
        return definition().level();
    }

    /** Returns the words that its value is chosen from, in English, each with its French; or none if it is free. */
    public Map<String, String> vocabulary() {
        return slot().syntax().vocabulary();
    }

    Definition definition() {
        for (Definition definition : ParameterTable.definitions(subject)) {
            if (definition.slot(aspect).isPresent()) {
                return definition;
            }
        }
        throw new IllegalArgumentException("there is no setting " + name());
    }

    Slot slot() {
        return definition().slot(aspect).orElseThrow();
    }

    private static Subject point(String name) {
        if (name.matches("[a-z]+")) {
            throw new IllegalArgumentException("no setting starts with '" + name + "'; they start with a channel, such "
                    + "as analogue0, or with one of "
                    + Stream.of(Subject.Group.values()).map(Subject::key).collect(Collectors.joining(", ")));
        }
        return Subject.of(Reference.parse(name));
    }
}
