package org.tipring.modem.v22;

import java.util.function.Consumer;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.FskMode;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;

/**
 * Follows one direction of a call without taking part. Scrambled ones show that the signal is a modem's. Whether it will
 * go on to 2400 bit/s depends on what the other end said, so for a while both are allowed for.
 */
final class Overhearer {
    private static final int ONES_PROOF = Pulse.symbols(100);
    private static final int TRAINED = Pulse.symbols(360);

    /** The change of rate comes after 600 ms and at most a round trip. */
    private static final int UNDECIDED = Pulse.symbols(2500);

    /** With a larger error the line is too poor for sixteen points. */
    private static final double GOOD_ENOUGH = 0.35;

    private static final int LOSS = Pulse.symbols(1000);

    /** How long a symbol takes from the line to a decision, and from there to the character reader. */
    private static final int DECIDING = (int) ((Pulse.REACH + Equaliser.DELAY) * Pulse.SAMPLES);

    private static final int READING = (int) (DataReader.WAIT * Pulse.SAMPLES);

    private enum State {
        HUNTING,
        UNDECIDED,
        DATA
    }

    private final Band band;
    private final long origin;
    private final Consumer<LineEvent> listener;
    private final Demodulator demodulator;
    private final TrainingReader training = new TrainingReader();
    private final FormatGuesser characters;
    private final DataReader reader;
    private State state = State.HUNTING;
    private int bitRate = V22.SLOW;
    private boolean reading;
    private boolean carrier;
    private long began;
    private long lastGood;
    private int badFor;
    private int sinceReport;
    private double error;

    Overhearer(Band band, long origin, Consumer<LineEvent> listener) {
        this.band = band;
        this.origin = origin;
        this.listener = listener;
        demodulator = new Demodulator(band, this::symbol);
        characters = new FormatGuesser(band.asFsk(), () -> now() - READING, () -> bitRate);
        reader = new DataReader(demodulator, characters);
    }

    void accept(float[] samples, int offset, int length) {
        demodulator.accept(samples, offset, length);
    }

    void gap(int length) {
        demodulator.gap(length);
    }

    boolean hasCarrier() {
        return carrier;
    }

    void finish() {
        if (carrier) {
            reader.flush(bitRate);
            end();
        }
    }

    private long now() {
        return origin + demodulator.samples() - DECIDING;
    }

    private void symbol(int quadbit) {
        training.accept(quadbit, demodulator);
        if (demodulator.isInS1()) {
            hunt();
        } else if (state == State.HUNTING && (training.slowOnes() >= ONES_PROOF || training.hearsSlowRequest())) {
            found();
        } else if (state == State.UNDECIDED) {
            decide();
        }
        if (reading) {
            reader.accept(quadbit, bitRate);
        }
        if (carrier) {
            watchCarrier();
        }
    }

    private void hunt() {
        characters.deliver(listener);
        demodulator.unlock();
        training.reset();
        reader.drop();
        reading = false;
        state = State.HUNTING;
    }

    private void found() {
        demodulator.lock();
        state = State.UNDECIDED;
        bitRate = V22.SLOW;
        if (!carrier) {
            carrier = true;
            // The start allows for an S1 before the scrambled signal.
            long since = (long) ((demodulator.age() + Pulse.symbols(100)) * Pulse.SAMPLES);
            began = Math.max(Math.max(origin, lastGood), now() - Math.min(since, V22Monitor.LATENCY - DECIDING));
            lastGood = now();
            listener.accept(new LineEvent.CarrierBegan(band.asFsk(), began));
        }
    }

    private void decide() {
        reading |= training.slowOnes() >= ONES_PROOF;
        if (training.hearsFastOnes()) {
            characters.forget();
            reader.drop();
            bitRate = V22.FAST;
            reading = true;
            state = State.DATA;
        } else if (demodulator.age() >= TRAINED) {
            boolean possible =
                    demodulator.age() < UNDECIDED && demodulator.equaliser().error() < GOOD_ENOUGH;
            demodulator.decideAmongSixteen(possible);
            state = demodulator.age() < UNDECIDED ? State.UNDECIDED : State.DATA;
        }
    }

    private void watchCarrier() {
        if (state != State.HUNTING && demodulator.hasSignal() && !demodulator.isLost()) {
            error += (demodulator.equaliser().error() - error) / (error == 0 ? 1 : Pulse.BAUD / 2.0);
            lastGood = now();
            badFor = 0;
        } else if (++badFor > LOSS) {
            end();
            return;
        }
        if (++sinceReport >= Pulse.BAUD && state == State.DATA) {
            sinceReport = 0;
            characters.deliver(listener);
            listener.accept(new LineEvent.CarrierHeld(band.asFsk(), now() - READING, measurement()));
        }
    }

    private void end() {
        FskMeasurement measurement = measurement();
        hunt();
        carrier = false;
        badFor = 0;
        listener.accept(new LineEvent.CarrierEnded(band.asFsk(), began, lastGood, measurement));
    }

    private FskMeasurement measurement() {
        FskMode mode = band.mode(bitRate);
        double offsetHz = demodulator.equaliser().offsetHz();
        double snrDb =
                10 * Math.log10(Constellation.POWER / Math.max(error, 1e-6) * Pulse.BAUD / (Sampling.RATE / 2.0));
        return new FskMeasurement(
                mode, mode.markHz() + offsetHz, mode.spaceHz() + offsetHz, bitRate, demodulator.levelDbm0(), 0, snrDb);
    }
}
