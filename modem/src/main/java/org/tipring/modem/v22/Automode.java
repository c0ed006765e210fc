package org.tipring.modem.v22;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.link.ModemType;

/**
 * Answers either a modem of the V.22 family or an FSK terminal, such as a Minitel. Each kind of caller stays silent until
 * it hears its own signal, so after the answer tone the two signals take turns until one is answered. {@link
 * ModemEvent.Connected} says which it was. When calling, it is the first of the two.
 */
public record Automode(V22 fast, Duplex slow) implements ModemType {
    /** A computer or a Minitel. */
    public static final Automode V22BIS_OR_V23 = new Automode(V22.BIS, Duplex.V23);

    @Override
    public Device answer(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        return new AutomodeAnswerer(this, levelDbm0, source, listener);
    }

    @Override
    public Device call(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        return fast.call(levelDbm0, source, listener);
    }
}
