package org.tipring.videotex.naplps.terminal;

import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** The keys of Bell's Alextel. Each calls a macro if the page has defined it, and otherwise sends ESC # x CR. */
public enum ServiceKey {
    CANCEL(0x20, '?'),
    TOP(0x21, '6'),
    BACK(0x22, '2'),
    HELP(0x23, '4'),
    REDISPLAY(0x24, '3'),
    MENU(0x25, ':'),
    NEXT(0x26, '8'),
    SEND(0x27, '1'),
    EXIT(-1, '9');

    private final int macro;
    private final char code;

    ServiceKey(int macro, char code) {
        this.macro = macro;
        this.code = code;
    }

    /** Returns the key whose sequence has this code after the number sign. */
    public static Optional<ServiceKey> withCode(int code) {
        return Stream.of(values()).filter(key -> key.code == code).findFirst();
    }

    int macro() {
        return macro;
    }

    /** Returns what it sends when its macro is not defined. */
    public Bytes sequence() {
        return Bytes.of(Controls.ESC, '#', code, Controls.CR);
    }
}
