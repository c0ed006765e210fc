package org.tipring.telemetry.plq.operator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.Visitor;

/** One person's visit to a station. Every page checks the level, since its name can be typed. */
public final class Consultation {
    public static final String HOME = "accueil";

    /** The last page stays this long before the station hangs up (S10.3). */
    public static final Duration FAREWELL = Duration.ofSeconds(5);

    private static final int UNLIMITED = 255;

    private final Station station;
    private final WayIn way;
    private @Nullable Visitor visitor;
    private @Nullable OperatorPage last;

    public Consultation(Station station, WayIn way) {
        this.station = station;
        this.way = way;
    }

    /** Returns a page, if there is one of that name at this level. {@code answers} are those of a form, or none. */
    public Optional<OperatorPage> open(String name, List<String> answers) {
        if (last != null) {
            return Optional.of(last);
        }
        Visitor known = visitor;
        if (known == null) {
            return Optional.of(admit(answers));
        }
        DataPages data = new DataPages(station, known);
        if (name.equals(HOME) || name.equals("guide")) {
            return Optional.of(menu(known));
        }
        if (name.equals("mesures")) {
            return Optional.of(data.values());
        }
        if (name.equals("fin")) {
            return Optional.of(farewell("Au revoir"));
        }
        return known.level() < 2
                ? Optional.empty()
                : data.open(name, answers).or(() -> new ParameterPages(station, known).open(name, answers));
    }

    /** Tells whether the last page has been given. */
    public boolean isOver() {
        return last != null;
    }

    /** Returns how long the whole visit may last, if that is limited (S14.8.3). */
    public Optional<Duration> allowance() {
        Visitor known = visitor;
        if (way != WayIn.MINITEL) {
            return Optional.empty();
        }
        int minutes = known == null
                ? 3
                : station.parameters().number(Subject.Group.MINITEL, Aspect.LEVEL_MINUTES.get(known.level() - 1));
        return minutes == UNLIMITED ? Optional.empty() : Optional.of(Duration.ofMinutes(minutes));
    }

    /** Returns how long the visitor may do nothing (S10.2.2, S10.3). */
    public Duration patience() {
        return Duration.ofMinutes(way == WayIn.MINITEL ? 5 : 10);
    }

    /** Says that the visit has ended. */
    public void close() {
        if (visitor != null) {
            station.leave(visitor);
        }
        visitor = null;
    }

    private OperatorPage admit(List<String> answers) {
        Parameters parameters = station.parameters();
        List<String> lines = new ArrayList<>(List.of(parameters.show(Subject.Group.CODE, Aspect.VALUE), ""));
        if (station.isLockedOut(way)) {
            return farewell("Accès station verrouillé");
        }
        if (!answers.isEmpty()) {
            visitor = station.enter(way, answers.get(0).strip()).orElse(null);
            if (visitor != null) {
                return menu(visitor);
            }
            if (station.isLockedOut(way)) {
                return farewell("Trois erreurs successives, accès station verrouillé");
            }
            if (!parameters.isOn(Subject.Group.of(way), Aspect.LOCK_OUT)) {
                return farewell("Erreur code");
            }
            lines.add("Erreur code");
        }
        return OperatorPage.asking(name(), lines, HOME, new OperatorPage.Question("Code d'accès", 4, true));
    }

    private OperatorPage menu(Visitor known) {
        List<OperatorPage.Item> items = new ArrayList<>(List.of(new OperatorPage.Item("Mesures et status", "mesures")));
        if (known.level() >= 2) {
            items.add(new OperatorPage.Item("Fichier de collecte", "collecte"));
            items.add(new OperatorPage.Item("Fichier glissant", "glissant"));
            items.add(new OperatorPage.Item("Mémoire de masse", "masse"));
            items.add(new OperatorPage.Item("Alarmes", "alarmes"));
            items.add(new OperatorPage.Item("Paramètres", ParameterPages.INDEX));
        }
        items.add(new OperatorPage.Item("Fin", "fin"));
        return OperatorPage.of(name(), List.of(DataPages.show(station.now()) + "   niveau " + known.level()), items);
    }

    private OperatorPage farewell(String words) {
        OperatorPage page = OperatorPage.of(name(), List.of(words), List.of());
        last = page;
        return page;
    }

    private String name() {
        return station.parameters().show(Subject.Group.NAME, Aspect.VALUE);
    }
}
