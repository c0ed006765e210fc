package org.tipring.modem.link;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.modem.line.Device;

/**
 * A kind of modem that carries bytes both ways, with its settings.
 *
 * <p>A modem asks its {@code source} for at most so many characters just before they are due, and may be given none.
 */
public interface ModemType {
    /** Returns the end that was called. */
    Device answer(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener);

    /** Returns the end that dialled, which is silent until it hears the other. */
    Device call(double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener);
}
