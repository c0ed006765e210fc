package org.tipring.telemetry.biis.air;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tipring.core.MalformedException;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.Level;
import org.tipring.modem.Sampling;
import org.tipring.modem.ffsk.FfskReceiver;
import org.tipring.modem.line.Device;
import org.tipring.modem.line.Transmitter;

/**
 * Runs a procedure on the audio of a simplex radio. Its clock is the count of samples sent, and it is deaf while it
 * sends. Sound above the squelch level counts as a carrier, so speech keeps the channel busy too.
 *
 * @param <E> what the application is told
 */
public final class Radio<E> implements Device {
    /** The level is judged every 5 ms. */
    private static final int WINDOW = 40;

    /** The carrier is held through a fade of this many windows. */
    private static final int HANG = 3;

    private final Protocol<RadioEvent, Transmission, E> protocol;
    private final Consumer<E> events;
    private final double levelDbm0;
    private final double squelchEnergy;
    private final Transmitter transmitter = new Transmitter();
    private final FfskReceiver receiver;
    private Optional<Duration> deadline = Optional.empty();
    private long clock;
    private double energy;
    private int inWindow;
    private int quietWindows = HANG;
    private boolean carrier;

    /** Starts a procedure, which sends at {@code levelDbm0}. */
    public Radio(
            Protocol<RadioEvent, Transmission, E> protocol, double levelDbm0, double squelchDbm0, Consumer<E> events) {
        this.protocol = protocol;
        this.events = events;
        this.levelDbm0 = levelDbm0;
        squelchEnergy = WINDOW * Math.pow(Level.amplitude(squelchDbm0), 2) / 2;
        receiver = new FfskReceiver(
                List.of(Coding.PLAIN.sync(), Coding.FEC.sync()),
                new BlockReader(BlockReader.Purpose.STATION, this::received));
        act(protocol::start);
    }

    /** Carries out one of the procedure's requests, as in {@code radio.act(now -> link.connect(peer, now))}. */
    public void act(Function<Duration, Step<Transmission, E>> request) {
        Step<Transmission, E> step = request.apply(Sampling.duration(clock));
        step.output().forEach(transmission -> transmission.signals(levelDbm0).forEach(transmitter::send));
        deadline = step.deadline();
        step.events().forEach(events);
    }

    /** Returns whether the transmitter should be keyed. */
    public boolean isSending() {
        return !transmitter.isIdle();
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        if (isSending()) {
            miss(length);
            return;
        }
        for (int index = offset; index < offset + length; index++) {
            watch(samples[index]);
        }
        reportCarrier(true);
        receiver.accept(samples, offset, length);
        reportCarrier(false);
    }

    @Override
    public void miss(int length) {
        for (int count = Math.min(length, (HANG + 1) * WINDOW); count > 0; count--) {
            watch(0);
        }
        receiver.gap(length);
        reportCarrier(false);
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        if (deadline.isPresent() && deadline.get().compareTo(Sampling.duration(clock)) <= 0) {
            act(protocol::wake);
        }
        transmitter.read(samples, offset, length);
        clock += length;
    }

    private void watch(float sample) {
        energy += sample * sample;
        if (++inWindow == WINDOW) {
            quietWindows = energy > squelchEnergy ? 0 : Math.min(HANG, quietWindows + 1);
            energy = 0;
            inWindow = 0;
        }
    }

    /** A carrier is announced before its messages, and its end after them. */
    private void reportCarrier(boolean present) {
        boolean sensed = quietWindows < HANG || (carrier && receiver.isReading());
        if (sensed == present && carrier != present) {
            carrier = present;
            act(now -> protocol.receive(new RadioEvent.Carrier(present), now));
        }
    }

    private void received(Reception reception) {
        RadioEvent.Heard heard;
        try {
            heard = reception.message();
        } catch (MalformedException noAddresses) {
            // Nobody can tell whom it was for, and its sender will try again.
            return;
        }
        act(now -> protocol.receive(heard, now));
    }
}
