package org.tipring.videotex.minitel;

import java.util.Arrays;
import java.util.Optional;

/** The operations of the protocol language: Annex II of the peripheral interface, and those that the 1B added. */
public enum Operation {
    DISCONNECT(0x67, 0),
    CONNECT(0x68, 0),
    /** RET1: the terminal is to send at 1200 baud. */
    REVERSE(0x6C, 0),
    /** RET2: the terminal is to send at 75 baud again. */
    REVERSE_BACK(0x6D, 0),
    ACKNOWLEDGE_REVERSAL(0x6E, 0),
    /** The terminal is to connect as a server would. */
    OPPOSE(0x6F, 0),
    ASK_TERMINAL_STATUS(0x70, 0),
    ASK_MODE_STATUS(0x72, 0),
    ASK_SPEED_STATUS(0x74, 0),
    ASK_PROTOCOL_STATUS(0x76, 0),
    /** IDEN, in 1981: what follows is to be stored as the terminal's identity. */
    LOAD_IDENTITY(0x78, 0),
    /** ENQROM as it was in 1981. */
    ASK_ROM_1981(0x79, 0),
    ASK_ROM(0x7B, 0),
    RESET(0x7F, 0),

    TELEINFORMATIQUE(0x31, 1),
    MIXED_MODE(0x32, 1),
    /** TO: asks for the routes of a module. */
    ASK_ROUTES(0x62, 1),
    NO_DIFFUSION(0x64, 1),
    DIFFUSION(0x65, 1),
    TRANSPARENCY(0x66, 1),
    START(0x69, 1),
    STOP(0x6A, 1),
    /** PROG. */
    SET_SPEED(0x6B, 1),
    OPPOSE_REVERSIBLY(0x6F, 1),
    TERMINAL_STATUS(0x71, 1),
    ASK_KEYBOARD_STATUS(0x72, 1),
    MODE_STATUS(0x73, 1),
    SPEED_STATUS(0x75, 1),
    PROTOCOL_STATUS(0x77, 1),
    PRINT_SCREEN(0x7C, 1),

    ROUTE_OFF(0x60, 2),
    ROUTE_ON(0x61, 2),
    /** FROM: the routes of a module. */
    ROUTES(0x63, 2),
    START_KEYBOARD(0x69, 2),
    STOP_KEYBOARD(0x6A, 2),
    KEYBOARD_STATUS(0x73, 2);

    private final int code;
    private final int arguments;

    Operation(int code, int arguments) {
        this.code = code;
        this.arguments = arguments;
    }

    static Optional<Operation> find(int code, int arguments) {
        return Arrays.stream(values())
                .filter(operation -> operation.code == code && operation.arguments == arguments)
                .findFirst();
    }

    int code() {
        return code;
    }

    int arguments() {
        return arguments;
    }
}
