package org.tipring.modem.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.tipring.core.Protocol;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;

/**
 * Two protocols talking through real modems over a simulated line.
 *
 * @param <X> the events of the exchange's end
 * @param <T> the events of the terminal's end
 */
public final class SimulatedCall<X, T> {
    /** After this long with nothing sent and no timer running, nothing more can be heard. */
    private static final Duration SETTLING = Duration.ofMillis(500);

    private final CallEnd<X> exchange;
    private final CallEnd<T> terminal;
    private final long settlingSamples;

    /** Joins two protocols that listen for FSK in the {@linkplain FskBand#MAIN main band}. */
    public SimulatedCall(
            Protocol<LineEvent, LineAction, X> exchange,
            Protocol<LineEvent, LineAction, T> terminal,
            CallModel model,
            long seed) {
        Random seeds = new Random(seed);
        this.exchange = new CallEnd<>(exchange, model, seeds.nextLong());
        this.terminal = new CallEnd<>(terminal, model, seeds.nextLong());
        settlingSamples = Sampling.samples(SETTLING.plus(model.line().delay()));
    }

    /**
     * All that happened in a call.
     *
     * @param ended whether both ends fell idle within the limit
     * @param duration until the last moment at which either end was busy
     */
    public record Result<X, T>(List<X> exchangeEvents, List<T> terminalEvents, boolean ended, Duration duration) {
        public Result {
            exchangeEvents = List.copyOf(exchangeEvents);
            terminalEvents = List.copyOf(terminalEvents);
        }
    }

    /** Is shown what each end sends, block by block. The arrays are reused. */
    public interface Tap {
        void accept(float[] fromExchange, float[] fromTerminal);
    }

    /** Runs until both ends are idle, or for {@code limit}. */
    public Result<X, T> run(Duration limit) {
        return run(limit, (fromExchange, fromTerminal) -> {});
    }

    public Result<X, T> run(Duration limit, Tap tap) {
        long end = Sampling.samples(limit);
        long lastBusy = 0;
        long now = 0;
        while (now < end && now - lastBusy < settlingSamples) {
            exchange.listenTo(terminal);
            terminal.listenTo(exchange);
            exchange.step();
            terminal.step();
            tap.accept(exchange.sent(), terminal.sent());
            now += CallEnd.BLOCK;
            if (!exchange.isIdle() || !terminal.isIdle()) {
                lastBusy = now;
            }
        }
        return new Result<>(exchange.events(), terminal.events(), lastBusy < now, Sampling.duration(lastBusy));
    }
}
