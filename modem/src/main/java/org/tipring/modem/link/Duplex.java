package org.tipring.modem.link;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.modem.FskMode;
import org.tipring.modem.line.Device;
import org.tipring.modem.line.Station;

/**
 * Two FSK channels that share a line.
 *
 * @param answerTone whether the answering modem starts with 2100 Hz; Bell 103's own mark serves instead
 */
public record Duplex(FskMode calling, FskMode answering, boolean answerTone) implements ModemType {
    /** Videotex: 75 bit/s from the terminal and 1200 to it. */
    public static final Duplex V23 = new Duplex(FskMode.V23_BACK, FskMode.V23, true);

    public static final Duplex V21 = new Duplex(FskMode.V21_CALL, FskMode.V21_ANSWER, true);
    public static final Duplex BELL_103 = new Duplex(FskMode.BELL_103_CALL, FskMode.BELL_103_ANSWER, false);

    @Override
    public Device answer(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        return station(FskLink.answering(this, levelDbm0, source), listener);
    }

    @Override
    public Device call(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        return station(FskLink.calling(this, levelDbm0, source), listener);
    }

    private static Device station(FskLink link, Consumer<ModemEvent> listener) {
        return new Station<>(link, link.bands(), listener, change -> {});
    }
}
