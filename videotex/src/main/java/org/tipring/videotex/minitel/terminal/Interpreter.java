package org.tipring.videotex.minitel.terminal;

import static org.tipring.videotex.minitel.Operation.ACKNOWLEDGE_REVERSAL;
import static org.tipring.videotex.minitel.Operation.ASK_KEYBOARD_STATUS;
import static org.tipring.videotex.minitel.Operation.ASK_ROM;
import static org.tipring.videotex.minitel.Operation.MIXED_MODE;
import static org.tipring.videotex.minitel.Operation.OPPOSE;
import static org.tipring.videotex.minitel.Operation.OPPOSE_REVERSIBLY;
import static org.tipring.videotex.minitel.Operation.PRINT_SCREEN;
import static org.tipring.videotex.minitel.Operation.RESET;
import static org.tipring.videotex.minitel.Operation.START_KEYBOARD;
import static org.tipring.videotex.minitel.Operation.STOP_KEYBOARD;
import static org.tipring.videotex.minitel.Operation.TELEINFORMATIQUE;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.Bytes;
import org.tipring.videotex.minitel.Command;
import org.tipring.videotex.minitel.Operation;
import org.tipring.videotex.minitel.Repertoire;
import org.tipring.videotex.minitel.ScreenModule.Mode;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Screen;

/** Obeys and answers the protocol commands that come from one port (V.2). One with bad syntax gets no answer. */
final class Interpreter {
    private static final Set<Operation> ADDED_BY_THE_1B = Set.of(
            ACKNOWLEDGE_REVERSAL,
            OPPOSE,
            OPPOSE_REVERSIBLY,
            ASK_ROM,
            RESET,
            TELEINFORMATIQUE,
            MIXED_MODE,
            ASK_KEYBOARD_STATUS,
            START_KEYBOARD,
            STOP_KEYBOARD,
            PRINT_SCREEN);
    private static final Bytes NOW_TELEINFORMATIQUE = Bytes.ofLatin1("\033[?z");
    private static final int REVERSIBLE = 0x31;
    private static final int PRINT_FRENCH = 0x6A;
    private static final int PRINT_AMERICAN = 0x6B;

    private final Port port;
    private final Chassis chassis;
    private final Outbox outbox;

    Interpreter(Port port, Chassis chassis) {
        this.port = port;
        this.chassis = chassis;
        this.outbox = chassis.outbox;
    }

    /** Tells whether this model takes an operation from this port (V.2.11.6). */
    boolean knows(Operation operation) {
        return switch (operation) {
            case LOAD_IDENTITY, ASK_ROM_1981 -> chassis.is1981() && port == Port.MODEM;
            case SET_SPEED -> port == Port.SOCKET;
            case REVERSE, REVERSE_BACK -> port == Port.MODEM;
            case ACKNOWLEDGE_REVERSAL -> port == Port.MODEM && !chassis.is1981();
            default -> !(chassis.is1981() && ADDED_BY_THE_1B.contains(operation));
        };
    }

    void obey(Operation operation, Command command, Duration now) {
        ModemModule modem = chassis.modem;
        switch (operation) {
            case CONNECT -> modem.seize(now);
            case DISCONNECT -> modem.release();
            case OPPOSE -> modem.seizeOpposed(false, now);
            case OPPOSE_REVERSIBLY -> {
                if (command.argument(0) == REVERSIBLE) {
                    modem.seizeOpposed(true, now);
                }
            }
            case REVERSE, REVERSE_BACK -> modem.turn(operation == Operation.REVERSE, now);
            case ACKNOWLEDGE_REVERSAL -> modem.acknowledgeTurn();
            case ASK_TERMINAL_STATUS ->
                answer(Operation.TERMINAL_STATUS, modem.terminalStatus(chassis.peripheralPresent));
            case ASK_MODE_STATUS -> answer(Operation.MODE_STATUS, chassis.modeStatus());
            case ASK_SPEED_STATUS -> answerSpeed();
            case ASK_PROTOCOL_STATUS -> answer(Operation.PROTOCOL_STATUS, outbox.protocolStatus());
            case ASK_ROM, ASK_ROM_1981 -> outbox.answer(port, chassis.model.identification());
            case ASK_ROUTES -> answerRoutes(command.argument(0));
            case ROUTE_ON, ROUTE_OFF ->
                route(command.argument(0), command.argument(1), operation == Operation.ROUTE_ON);
            case DIFFUSION, NO_DIFFUSION -> diffusion(command.argument(0), operation == Operation.DIFFUSION);
            case START, STOP -> setMode(command.argument(0), operation == Operation.START);
            case SET_SPEED -> {
                SocketSpeed.ofStatus(command.argument(0), chassis.model).ifPresent(chassis::setSpeed);
                answerSpeed();
            }
            case ASK_KEYBOARD_STATUS, START_KEYBOARD, STOP_KEYBOARD -> keyboard(operation, command);
            case MIXED_MODE, TELEINFORMATIQUE -> changeStandard(operation, command.argument(0));
            case PRINT_SCREEN -> print(command.argument(0));
            case RESET -> {
                chassis.setMode(Mode.VIDEOTEX);
                chassis.reset();
                outbox.signal(port, Status.RESET);
            }
            // The rest are answers, which come back as echo and are swallowed.
            default -> {}
        }
    }

    private void answer(Operation operation, int... arguments) {
        outbox.answer(port, Command.of(operation, arguments).toBytes());
    }

    private void answerSpeed() {
        answer(Operation.SPEED_STATUS, Status.BASE | chassis.speed().status());
    }

