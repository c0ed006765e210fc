package org.tipring.cli.plq;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.exchange.gauge.PlqCall;
import org.tipring.modem.Sampling;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.transport.DataCall;

/** One call between a central and a station, through two V.22bis modems and a simulated line, as fast as it will go. */
final class ModemPair {
    private static final int BLOCK = 160;

    /** A session and its modem. */
    private final class End<E> {
        final PlqSession<E> session;
        final Consumer<E> events;
        final ByteQueue queue = new ByteQueue(DataCall.MAX_WAITING);
        final SimulatedLine outgoing;
        final Device modem;
        final float[] samples = new float[BLOCK];
        final Optional<Trace> trace;
        Optional<Duration> deadline = Optional.empty();

        End(PlqSession<E> session, Consumer<E> events, SimulatedLine outgoing, boolean calling, Optional<Trace> trace) {
            this.session = session;
            this.events = events;
            this.outgoing = outgoing;
            this.trace = trace;
            modem = calling
                    ? PlqCall.MODEM.call(FskLink.DEFAULT_LEVEL_DBM0, queue::take, this::handle)
                    : PlqCall.MODEM.answer(FskLink.DEFAULT_LEVEL_DBM0, queue::take, this::handle);
        }

        void speak() {
            if (!queue.isEmpty()) {
                session.sending(now);
            }
            if (deadline.filter(time -> time.compareTo(now) <= 0).isPresent()) {
                take(session.wake(now));
            }
            modem.speak(samples, 0, BLOCK);
            outgoing.process(samples, 0, BLOCK);
        }

        private void handle(ModemEvent event) {
            if (event instanceof ModemEvent.Received received) {
                Bytes octet = Bytes.of(received.word());
                trace.ifPresent(lines -> lines.passed(false, octet, now));
                take(session.receive(octet, now));
            } else if (event instanceof ModemEvent.Connected) {
                take(session.start(now));
            } else if (event instanceof ModemEvent.Lost lost) {
                take(session.cut(lost.reason(), now));
            }
        }

        void take(Step<Bytes, E> step) {
            for (Bytes bytes : step.output()) {
                trace.ifPresent(lines -> lines.passed(true, bytes, now));
                queue.offer(bytes);
            }
            step.events().forEach(events);
            deadline = step.deadline();
        }
    }

    private final LineModel line;
    private final long seed;
    private Duration now = Duration.ZERO;

    ModemPair(LineModel line, long seed) {
        this.line = line;
        this.seed = seed;
    }

    /** Runs the call until the central has finished, or until it is cut, and returns how long it took. */
    Duration run(
            CentralSession central,
            PlqSession<Ending> station,
            Duration cut,
            Optional<Trace> trace,
            Consumer<CentralEvent> events) {
        End<CentralEvent> caller = new End<>(central, events, new SimulatedLine(line, 2 * seed), true, trace);
        End<Ending> called =
                new End<>(station, ending -> {}, new SimulatedLine(line, 2 * seed + 1), false, Optional.empty());
        Duration block = Duration.ofSeconds(BLOCK).dividedBy(Sampling.RATE);
        while (!central.isOver() && now.compareTo(cut) < 0) {
            caller.speak();
            called.speak();
            caller.modem.hear(called.samples, 0, BLOCK);
            called.modem.hear(caller.samples, 0, BLOCK);
            now = now.plus(block);
        }
        caller.take(central.cut("the call was cut", now));
        trace.ifPresent(Trace::finish);
        return now;
    }
}
