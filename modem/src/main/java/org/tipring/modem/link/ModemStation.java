package org.tipring.modem.link;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.Sampling;
import org.tipring.modem.line.Device;

/**
 * A protocol of bytes behind a modem, so that it becomes samples in and samples out. The protocol starts when the modems
 * have connected, and its time is the count of samples sent.
 *
 * @param <E> the protocol's events
 */
public final class ModemStation<E> implements Device {
    /** The most bytes that may wait to be sent: half an hour's worth at 2400 bit/s. */
    public static final int MAX_WAITING = 1 << 19;

    private final Protocol<Bytes, Bytes, E> protocol;
    private final Consumer<? super E> application;
    private final ByteQueue queue = new ByteQueue(MAX_WAITING);
    private final Device modem;
    private Optional<Duration> deadline = Optional.empty();
    private Optional<String> loss = Optional.empty();
    private boolean connected;
    private long now;

    private ModemStation(
            Protocol<Bytes, Bytes, E> protocol, Consumer<? super E> application, ModemType type, boolean answers) {
        this.protocol = protocol;
        this.application = application;
        modem = answers
                ? type.answer(FskLink.DEFAULT_LEVEL_DBM0, queue::take, this::handle)
                : type.call(FskLink.DEFAULT_LEVEL_DBM0, queue::take, this::handle);
    }

    public static <E> ModemStation<E> calling(
            ModemType type, Protocol<Bytes, Bytes, E> protocol, Consumer<? super E> application) {
        return new ModemStation<>(protocol, application, type, false);
    }

    public static <E> ModemStation<E> answering(
            ModemType type, Protocol<Bytes, Bytes, E> protocol, Consumer<? super E> application) {
        return new ModemStation<>(protocol, application, type, true);
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        modem.hear(samples, offset, length);
    }

    @Override
    public void miss(int length) {
        modem.miss(length);
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        if (deadline.isPresent() && deadline.get().compareTo(time()) <= 0) {
            apply(protocol::wake);
        }
        modem.speak(samples, offset, length);
        now += length;
    }

    /**
     * Gives one of the protocol's methods the time, and does what it says.
     *
     * @throws IllegalStateException if more than {@link #MAX_WAITING} bytes would wait
     */
    public void apply(Function<Duration, Step<Bytes, E>> method) {
        Step<Bytes, E> step = method.apply(time());
        deadline = step.deadline();
        for (Bytes bytes : step.output()) {
            if (!queue.offer(bytes)) {
                throw new IllegalStateException("more than " + MAX_WAITING + " bytes are waiting to be sent");
            }
        }
        step.events().forEach(application);
    }

    public Duration time() {
        return Sampling.duration(now);
    }

    public boolean isConnected() {
        return connected;
    }

    /** Returns why the modem gave up, if it has. */
    public Optional<String> loss() {
        return loss;
    }

    /** Tells whether the modem has given up, or the protocol has started and has nothing to send and no timer. */
    public boolean isIdle() {
        return loss.isPresent() || (connected && queue.isEmpty() && deadline.isEmpty());
    }

    private void handle(ModemEvent event) {
        if (event instanceof ModemEvent.Received received) {
            apply(time -> protocol.receive(Bytes.of(received.word()), time));
        } else if (event instanceof ModemEvent.Connected) {
            connected = true;
            apply(protocol::start);
        } else if (event instanceof ModemEvent.Lost lost) {
            connected = false;
            deadline = Optional.empty();
            loss = Optional.of(lost.reason());
        }
    }
}
