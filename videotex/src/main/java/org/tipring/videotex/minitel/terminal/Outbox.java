package org.tipring.videotex.minitel.terminal;

import java.util.EnumSet;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.minitel.Command;

/** Collects what a terminal says during one step, and holds the settings that decide who is told what (V.2.4). */
final class Outbox {
    private final Step.Builder<Transmission, TerminalEvent> step = new Step.Builder<>();
    private final Set<Port> diffusing = EnumSet.noneOf(Port.class);
    private final Set<Port> unacknowledged = EnumSet.noneOf(Port.class);
    private ByteWriter toModem = new ByteWriter();
    private ByteWriter toSocket = new ByteWriter();
    private boolean lineUp;
    private boolean padX3;

    Step.Builder<Transmission, TerminalEvent> step() {
        return step;
    }

    void report(TerminalEvent event) {
        step.report(event);
    }

    /** While the line is down, what is meant for it is dropped. */
    void setLineUp(boolean up) {
        lineUp = up;
    }

    boolean isPadX3() {
        return padX3;
    }

    void togglePadX3() {
        padX3 = !padX3;
    }

    void reset() {
        diffusing.clear();
        unacknowledged.clear();
    }

    boolean isDiffusing(Port port) {
        return diffusing.contains(port);
    }

    void setDiffusing(Port port, boolean on) {
        include(diffusing, port, on);
    }

    void setAcknowledging(Port port, boolean on) {
        include(unacknowledged, port, !on);
    }

    /** Tells whether a port wants its orders acknowledged. Questions are answered either way. */
    boolean acknowledges(Port port) {
        return !unacknowledged.contains(port);
    }

    int protocolStatus() {
        return Status.bits(
                !isDiffusing(Port.MODEM),
                !isDiffusing(Port.SOCKET),
                !acknowledges(Port.MODEM),
                !acknowledges(Port.SOCKET),
                padX3);
    }

    void send(Port port, Bytes codes) {
        if (port == Port.SOCKET || lineUp) {
            (port == Port.MODEM ? toModem : toSocket).bytes(EvenParity.add(codes));
        }
    }

    /** A PAD forwards nothing until it has a CR. */
    void answer(Port port, Bytes codes) {
        send(port, padX3 && port == Port.MODEM ? codes.concat(Bytes.of(Controls.CR)) : codes);
    }

    void acknowledge(Port port, Command answer) {
        if (acknowledges(port)) {
            answer(port, answer.toBytes());
        }
    }

    void acknowledge(Port port, int separatorCode) {
        if (acknowledges(port)) {
            signal(port, separatorCode);
        }
    }

    void signal(Port port, int separatorCode) {
        send(port, Status.separator(separatorCode, padX3 && port == Port.MODEM));
    }

    /** Tells both ports of a change of state, whatever the routes (V.2.8.5). */
    void announce(int separatorCode) {
        signal(Port.MODEM, separatorCode);
        signal(Port.SOCKET, separatorCode);
    }

    Step<Transmission, TerminalEvent> drain() {
        if (toModem.length() > 0) {
            step.send(new Transmission(Port.MODEM, toModem.toBytes()));
            toModem = new ByteWriter();
        }
        if (toSocket.length() > 0) {
            step.send(new Transmission(Port.SOCKET, toSocket.toBytes()));
            toSocket = new ByteWriter();
        }
        return step.drain();
    }

    private static void include(Set<Port> ports, Port port, boolean included) {
        if (included) {
            ports.add(port);
        } else {
            ports.remove(port);
        }
    }
}
