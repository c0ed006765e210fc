package org.tipring.telemetry.plq.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Objection;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Setting;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.Visitor;

/** A menu for each group of parameters, and a form for each setting. */
final class ParameterPages {
    static final String INDEX = "parametres";

    private static final String ADD = "ajout";

    /** A list of poll items is the longest thing to type. */
    private static final int LONGEST_VALUE = 280;

    private final Station station;
    private final Visitor visitor;

    ParameterPages(Station station, Visitor visitor) {
        this.station = station;
        this.visitor = visitor;
    }

    Optional<OperatorPage> open(String name, List<String> answers) {
        if (name.equals(INDEX)) {
            return Optional.of(index());
        }
        if (name.equals(ADD) && visitor.level() == 4) {
            return Optional.of(additions());
        }
        // Setting anything of a channel that does not exist yet brings it into being.
        List<Subject> subjects = new ArrayList<>(subjects());
        subjects.addAll(visitor.level() == 4 ? unused() : List.of());
        for (Subject subject : subjects) {
            if (name.equals(subject.key())) {
                return Optional.of(group(subject, List.of()));
            }
            for (Setting setting : Setting.of(subject)) {
                if (name.equals(page(setting))) {
                    return Optional.of(setting(setting, answers));
                }
            }
        }
        return Optional.empty();
    }

    private OperatorPage index() {
        List<OperatorPage.Item> items = new ArrayList<>();
        subjects().forEach(subject -> items.add(new OperatorPage.Item(label(subject), subject.key())));
        if (visitor.level() == 4) {
            items.add(new OperatorPage.Item("Ajouter une voie", ADD));
        }
        return OperatorPage.of("Paramètres", List.of(), items);
    }

    private OperatorPage additions() {
        return OperatorPage.of(
                "Ajouter une voie",
                List.of(),
                unused().stream()
                        .map(subject -> new OperatorPage.Item(subject.label(), page(new Setting(subject, Aspect.NAME))))
                        .toList());
    }

    private OperatorPage group(Subject subject, List<String> lines) {
        Parameters parameters = station.parameters();
        return OperatorPage.of(
                label(subject),
                lines,
                Setting.of(subject).stream()
                        .map(setting -> new OperatorPage.Item(
                                setting.aspect().label() + " : " + value(parameters, setting), page(setting)))
                        .toList());
    }

    private OperatorPage setting(Setting setting, List<String> answers) {
        Parameters parameters = station.parameters();
        List<String> lines = new ArrayList<>(List.of(setting.aspect().label() + " :", value(parameters, setting), ""));
        if (visitor.level() < setting.level()
                || parameters.is(setting.subject(), Aspect.LOCKED, visitor.way().key())) {
            lines.add("Modification interdite.");
            return OperatorPage.of(label(setting.subject()), lines, List.of());
        }
        if (!answers.isEmpty()) {
            if (answers.get(0).isBlank()) {
                return group(setting.subject(), List.of("Rien n'est modifié."));
            }
            Optional<String> refusal = write(parameters, setting, answers.get(0));
            if (refusal.isEmpty()) {
                return group(setting.subject(), List.of("Modification enregistrée."));
            }
            lines.add("Refusé. " + refusal.get());
        } else if (!setting.vocabulary().isEmpty()) {
            lines.add("Au choix : " + String.join(", ", setting.vocabulary().values()));
        }
        boolean isLong = Set.of(Aspect.CURRENT, Aspect.PAST, Aspect.EARLIER, Aspect.MODEM_STRINGS)
                .contains(setting.aspect());
        OperatorPage.Question question =
                new OperatorPage.Question("Nouvelle valeur", isLong ? LONGEST_VALUE : 80, false);
        return OperatorPage.asking(label(setting.subject()), lines, page(setting), question);
    }

    private Optional<String> write(Parameters parameters, Setting setting, String text) {
        try {
            return station.write(visitor, parameters.assignments(Map.of(setting.name(), text))).stream()
                    .map(Objection::reason)
                    .findFirst();
        } catch (IllegalArgumentException wrong) {
            return Optional.of(String.valueOf(wrong.getMessage()));
        }
    }

    private List<Subject> subjects() {
        return Stream.concat(
                        Stream.of(Subject.Group.values()).filter(group -> visitor.maySee(group.id(1))),
                        station.parameters().references().stream().map(Subject::of))
                .toList();
    }

    /** Returns the first free number of each kind. */
    private List<Subject> unused() {
        List<Reference> used = station.parameters().references();
        return Stream.of(Reference.Kind.values())
                .flatMap(kind -> IntStream.range(0, kind == Reference.Kind.ALARM ? 31 : 32)
                        .mapToObj(kind::number)
                        .filter(reference -> !used.contains(reference))
                        .limit(1))
                .map(Subject::of)
                .toList();
    }

    private String label(Subject subject) {
        return subject instanceof Subject.Point point
                ? DataPages.label(station.parameters(), point.reference())
                : subject.label();
    }

    private static String page(Setting setting) {
        return setting.subject().key() + "." + setting.aspect().key();
    }

    private static String value(Parameters parameters, Setting setting) {
        Map<String, String> french = setting.vocabulary();
        return Stream.of(parameters.show(setting.subject(), setting.aspect()).split(",", -1))
                .map(word -> french.getOrDefault(word, word.equals("none") ? "aucun" : word))
                .collect(Collectors.joining(","));
    }
}
