package org.tipring.videotex.minitel;

import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** The terminals that can be imitated. */
public enum Model {
    /** The terminal of the peripheral interface specification (CCETT, 1981), with the older display chip. */
    MINITEL_1981("Cb0", Repertoire.ON_EVERY_CHIP + Repertoire.ON_VGP2),
    /** The terminal that most people had. */
    MINITEL_1B("Cu<", Repertoire.ON_EVERY_CHIP + Repertoire.ON_VGP5),
    /** A 1B with redefinable characters and a faster socket. */
    MINITEL_2("Cv;", Repertoire.ON_EVERY_CHIP + Repertoire.ON_VGP5),
    /** A Minitel 2 with the letters of both display chips and with photographs, which shows any page as its author saw it. */
    EMULATOR("Cg0", Repertoire.ON_EVERY_CHIP + Repertoire.ON_VGP2 + Repertoire.ON_VGP5);

    private final String identity;
    private final String supplement;

    Model(String identity, String supplement) {
        this.identity = identity;
        this.supplement = supplement;
    }

    /** Returns the block in its ROM: SOH, maker, type, version, EOT. */
    public Bytes identification() {
        return Bytes.of(Controls.SOH).concat(Bytes.ofLatin1(identity)).concat(Bytes.of(Controls.EOT));
    }

    public boolean hasRedefinableCharacters() {
        return this == MINITEL_2 || this == EMULATOR;
    }

    /** The others pass over them. */
    public boolean showsPhotographs() {
        return this == EMULATOR;
    }

    /** Tells whether it has a letter or sign beyond the G0 set. */
    boolean draws(char letter) {
        return supplement.indexOf(letter) >= 0;
    }
}
