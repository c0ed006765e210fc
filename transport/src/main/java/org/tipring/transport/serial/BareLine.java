package org.tipring.transport.serial;

import java.time.Duration;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.transport.Caller;

/** A cable with no signalling. */
final class BareLine implements Attachment {
    private final Step.Builder<Output, Event> step = new Step.Builder<>();
    private boolean busy;

    @Override
    public Step<Output, Event> start(Duration now) {
        return step.drain();
    }

    @Override
    public Step<Output, Event> receive(Bytes words, Duration now) {
        step.report(busy ? new Event.Data(words) : new Event.Offered(Caller.UNKNOWN));
        busy = true;
        return step.drain();
    }

    @Override
    public Step<Output, Event> wake(Duration now) {
        return step.drain();
    }

    @Override
    public Step<Output, Event> open(String number, Duration now) {
        busy = true;
        step.report(new Event.Connected());
        return step.drain();
    }

    @Override
    public Step<Output, Event> close(Duration now) {
        busy = false;
        return step.drain();
    }
}
