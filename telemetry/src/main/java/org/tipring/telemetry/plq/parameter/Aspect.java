package org.tipring.telemetry.plq.parameter;

import java.util.List;
import java.util.Locale;
import org.tipring.telemetry.plq.StationFile;

/** The second part of a setting's name, with its label on the station's screens. */
public enum Aspect {
    // These three say how other settings are read, so they are applied first.
    FORMAT("Format de la mesure"),
    DECIMALS("Chiffres après la virgule"),
    CHANNEL("Voie de mesure"),

    /** The only setting of a group, which goes by the group's name alone. */
    VALUE("Valeur"),
    NAME("Désignation"),
    LOCKED("Modification interdite par"),
    IN_SERVICE("En service"),
    MAINTENANCE("En maintenance"),
    WIRING("Borne de raccordement"),
    SECONDS("Période en secondes"),
    MINUTES("Période en minutes"),
    CURRENT("Période en cours"),
    PERIODS("Nombre de périodes"),
    PAST("Périodes antérieures"),
    EARLIER("Valeurs décalées"),
    LOCK_OUT("Verrouillage après trois erreurs"),
    UNLOCK("Déverrouillage par"),
    LEVEL1("Niveau 1"),
    LEVEL2("Niveau 2"),
    LEVEL3("Niveau 3"),
    LEVEL4("Niveau 4"),
    LEVEL1_MINUTES("Durée au niveau 1, en minutes"),
    LEVEL2_MINUTES("Durée au niveau 2, en minutes"),
    LEVEL3_MINUTES("Durée au niveau 3 (255 : libre)"),
    LEVEL4_MINUTES("Durée au niveau 4 (255 : libre)"),

    ROLLING("Stockage au fichier glissant"),
    ARCHIVE("Stockage en mémoire de masse"),
    ROLLING_BAND("Glissant : demie bande morte"),
    ROLLING_BAND_MINUTES("Glissant : bande morte, minutes maxi"),
    ROLLING_SLOPE("Glissant : demie déviation"),
    ROLLING_SLOPE_MINUTES("Glissant : pente, minutes maxi"),
    ARCHIVE_BAND("Masse : demie bande morte"),
    ARCHIVE_BAND_MINUTES("Masse : bande morte, minutes maxi"),
    ARCHIVE_SLOPE("Masse : demie déviation"),
    ARCHIVE_SLOPE_MINUTES("Masse : pente, minutes maxi"),

    UNIT("Unité"),
    ZERO("Valeur pour 0 % de l'échelle"),
    FULL("Valeur pour 100 % de l'échelle"),
    SIGNAL("Type d'entrée"),
    FILTER("Moyenne à l'acquisition"),
    SCANS("Scrutations par moyenne"),
    PRESENCE("Entrée de présence du capteur"),
    ACTIVE("Etat actif"),
    DEBOUNCE_LOW("Filtrage de l'état 0, en dixièmes"),
    DEBOUNCE_HIGH("Filtrage de l'état 1, en dixièmes"),
    RESETS("Compteur à initialiser"),
    RESET_EDGE("Front d'initialisation"),
    RESET_VALUE("Valeur d'initialisation"),
    SIGNED("Valeur brute signée"),
    STROBE("Etat actif du top de scrutation"),
    STROBE_TIME("Durée du top, en centièmes"),
    JUMP("Evolution maximale par scrutation"),
    RESET_FROM("Initialisation autorisée par"),
    MASTER("Compteur maître"),
    INCREMENT("Incrément"),
    COUNT("Initialiser maintenant à"),
    RESET_MINUTES("Période d'initialisation, minutes"),
    FORCE("Forçage"),
    CONDITION1("Condition 1"),
    CONDITION2("Condition 2"),
    CONDITION3("Condition 3"),
    CONDITION4("Condition 4"),
    CONDITION5("Condition 5"),
    CONDITION6("Condition 6"),
    CONDITION7("Condition 7"),
    CONDITION8("Condition 8"),

    USE("Affectation"),
    FRAMING("Format des blocs"),
    PROMPT_ACK("Acquit immédiat"),
    PRIORITY("Priorité"),
    SPEED("Vitesse"),
    PARITY("Parité"),
    STOP_BITS("Bits d'arrêt"),
    DATA_BITS("Bits de données"),
    REPEATS("Répétitions"),
    TAC("TAC, en dixièmes de seconde"),
    TT("TT, en secondes"),
    TALT("TALT, en millisecondes"),
    GROUP("Messages par acquit"),
    POLL_ACK("Acquit des collectes"),
    CRC("CRC calculé par"),
    MODEM("Type de modem"),
    MINITEL("Accès Minitel autorisé"),
    MODEM_STRINGS("Commandes du modem"),

    KIND("Type de seuil"),
    BATTERY("Seuil de batterie"),
    LIMIT("Valeur du seuil"),
    HYSTERESIS("Hystérésis"),
    WINDOW_MINUTES("Intervalle, en minutes"),
    ON_STATUS("Sur front d'un bit du status"),
    CAUSE("Entrée ou seuil"),
    CALL1("Premier destinataire"),
    CALL2("Deuxième destinataire"),
    CALL3("Troisième destinataire"),
    CALL4("Quatrième destinataire"),
    RETRY_MINUTES("Minutes entre deux cycles d'appel");

    public static final List<Aspect> LEVELS = List.of(LEVEL1, LEVEL2, LEVEL3, LEVEL4);
    public static final List<Aspect> LEVEL_MINUTES =
            List.of(LEVEL1_MINUTES, LEVEL2_MINUTES, LEVEL3_MINUTES, LEVEL4_MINUTES);
    public static final List<Aspect> CALLS = List.of(CALL1, CALL2, CALL3, CALL4);
    public static final List<Aspect> CONDITIONS =
            List.of(CONDITION1, CONDITION2, CONDITION3, CONDITION4, CONDITION5, CONDITION6, CONDITION7, CONDITION8);

    private final String label;

    Aspect(String label) {
        this.label = label;
    }

    public static Aspect of(StationFile file) {
        return file == StationFile.ROLLING ? ROLLING : ARCHIVE;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }
}
