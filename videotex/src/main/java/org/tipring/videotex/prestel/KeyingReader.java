package org.tipring.videotex.prestel;

import java.util.Arrays;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** A service's end of the keypad: turns keys into commands. Keys that are no part of one are ignored. */
public final class KeyingReader {
    private static final int LONGEST_PAGE_NUMBER = 9;

    /** The star and the digits after it, of which one too many is enough to remember. */
    private final StringBuilder keyed = new StringBuilder();

    public KeyingReader() {}

    /** Takes a key, whose bit 7 is ignored. Home computers send 23 or CR for #, and BS or DEL to erase. */
    public Optional<Keying> accept(int key) {
        int code = key & Controls.DEL;
        if (code == Controls.BS || code == Controls.DEL) {
            keyed.setLength(Math.max(0, keyed.length() - 1));
        } else if (code == '*') {
            return keyed.isEmpty() ? append('*') : finish(Keying.Fixed.CANCEL);
        } else if (code == '_' || code == '#' || code == Controls.CR) {
            return append('_').or(() -> finish(page()));
        } else if (code >= '0' && code <= '9' && keyed.length() <= LONGEST_PAGE_NUMBER + 1) {
            return keyed.isEmpty() ? finish(new Keying.Route(code - '0')) : append((char) code);
        }
        return Optional.empty();
    }

    /** Returns the keys of a command that is not finished, for a service to echo. */
    public String pending() {
        return keyed.toString();
    }

    private Keying page() {
        String digits = keyed.substring(1, keyed.length() - 1);
        return digits.length() > LONGEST_PAGE_NUMBER ? Keying.Fixed.MISTAKE : new Keying.GoTo(Integer.parseInt(digits));
    }

    private Optional<Keying> append(char key) {
        Bytes keys = Bytes.ofLatin1(keyed.append(key).toString());
        return Arrays.stream(Keying.Fixed.values())
                .filter(command -> command.keys().equals(keys))
                .findFirst()
                .flatMap(this::finish);
    }

    private Optional<Keying> finish(Keying command) {
        keyed.setLength(0);
        return Optional.of(command);
    }
}
