package org.tipring.videotex.minitel.terminal;

import java.util.Arrays;
import java.util.Optional;

/** The modules that data is routed between (V.1). These terminals have no telephone or software module. */
enum Unit {
    SCREEN(0),
    KEYBOARD(1),
    MODEM(2),
    SOCKET(3);

    private static final int EMIT = 0x50;
    private static final int RECEIVE = 0x58;

    private final int number;

    Unit(int number) {
        this.number = number;
    }

    static Unit of(Port port) {
        return port == Port.MODEM ? MODEM : SOCKET;
    }

    static Optional<Unit> emitting(int code) {
        return Arrays.stream(values()).filter(unit -> unit.emitCode() == code).findFirst();
    }

    static Optional<Unit> receiving(int code) {
        return Arrays.stream(values())
                .filter(unit -> unit.receiveCode() == code)
                .findFirst();
    }

    int emitCode() {
        return EMIT + number;
    }

    int receiveCode() {
        return RECEIVE + number;
    }

    /** Returns its bit in a status byte. */
    int bit() {
        return 1 << number;
    }
}
