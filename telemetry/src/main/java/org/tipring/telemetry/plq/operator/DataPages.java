package org.tipring.telemetry.plq.operator;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.PollValues;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.record.RecordText;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.Visitor;

/** The pages of values, files and alarms. */
final class DataPages {
    private static final int MAX_RECORDS = 200;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("dd/MM/uuuu HH:mm", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final DateTimeFormatter SHORT_TIME = DateTimeFormatter.ofPattern("dd/MM HH:mm", Locale.ROOT);

    private final Station station;
    private final Visitor visitor;
    private final Parameters parameters;

    DataPages(Station station, Visitor visitor) {
        this.station = station;
        this.visitor = visitor;
        parameters = station.parameters();
    }

    static String show(LocalDateTime time) {
        return TIME.format(time);
    }

    /** Returns a channel's own name, or else its kind and number. */
    static String label(Parameters parameters, Reference reference) {
        String name = parameters.show(Subject.of(reference), Aspect.NAME).strip();
        return name.isEmpty() ? Subject.of(reference).label() : name;
    }

    Optional<OperatorPage> open(String name, List<String> answers) {
        String[] path = name.split("/", -1);
        if (path[0].equals("glissant") || path[0].equals("masse")) {
            StationFile file = path[0].equals("masse") ? StationFile.ARCHIVE : StationFile.ROLLING;
            return path.length == 1 ? Optional.of(channels(file, name)) : records(file, name, path[1], answers);
        }
        if (name.equals("acquit") && visitor.level() >= 3) {
            station.acknowledgeAlarms(visitor.way());
            return Optional.of(alarms());
        }
        return name.equals("alarmes")
                ? Optional.of(alarms())
                : name.equals("collecte") ? Optional.of(pollFile()) : Optional.empty();
    }

    /** Only the local ways in are shown the live status (S5.1.2). */
    OperatorPage values() {
        List<String> lines = new ArrayList<>(List.of(show(station.now()), ""));
        station.values()
                .forEach(value -> lines.add(label(parameters, value.gauge().reference()) + " : " + value(value)));
        station.states().forEach((what, on) -> lines.add(label(parameters, what) + (on ? " : actif" : " : inactif")));
        StationStatus status = visitor.way().isLocal() ? station.liveStatus() : station.latchedStatus();
        lines.addAll(List.of("", "Status : " + status(status)));
        return OperatorPage.of("Mesures et status", lines, List.of(new OperatorPage.Item("Actualiser", "mesures")));
    }

    private OperatorPage pollFile() {
        List<String> lines = new ArrayList<>();
        try {
            PollValues values = PollValues.read(station.pollFile(), parameters, station.now());
            Stream.concat(values.current().stream(), values.past().stream())
                    .forEach(reading -> lines.add(line(reading)));
        } catch (MalformedException impossible) {
            throw new IllegalStateException("the station cannot read its own poll file", impossible);
        }
        return OperatorPage.of("Fichier de collecte", lines.isEmpty() ? List.of("Il est vide.") : lines, List.of());
    }

    private OperatorPage channels(StationFile file, String name) {
        List<OperatorPage.Item> items = new ArrayList<>(List.of(new OperatorPage.Item("Tout", name + "/tout")));
        parameters
                .references()
                .forEach(one -> items.add(new OperatorPage.Item(label(parameters, one), name + "/" + one)));
        return OperatorPage.of(title(file), List.of(), items);
    }

    private Optional<OperatorPage> records(StationFile file, String name, String channel, List<String> answers) {
        List<Reference> wanted = parameters.references().stream()
                .filter(reference -> reference.toString().equals(channel))
                .toList();
        if (wanted.isEmpty() && !channel.equals("tout")) {
            return Optional.empty();
        }
        Optional<LocalDateTime> until = answers.stream().findFirst().flatMap(this::parseTime);
        if (until.isEmpty()) {
            String hint = answers.isEmpty() ? "Rien pour maintenant." : "Date incorrecte.";
            OperatorPage.Question question = new OperatorPage.Question("Jusqu'au (JJ/MM/AAAA HH:MM)", 16, false);
            return Optional.of(OperatorPage.asking(title(file), List.of(hint), name, question));
        }
        List<String> lines =
                station.records(visitor, new Message.ReadFile(file, Timestamps.FIRST, until.get(), wanted)).stream()
                        .filter(record -> !record.time().isAfter(until.get()))
                        .limit(MAX_RECORDS)
                        .map(this::line)
                        .toList();
        return Optional.of(OperatorPage.of(title(file), lines.isEmpty() ? List.of("Rien avant.") : lines, List.of()));
    }

    private OperatorPage alarms() {
        List<String> lines = new ArrayList<>();
        station.alarms()
                .forEach((alarm, sent) ->
                        lines.add(label(parameters, alarm) + (sent ? " : transmise" : " : à transmettre")));
        boolean acknowledgeable = !lines.isEmpty() && visitor.level() >= 3;
        return OperatorPage.of(
                "Alarmes",
                lines.isEmpty() ? List.of("Aucune alarme à acquitter.") : lines,
                acknowledgeable ? List.of(new OperatorPage.Item("Acquitter", "acquit")) : List.of());
    }

    private Optional<LocalDateTime> parseTime(String typed) {
        String text = typed.strip();
        try {
            return Optional.of(
                    text.isEmpty()
                            ? station.now()
                            : LocalDateTime.parse(text.contains(" ") ? text : text + " 23:59", TIME));
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    private String line(FileRecord record) {
        return record.reference()
                .filter(reference -> reference.kind().measures())
                .flatMap(channel -> Reading.of(record, Gauge.of(parameters, channel)))
                .map(this::line)
                .orElseGet(() -> SHORT_TIME.format(record.time()) + " " + RecordText.of(record, parameters));
    }

    private String line(Reading reading) {
        String statistic = switch (reading.statistic()) {
            case MEAN -> " moy.";
            case MAX -> " max.";
            case MIN -> " min.";
            default -> "";
        };
        return SHORT_TIME.format(reading.time()) + " "
                + label(parameters, reading.gauge().reference()) + statistic + " " + value(reading);
    }

    private static String value(Reading reading) {
        return reading.value()
                .map(value -> (value.toPlainString().replace('.', ',') + " "
                                + reading.gauge().unit())
                        .strip())
                .orElse("inconnue");
    }

    private static String title(StationFile file) {
        return file == StationFile.ROLLING ? "Fichier glissant" : "Mémoire de masse";
    }

    private static String status(StationStatus status) {
        String words = status.flags().stream()
                .map(flag -> switch (flag) {
                    case MAINS_LOST -> "défaut secteur";
                    case BATTERY_LOW -> "batterie basse";
                    case INTRUSION -> "intrusion";
                    case BOARD_FAULT -> "défaut carte";
                    case SENSOR_FAULT -> "défaut capteur";
                    case OTHER_EVENT -> "événement";
                    case WATCHDOG -> "chien de garde";
                    case PARAMETERS_CHANGED -> "paramètres modifiés";
                })
                .collect(Collectors.joining(", "));
        return words.isEmpty() ? "normal" : words;
    }
}
