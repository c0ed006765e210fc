package org.tipring.videotex.minitel.terminal;

import java.util.List;
import java.util.Optional;
import org.tipring.videotex.minitel.Model;

/** The speeds of the peripheral socket, as the terminal sees them (IV.3). */
public record SocketSpeed(int sendBaud, int receiveBaud) {
    public static final SocketSpeed STANDARD = new SocketSpeed(1200, 1200);

    /** By their three-bit code (V.2.8.3); 0 where there is none. */
    private static final List<Integer> BAUDS = List.of(0, 75, 300, 0, 1200, 0, 4800, 9600);

    static Optional<SocketSpeed> ofStatus(int status, Model model) {
        return Optional.of(new SocketSpeed(BAUDS.get(status >> 3 & 7), BAUDS.get(status & 7)))
                .filter(speed -> speed.isPossibleOn(model));
    }

    int status() {
        return BAUDS.indexOf(sendBaud) << 3 | BAUDS.indexOf(receiveBaud);
    }

    boolean isPossibleOn(Model model) {
        if (model == Model.MINITEL_1981) {
            List<Integer> mixable = List.of(75, 1200);
            return (mixable.contains(sendBaud) && mixable.contains(receiveBaud))
                    || (sendBaud == 300 && receiveBaud == 300);
        }
        return sendBaud == receiveBaud
                && (List.of(300, 1200, 4800).contains(sendBaud) || (sendBaud == 9600 && model != Model.MINITEL_1B));
    }
}
