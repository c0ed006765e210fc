package org.tipring.videotex.minitel.terminal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.minitel.Command;
import org.tipring.videotex.minitel.CommandFilter;
import org.tipring.videotex.minitel.EntityFilter;
import org.tipring.videotex.minitel.Operation;
import org.tipring.videotex.minitel.ScreenModule.Mode;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

/** Sorts what arrives at one port into data, which is routed, and the protocol's own business (V.2.10, V.2.11). */
final class PortReader implements CommandFilter.Listener {
    /** V.2.8.8. */
    private static final int IDENTITY_LENGTH = 16;

    private final Port port;
    private final Chassis chassis;
    private final Interpreter interpreter;
    private final CommandFilter filter = new CommandFilter(this);
    private final EntityFilter entities;
    private Duration now = Duration.ZERO;
    private int transparentCodes;
    private Bytes identity = Bytes.EMPTY;
    private @Nullable ByteWriter identityLoading;

    PortReader(Port port, Chassis chassis) {
        this.port = port;
        this.chassis = chassis;
        this.interpreter = new Interpreter(port, chassis);
        entities = new EntityFilter(chassis.screen, this::code, code -> chassis.relay(Unit.of(port), code));
    }

    Screen over(Screen screen) {
        return entities.over(screen);
    }

    void endTransparency() {
        entities.breakOff();
        transparentCodes = 0;
        filter.abandon();
    }

    void accept(int word, Duration time) {
        now = time;
        if (port == Port.MODEM && chassis.modem.isCorrecting()) {
            chassis.modem.correct(word, now, entities::accept);
        } else if (EvenParity.isRight(word)) {
            entities.accept(word & Controls.DEL);
        } else {
            entities.releaseOpening();
            filter.abandon();
            chassis.outbox.send(port, Bytes.of(Controls.SUB));
            entities.accept(Controls.SUB);
        }
    }

    void acceptOctet(int octet, Duration time) {
        if (chassis.modem.isCorrecting()) {
            accept(EvenParity.word(octet), time);
        } else {
            now = time;
            entities.accept(octet);
        }
    }

    private void code(int code) {
        if (code == Controls.NUL) {
            return;
        }
        if (identityLoading != null) {
            identity = identityLoading.u8(code).toBytes();
            identityLoading = code == Controls.EOT || identity.length() == IDENTITY_LENGTH ? null : identityLoading;
        } else if (transparentCodes > 0 || chassis.screen.mode() == Mode.TELEINFORMATIQUE) {
            transparentCodes = Math.max(0, transparentCodes - 1);
            data(code);
        } else if (code == Controls.ENQ && chassis.is1981() && filter.isIdle()) {
            if (identity.startsWith(Bytes.of(Controls.SOH))) {
                chassis.outbox.answer(port, identity);
            }
        } else {
            filter.accept(code);
        }
    }

    @Override
    public void data(int code) {
        chassis.emit(Unit.of(port), code);
    }

    @Override
    public void cursorRequest() {
        Position cursor = chassis.screen.cursor();
        int column = Math.min(Status.BASE + cursor.column() + 1, Controls.DEL);
        chassis.outbox.answer(port, Bytes.of(Controls.US, Status.BASE + cursor.row(), column));
    }

    @Override
    public void command(Command command) {
        Operation operation = command.operation().filter(interpreter::knows).orElse(null);
        if (operation == Operation.TRANSPARENCY) {
            transparentCodes = command.argument(0);
            chassis.outbox.acknowledge(port, chassis.is1981() ? Status.MODE_CHANGED : Status.TRANSPARENT);
        } else if (operation == Operation.LOAD_IDENTITY) {
            identityLoading = new ByteWriter();
        } else if (operation != null) {
            interpreter.obey(operation, command, now);
        }
    }
}
