package org.tipring.transport.serial;

import java.time.Duration;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.transport.Caller;

/** A cable with no signalling. */
final class BareLine implements Attachment {
    private final Step.Builder<Output, Event> step = new Step.Builder<>();
    private final ByteQueue early;
    private boolean busy;
    private boolean open;

    /** Takes how many of the bytes that come before a call is answered are kept for it. */
    BareLine(int kept) {
        early = new ByteQueue(kept);
    }

    @Override
    public Step<Output, Event> start(Duration now) {
        return step.drain();
    }

    @Override
    public Step<Output, Event> receive(Bytes words, Duration now) {
        if (open) {
            step.report(new Event.Data(words));
        } else {
            early.offer(words);
        }
        if (!busy) {
            step.report(new Event.Offered(Caller.UNKNOWN));
        }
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
        open = true;
        step.report(new Event.Connected());
        step.report(new Event.Data(early.take(early.length())));
        return step.drain();
    }

    @Override
    public Step<Output, Event> close(Duration now) {
        busy = false;
        open = false;
        early.clear();
        return step.drain();
    }
}
