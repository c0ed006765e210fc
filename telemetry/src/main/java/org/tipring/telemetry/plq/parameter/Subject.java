package org.tipring.telemetry.plq.parameter;

import java.util.Locale;
import java.util.Optional;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.WayIn;

/** What a group of parameters is about: one of the station's own matters, or one of its channels. */
public sealed interface Subject {
    /** Returns the identifier of its parameter with this number. */
    int id(int number);

    /** Returns the first part of its settings' names. */
    String key();

    /** Returns its name on the station's screens, in French. */
    String label();

    static Optional<Subject> ofId(int id) {
        int group = (id - 0x8010) >> 4;
        if (group >= 0 && group < Group.values().length) {
            return Optional.of(Group.values()[group]);
        }
        return id >= 0x9000 && id < 0xB000 ? Reference.of(id & 0xFF).map(Point::new) : Optional.empty();
    }

    static Subject of(Reference reference) {
        return new Point(reference);
    }

    /** The groups 801x to 80Dx. */
    enum Group implements Subject {
        NAME(0x8010, "Nom de la station"),
        CODE(0x8020, "Code hydrologique"),
        ADDRESS(0x8030, "Adresse PLQ 2000"),
        CLOCK(0x8040, "Horloge"),
        SCAN(0x8050, "Scrutation"),
        LAYOUT(0x8060, "Constitution de la collecte"),
        POLL(0x8070, "Période de collecte"),
        ROLLING(0x8080, "Période du fichier glissant"),
        ARCHIVE(0x8090, "Période de la mémoire de masse"),
        PANEL(0x80A0, "Accès par l'interface intégré"),
        TERMINAL(0x80B0, "Accès par le terminal local"),
        MINITEL(0x80C0, "Accès par Minitel"),
        CENTRALS(0x80D0, "Accès des systèmes distants");

        private final int first;

        private final String label;

        Group(int first, String label) {
            this.first = first;
            this.label = label;
        }

        public static Group of(WayIn way) {
            return switch (way) {
                case PANEL -> PANEL;
                case TERMINAL -> TERMINAL;
                case MINITEL -> MINITEL;
                case CENTRAL -> CENTRALS;
            };
        }

        public static Group of(StationFile file) {
            return file == StationFile.ROLLING ? ROLLING : ARCHIVE;
        }

        @Override
        public int id(int number) {
            return first + number;
        }

        @Override
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String label() {
            return label;
        }

        /** Tells whether it holds access codes. */
        public boolean isSecret() {
            return compareTo(PANEL) >= 0;
        }
    }

    /** An input, an output, a link, a threshold or an alarm. */
    record Point(Reference reference) implements Subject {
        @Override
        public int id(int number) {
            return 0x9000 + (number << 8) + reference.code();
        }

        @Override
        public String key() {
            return reference.toString();
        }

        @Override
        public String label() {
            String kind = switch (reference.kind()) {
                case INPUT -> "Entrée logique";
                case ANALOGUE -> "Entrée analogique";
                case ENCODER -> "Entrée numérique";
                case COUNTER -> "Compteur";
                case OUTPUT -> "Sortie";
                case LINK -> "Liaison série";
                case THRESHOLD -> "Seuil";
                case ALARM -> "Alarme";
            };
            return kind + " " + reference.number();
        }
    }
}
