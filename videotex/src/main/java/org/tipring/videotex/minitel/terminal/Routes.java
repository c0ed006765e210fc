package org.tipring.videotex.minitel.terminal;

import java.util.HashSet;
import java.util.Set;

/** Which module sends to which (V.2.1 and Annex I). A module's route to itself is off while it is blocked (V.2.5). */
final class Routes {
    private record Route(Unit from, Unit to) {}

    private final Set<Route> on = new HashSet<>();

    Routes() {
        reset(false);
    }

    void reset(boolean connected) {
        on.clear();
        for (Unit unit : Unit.values()) {
            set(unit, unit, true);
        }
        set(Unit.KEYBOARD, Unit.MODEM, true);
        set(Unit.MODEM, Unit.SCREEN, true);
        set(connected ? Unit.MODEM : Unit.KEYBOARD, Unit.SOCKET, true);
        set(Unit.SOCKET, connected ? Unit.MODEM : Unit.SCREEN, true);
    }

    /** Nothing can be routed to the keyboard or from the screen. */
    void set(Unit from, Unit to, boolean wanted) {
        if (!wanted) {
            on.remove(new Route(from, to));
        } else if (from == to || (from != Unit.SCREEN && to != Unit.KEYBOARD)) {
            on.add(new Route(from, to));
        }
    }

    boolean carries(Unit from, Unit to) {
        return from != to && isOn(from, to) && isOn(from, from) && isOn(to, to);
    }

    int receiverStatus(Unit to) {
        int status = Status.BASE;
        for (Unit from : Unit.values()) {
            status |= isOn(from, to) ? from.bit() : 0;
        }
        return status;
    }

    int emitterStatus(Unit from) {
        int status = Status.BASE;
        for (Unit to : Unit.values()) {
            status |= isOn(from, to) ? to.bit() : 0;
        }
        return status;
    }

    private boolean isOn(Unit from, Unit to) {
        return on.contains(new Route(from, to));
    }
}
