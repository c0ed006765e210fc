package org.tipring.modem.line;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;

/**
 * One end of a line: a protocol with a receiver and a transmitter, driven by the samples that pass through it.
 *
 * <p>The protocol's time is the count of samples exchanged, so it compares directly with the times in events. A
 * deadline is met to the sample. Like a real terminal, a station hears the echo of what it sends.
 *
 * @param <E> the protocol's events
 */
public final class Station<E> implements Device {
    /** The longest that an event waits for the protocol's answer to be played: 2 ms. */
    private static final int SLICE = 16;

    private static final long NEVER = Long.MAX_VALUE;

    private final Protocol<LineEvent, LineAction, E> protocol;
    private final Consumer<? super E> application;
    private final Consumer<Supervision> farEnd;
    private final Transmitter transmitter = new Transmitter();
    private final Receiver receiver;
    private long now;
    private long deadline = NEVER;
    private boolean started;

    /**
     * Makes a station whose protocol starts when it is first used.
     *
     * @param bands the FSK to listen for
     * @param application is given the protocol's events
     * @param farEnd is given its hook changes and line reversals
     */
    public Station(
            Protocol<LineEvent, LineAction, E> protocol,
            List<FskBand> bands,
            Consumer<? super E> application,
            Consumer<Supervision> farEnd) {
        this.protocol = protocol;
        this.application = application;
        this.farEnd = farEnd;
        receiver = new Receiver(bands, event -> apply(protocol.receive(event, time())));
    }

    /** Hears {@code length} samples of {@code heard} while filling the same range of {@code sent}. */
    public void exchange(float[] heard, float[] sent, int offset, int length) {
        run(sent, offset, length, SLICE, (from, count) -> receiver.accept(heard, from, count));
    }

    /** As {@link #exchange}, when what should have been heard was lost. */
    public void exchangeLost(float[] sent, int offset, int length) {
        run(sent, offset, length, SLICE, (from, count) -> receiver.gap(count));
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        startOnce();
        receiver.accept(samples, offset, length);
    }

    @Override
    public void miss(int length) {
        startOnce();
        receiver.gap(length);
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        run(samples, offset, length, length, (from, count) -> {});
    }

    /** Tells the protocol what the far end did to the line. */
    public void supervise(Supervision change) {
        startOnce();
        apply(protocol.receive(change, time()));
    }

    /** Returns whether it has nothing to send and no timer running. */
    public boolean isIdle() {
        return started && deadline == NEVER && transmitter.isIdle();
    }

    public Duration time() {
        return Sampling.duration(now);
    }

    private interface Ear {
        void hear(int from, int count);
    }

    private void run(float[] sent, int offset, int length, int slice, Ear ear) {
        startOnce();
        for (int done = 0; done < length; ) {
            if (deadline <= now) {
                apply(protocol.wake(time()));
            }
            int count = (int) Math.max(1, Math.min(Math.min(slice, length - done), deadline - now));
            transmitter.read(sent, offset + done, count);
            now += count;
            ear.hear(offset + done, count);
            done += count;
        }
    }

    private void startOnce() {
        if (!started) {
            started = true;
            apply(protocol.start(time()));
        }
    }

    private void apply(Step<LineAction, E> step) {
        deadline = step.deadline().map(Station::firstSampleFrom).orElse(NEVER);
        for (LineAction action : step.output()) {
            if (action instanceof Signal signal) {
                transmitter.send(signal);
            } else if (action instanceof Supervision change) {
                farEnd.accept(change);
            } else {
                transmitter.stop();
            }
        }
        step.events().forEach(application);
    }

    private static long firstSampleFrom(Duration time) {
        long nearest = Sampling.samples(time);
        return Sampling.duration(nearest).compareTo(time) < 0 ? nearest + 1 : nearest;
    }
}
