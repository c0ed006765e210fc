package org.tipring.videotex.minitel.terminal;

/** The keys that the terminal itself acts on (V.1.2). They work even when the keyboard is blocked. */
public enum LocalKey implements Key {
    /** Loupe, on the 1981 terminal: enlarges the top half, then the bottom half, then neither. */
    MAGNIFY,
    /** Action T2: asks the server to start error correction. */
    ASK_FOR_CORRECTION,
    /** Action T3: sends Connexion/Fin to the peripheral alone. */
    END_PERIPHERAL,
    /** Ctrl and Connexion/Fin. */
    BREAK,
    /** Turns on or off the coding that suits an X.3 PAD. */
    PAD_X3
}
