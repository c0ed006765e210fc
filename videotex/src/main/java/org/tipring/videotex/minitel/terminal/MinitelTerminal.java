package org.tipring.videotex.minitel.terminal;

import java.time.Duration;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/** A Minitel that has just been switched on, off line. */
public final class MinitelTerminal implements Protocol<TerminalInput, Transmission, TerminalEvent> {
    private final Chassis chassis;
    private final PortReader fromModem;
    private final PortReader fromSocket;
    private boolean endPressedLast;

    /** Makes a Minitel 1B. */
    public MinitelTerminal() {
        this(Model.MINITEL_1B);
    }

    public MinitelTerminal(Model model) {
        chassis = new Chassis(model, this::carrierChanged);
        fromModem = new PortReader(Port.MODEM, chassis);
        fromSocket = new PortReader(Port.SOCKET, chassis);
    }

    /** Returns what is shown, with F (off line) or C near the end of the status row. */
    public Screen screen() {
        Screen page = chassis.magnifier.apply(fromSocket.over(fromModem.over(chassis.screen.screen())));
        ModemModule.State state = chassis.modem.state();
        char letter = state == ModemModule.State.LOCAL ? 'F' : 'C';
        Style style = Style.PLAIN.with(Effect.INVERSE).with(Effect.BLINKING, state == ModemModule.State.CONNECTING);
        Cell indicator = new Cell(letter, new Glyph.Letter(letter), style, Part.WHOLE);
        int place = page.layout().columns() - 2;
        return Screen.of(
                        page.layout(),
                        (row, column) -> row == 0 && column == place ? indicator : page.cell(row, column))
                .withCursor(page.cursor())
                .withPhotos(page.photos());
    }

    /** Tells whether a letter key alone gives a small letter. */
    public boolean isLowerCase() {
        return chassis.keyboard.isLowerCase();
    }

    /** V.2.11.3. */
    @Override
    public Step<Transmission, TerminalEvent> start(Duration now) {
        chassis.outbox.announce(Status.CARRIER_CHANGED);
        return drain();
    }

    @Override
    public Step<Transmission, TerminalEvent> receive(TerminalInput input, Duration now) {
        chassis.modem.wake(now);
        if (input instanceof TerminalInput.Received received) {
            boolean line = received.port() == Port.MODEM;
            received.words().stream().forEach(word -> {
                if (!line || chassis.modem.isConnected()) {
                    (line ? fromModem : fromSocket).accept(word, now);
                }
            });
        } else if (input instanceof TerminalInput.Octets line) {
            line.octets().stream().forEach(octet -> {
                if (chassis.modem.isConnected()) {
                    fromModem.acceptOctet(octet, now);
                }
            });
        } else if (input instanceof TerminalInput.Press press) {
            press(press.key(), now);
        } else if (input instanceof TerminalInput.ChooseSpeed choice) {
            chassis.setSpeed(choice.speed());
        } else if (input instanceof TerminalInput.Carrier carrier) {
            chassis.modem.carrier(carrier.present(), now);
        } else if (input instanceof TerminalInput.Peripheral peripheral) {
            peripheral(peripheral.present());
        }
        return drain();
    }

    @Override
    public Step<Transmission, TerminalEvent> wake(Duration now) {
        chassis.modem.wake(now);
        return drain();
    }

    private void press(Key key, Duration now) {
        boolean again = endPressedLast;
        endPressedLast = false;
        if (key == FunctionKey.CONNEXION_FIN) {
            connexionFin(again, now);
        } else if (key instanceof LocalKey local) {
            local(local);
        } else {
            chassis.keyboard.codes(key, chassis.screen.mode(), chassis.outbox.isPadX3()).stream()
                    .forEach(code -> chassis.emit(Unit.KEYBOARD, code));
        }
    }

    /** When connected, the first press tells the server and a second straight after it hangs up (V.1.2). */
    private void connexionFin(boolean again, Duration now) {
        if (chassis.modem.state() == ModemModule.State.LOCAL) {
            chassis.modem.seize(now);
        } else if (again || !chassis.modem.isConnected()) {
            chassis.modem.release();
        } else {
            chassis.outbox.signal(Port.MODEM, FunctionKey.CONNEXION_FIN.code());
            endPressedLast = true;
        }
    }

    private void local(LocalKey key) {
        switch (key) {
            case MAGNIFY -> chassis.magnifier = chassis.is1981() ? chassis.magnifier.next() : Magnifier.OFF;
            case ASK_FOR_CORRECTION -> chassis.outbox.signal(Port.MODEM, Status.ASK_TO_START_CORRECTION);
            case END_PERIPHERAL -> chassis.outbox.signal(Port.SOCKET, FunctionKey.CONNEXION_FIN.code());
            case BREAK -> {
                if (chassis.modem.isConnected() && !chassis.is1981()) {
                    chassis.outbox.report(new TerminalEvent.Break());
                }
            }
            case PAD_X3 -> {
                if (!chassis.is1981()) {
                    chassis.outbox.togglePadX3();
                }
            }
        }
    }

    /** V.2.11.4. */
    private void peripheral(boolean present) {
        if (present == chassis.peripheralPresent) {
            return;
        }
        chassis.peripheralPresent = present;
        if (!present) {
            fromSocket.endTransparency();
            chassis.setSpeed(SocketSpeed.STANDARD);
            chassis.routes.reset(chassis.modem.isConnected());
            if (!chassis.modem.isConnected()) {
                chassis.reset();
            }
        }
        chassis.outbox.announce(Status.PERIPHERAL_CHANGED);
    }

    /** V.2.11.4. */
    private void carrierChanged() {
        endPressedLast = false;
        fromModem.endTransparency();
        chassis.reset();
    }

    private Step<Transmission, TerminalEvent> drain() {
        Step.Builder<Transmission, TerminalEvent> step = chassis.outbox.step();
        chassis.modem.deadline().ifPresentOrElse(step::wakeAt, step::stopTimer);
        return chassis.outbox.drain();
    }
}
