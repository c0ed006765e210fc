package org.tipring.videotex.minitel.terminal;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** The keys that steer a service. */
public enum FunctionKey implements Key {
    ENVOI("Envoi", 0x41, 'M'),
    RETOUR("Retour", 0x42, 'R'),
    REPETITION("Répétition", 0x43, 'S'),
    GUIDE("Guide", 0x44, 'm'),
    ANNULATION("Annulation", 0x45, 'Q'),
    SOMMAIRE("Sommaire", 0x46, 'P'),
    CORRECTION("Correction", 0x47, 'l'),
    SUITE("Suite", 0x48, 'n'),
    CONNEXION_FIN("Connexion/Fin", 0x49, '\0');

    private final String label;
    private final int code;
    private final char ansiCode;

    FunctionKey(String label, int code, char ansiCode) {
        this.label = label;
        this.code = code;
        this.ansiCode = ansiCode;
    }

    /** Returns what is printed on it. */
    public String label() {
        return label;
    }

    /** Returns the code that follows SEP. */
    public int code() {
        return code;
    }

    /** Returns what it sends in téléinformatique mode. */
    Optional<Bytes> ansiCodes() {
        return ansiCode == '\0' ? Optional.empty() : Optional.of(Bytes.of(Controls.ESC, 'O', ansiCode));
    }
}