    /** V.2.2. */
    private void answerRoutes(int code) {
        Unit.receiving(code)
                .map(chassis.routes::receiverStatus)
                .or(() -> Unit.emitting(code).map(chassis.routes::emitterStatus))
                .ifPresent(status -> answer(Operation.ROUTES, code, status));
    }

    /** V.2.1.2 to V.2.5. */
    private void route(int receiveCode, int emitCode, boolean on) {
        Optional<Unit> to = Unit.receiving(receiveCode);
        Optional<Unit> from = Unit.emitting(emitCode);
        if (to.isEmpty() || from.isEmpty()) {
            return;
        }
        chassis.routes.set(from.get(), to.get(), on);
        Command status = Command.of(Operation.ROUTES, receiveCode, chassis.routes.receiverStatus(to.get()));
        outbox.acknowledge(port, status);
        Port other = port == Port.MODEM ? Port.SOCKET : Port.MODEM;
        if (outbox.isDiffusing(other)) {
            outbox.answer(other, status.toBytes());
        }
    }

    /** With a receive code this is V.2.4. With the sender's own emit code, a 1B stops or resumes acknowledging. */
    private void diffusion(int code, boolean on) {
        if (code == Unit.of(port).emitCode() && !chassis.is1981()) {
            outbox.setAcknowledging(port, on);
        } else if (code == Unit.MODEM.receiveCode() || code == Unit.SOCKET.receiveCode()) {
            outbox.setDiffusing(code == Unit.MODEM.receiveCode() ? Port.MODEM : Port.SOCKET, on);
        } else {
            return;
        }
        outbox.acknowledge(port, Command.of(Operation.PROTOCOL_STATUS, outbox.protocolStatus()));
    }

    /** V.2.9. */
    private void setMode(int mode, boolean on) {
        int before = chassis.modeStatus();
        if (mode == Command.CORRECTION) {
            correction(on);
        } else if (setLocalMode(mode, on)) {
            outbox.acknowledge(port, Command.of(Operation.MODE_STATUS, chassis.modeStatus()));
        }
        if (port == Port.MODEM && !chassis.is1981() && chassis.modeStatus() != before) {
            outbox.signal(Port.SOCKET, Status.MODE_CHANGED);
        }
    }

    private boolean setLocalMode(int mode, boolean on) {
        if (mode == Command.SCROLL) {
            chassis.screen.setScrolling(on);
        } else if (mode == Command.LOWER_CASE) {
            chassis.keyboard.setLowerCase(on);
        } else if (mode == Command.EIGHTY_COLUMNS && chassis.is1981()) {
            chassis.screen.setMode(on ? Mode.MIXED : Mode.VIDEOTEX);
        } else if ((mode == Command.MAGNIFY_TOP || mode == Command.MAGNIFY_BOTTOM) && chassis.is1981()) {
            Magnifier half = mode == Command.MAGNIFY_TOP ? Magnifier.TOP : Magnifier.BOTTOM;
            chassis.magnifier = on ? half : Magnifier.OFF;
        } else {
            return false;
        }
        return true;
    }

    /** Only the server can start or stop the procedure; a peripheral's command is passed on as a request (V.2.11.2). */
    private void correction(boolean on) {
        if (port == Port.SOCKET) {
            outbox.signal(Port.MODEM, on ? Status.ASK_TO_START_CORRECTION : Status.ASK_TO_STOP_CORRECTION);
        } else {
            chassis.modem.setCorrecting(on);
            answer(Operation.MODE_STATUS, chassis.modeStatus());
        }
    }

    private void keyboard(Operation operation, Command command) {
        int code = Unit.KEYBOARD.receiveCode();
        if (command.argument(0) != code) {
            return;
        }
        if (operation == ASK_KEYBOARD_STATUS) {
            answer(Operation.KEYBOARD_STATUS, code, chassis.keyboard.status());
        } else if (chassis.keyboard.set(command.argument(1), operation == START_KEYBOARD)) {
            outbox.acknowledge(port, Command.of(Operation.KEYBOARD_STATUS, code, chassis.keyboard.status()));
        }
    }

    private void changeStandard(Operation operation, int argument) {
        if (operation == TELEINFORMATIQUE && argument == Command.ENTER) {
            chassis.setMode(Mode.TELEINFORMATIQUE);
            outbox.answer(port, NOW_TELEINFORMATIQUE);
        } else if (operation == MIXED_MODE && (argument == Command.ENTER || argument == Command.LEAVE)) {
            chassis.setMode(argument == Command.ENTER ? Mode.MIXED : Mode.VIDEOTEX);
            outbox.acknowledge(port, argument == Command.ENTER ? Status.NOW_MIXED : Status.NOW_VIDEOTEX);
        }
    }

    /** Sends rows 1 to 24 to the socket as plain text. */
    private void print(int characterSet) {
        if (characterSet != PRINT_FRENCH && characterSet != PRINT_AMERICAN) {
            return;
        }
        Screen screen = chassis.screen.screen();
        outbox.acknowledge(port, Status.PRINTING);
        outbox.report(new TerminalEvent.Printed(screen));
        for (List<Cell> row : screen.rows().subList(1, screen.rows().size())) {
            row.forEach(cell -> outbox.send(Port.SOCKET, printed(cell, characterSet == PRINT_FRENCH)));
            outbox.send(Port.SOCKET, Bytes.ofLatin1("\r\n"));
        }
        outbox.acknowledge(port, Status.PRINTING);
    }

    private static Bytes printed(Cell cell, boolean french) {
        if (!(cell.glyph() instanceof Glyph.Letter letter) || !cell.part().isAnchor()) {
            return Bytes.of(' ');
        }
        return Repertoire.encodeFrench(letter.character())
                .filter(unused -> french)
                .orElse(Bytes.of(cell.code()));
    }
}
