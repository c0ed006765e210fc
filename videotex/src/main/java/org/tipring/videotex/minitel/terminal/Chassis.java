package org.tipring.videotex.minitel.terminal;

import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.minitel.ScreenModule;
import org.tipring.videotex.minitel.ScreenModule.Mode;
import org.tipring.videotex.minitel.correction.CorrectionBlock;

/** The modules of a terminal, the wiring that carries data between them, and the state that they share. */
final class Chassis {
    final Model model;
    final Outbox outbox = new Outbox();
    final Routes routes = new Routes();
    final Keyboard keyboard = new Keyboard();
    final ScreenModule screen;
    final ModemModule modem;
    Magnifier magnifier = Magnifier.OFF;
    boolean peripheralPresent;
    private SocketSpeed speed = SocketSpeed.STANDARD;

    Chassis(Model model, Runnable carrierChanged) {
        this.model = model;
        screen = new ScreenModule(model, this::notice);
        modem = new ModemModule(model, outbox, carrierChanged);
    }

    boolean is1981() {
        return model == Model.MINITEL_1981;
    }

    /** Delivers a code along every route from a module. */
    void emit(Unit from, int code) {
        relay(from, code);
        if (routes.carries(from, Unit.SCREEN)) {
            screen.write(code);
        }
        if (routes.carries(from, Unit.MODEM) && !modem.isConnected()) {
            // Off line the modem is looped back (V.1.3), which is how typing reaches the screen.
            emit(Unit.MODEM, code);
        }
    }

    /** Delivers a code along the routes that lead out of the terminal. */
    void relay(Unit from, int code) {
        if (routes.carries(from, Unit.SOCKET)) {
            outbox.send(Port.SOCKET, Bytes.of(code));
        }
        if (routes.carries(from, Unit.MODEM) && modem.isConnected()) {
            boolean escaped = modem.isCorrecting() && CorrectionBlock.needsEscape(code);
            outbox.send(Port.MODEM, escaped ? Bytes.of(Controls.DLE, code) : Bytes.of(code));
        }
    }

    SocketSpeed speed() {
        return speed;
    }

    void setSpeed(SocketSpeed newSpeed) {
        if (!newSpeed.equals(speed) && newSpeed.isPossibleOn(model)) {
            speed = newSpeed;
            outbox.report(new TerminalEvent.SocketSpeedChanged(speed));
        }
    }

    void setMode(Mode mode) {
        screen.setMode(mode);
        keyboard.reset(is1981() ? Mode.VIDEOTEX : mode);
    }

    /** Returns to the standard routes, modes and attributes. The page, the speed and 80 columns stay (V.2.11.4). */
    void reset() {
        routes.reset(modem.isConnected());
        outbox.reset();
        screen.reset();
        setMode(screen.mode());
        magnifier = Magnifier.OFF;
    }

    /** V.2.8.2. */
    int modeStatus() {
        return Status.bits(
                screen.mode() != Mode.VIDEOTEX,
                screen.isScrolling(),
                modem.isCorrecting(),
                keyboard.isLowerCase(),
                magnifier == Magnifier.TOP,
                magnifier == Magnifier.BOTTOM);
    }

    private void notice(ScreenModule.Notice notice) {
        if (notice == ScreenModule.Notice.BELL) {
            outbox.report(new TerminalEvent.Bell());
        } else if (notice == ScreenModule.Notice.SCROLLED) {
            magnifier = Magnifier.OFF;
        } else if (screen.mode() == Mode.TELEINFORMATIQUE) {
            teleinformatique(notice);
        }
    }

    private void teleinformatique(ScreenModule.Notice notice) {
        if (notice == ScreenModule.Notice.PRINT) {
            outbox.report(new TerminalEvent.Printed(screen.screen()));
        } else if (notice == ScreenModule.Notice.RETURN_TO_VIDEOTEX) {
            setMode(Mode.VIDEOTEX);
            outbox.announce(Status.RESET);
        } else {
            keyboard.setLocked(notice == ScreenModule.Notice.LOCK_KEYBOARD);
        }
    }
}
