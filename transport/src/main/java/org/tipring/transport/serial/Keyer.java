package org.tipring.transport.serial;

import java.time.Duration;
import org.tipring.transport.Scheduler;

/** Keeps a radio's transmitter on for just as long as there is something to send. */
final class Keyer {
    /** The radio, and whoever sends through it. */
    interface Radio {
        void requestToSend(boolean on);

        boolean hasCarrier();

        /** Bytes may be sent now. */
        void clear();

        /** DCD never came, and the transmitter is off again. */
        void failed();
    }

    /** A USB adapter holds the last bytes for a while after it has taken them. */
    private static final Duration TAIL = Duration.ofMillis(30);

    private static final Duration POLL = Duration.ofMillis(10);
    private static final int MOST_POLLS = 500;

    private enum State {
        OFF,
        RISING,
        ON
    }

    private final Keying keying;
    private final Scheduler scheduler;
    private final Radio radio;
    private State state = State.OFF;
    private Scheduler.Timer timer = Scheduler.Timer.NONE;

    Keyer(Keying keying, Scheduler scheduler, Radio radio) {
        this.keying = keying;
        this.scheduler = scheduler;
        this.radio = radio;
    }

    /** Tells whether bytes may be sent now. If not, the radio will be told when. */
    boolean request() {
        if (state == State.ON) {
            timer.cancel();
        } else if (state == State.OFF) {
            state = State.RISING;
            radio.requestToSend(true);
            timer = scheduler.schedule(keying.lead(), () -> awaitCarrier(MOST_POLLS));
        }
        return state == State.ON;
    }

    /** Says that all has been sent. */
    void idle() {
        if (state == State.ON) {
            timer.cancel();
            timer = scheduler.schedule(TAIL, this::stop);
        }
    }

    void stop() {
        timer.cancel();
        state = State.OFF;
        radio.requestToSend(false);
    }

    private void awaitCarrier(int pollsLeft) {
        if (!keying.awaitsCarrier() || radio.hasCarrier()) {
            state = State.ON;
            radio.clear();
        } else if (pollsLeft == 0) {
            stop();
            radio.failed();
        } else {
            timer = scheduler.schedule(POLL, () -> awaitCarrier(pollsLeft - 1));
        }
    }
}
