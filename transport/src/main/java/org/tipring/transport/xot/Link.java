package org.tipring.transport.xot;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Release;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.x25.Reason;

/** Runs one channel on one TCP connection. Use it on that connection's thread. */
final class Link implements DataCall.Listener {
    /** How long a release waits for what was sent to be acknowledged. */
    private static final Duration LINGER = Duration.ofSeconds(5);

    /** A confirmation that came to a closed socket would reset the connection, and the clearing might go unread. */
    private static final Duration TIME_TO_CONFIRM = Duration.ofSeconds(1);

    private final DataCall connection;
    private final SbvChannel channel;
    private final Driver<Bytes, SbvEvent> driver;
    private final Consumer<SbvEvent> events;
    private final Runnable progress;
    private final Deque<SbvEvent> unread = new ArrayDeque<>();
    private boolean reading;
    private boolean lingering;

    /** Tells {@code progress} whenever there may be room to send more. */
    Link(DataCall connection, SbvChannel channel, Consumer<SbvEvent> events, Runnable progress) {
        this.connection = connection;
        this.channel = channel;
        this.events = events;
        this.progress = progress;
        driver = new Driver<>(connection, channel, connection::send, this::queue);
    }

    DataCall connection() {
        return connection;
    }

    SbvChannel channel() {
        return channel;
    }

    @Override
    public void connected() {
        apply(SbvChannel::start);
    }

    @Override
    public void received(Bytes data) {
        apply((end, now) -> end.receive(data, now));
    }

    @Override
    public void drained() {
        read();
    }

    void apply(VirtualCall.Primitive primitive) {
        if (!connection.isOver()) {
            driver.apply(now -> primitive.issue(channel, now));
            read();
        }
    }

    boolean hasRoom() {
        return channel.hasRoom() && connection.waiting() == 0 && !connection.isOver();
    }

    void release(Reason reason, Optional<Result> result) {
        if (connection.isAnswered()) {
            apply((end, now) -> end.release(reason, result, now));
        } else {
            connection.hangUp(Release.Cause.CANCELLED.because("the call was given up"));
        }
    }

    /** Clearing overtakes data in a network, so a last page would be lost without this. */
    void releaseWhenDelivered() {
        lingering = true;
        connection.schedule(LINGER, () -> release(Reason.NORMAL, Optional.empty()));
        read();
    }

    /** Puts the clearing of a call in the call log's terms. */
    static Release explain(SbvEvent.Released end) {
        if (end.reason().equals(Reason.NORMAL) && end.result().isEmpty()) {
            return Release.BY_FAR_END;
        }
        Release.Cause cause = end.reason().equals(Reason.TIME_EXPIRED)
                ? Release.Cause.TIMEOUT
                : end.byUs()
                        ? Release.Cause.FAULT
                        : end.reason().equals(Reason.INVALID_CALLED_ADDRESS)
                                ? Release.Cause.UNKNOWN_NUMBER
                                : Release.Cause.UNREACHABLE;
        return cause.because((end.byUs() ? "we cleared the X.25 call: " : "the X.25 call was cleared: ")
                + end.reason().describeClearing()
                + end.result().map(result -> ", " + result.label()).orElse(""));
    }

    /** A timer's events come with no call to {@link #apply}. */
    private void queue(SbvEvent event) {
        if (unread.isEmpty()) {
            connection.execute(this::read);
        }
        unread.add(event);
    }

    /** Events are taken one at a time, so that those caused by one do not overtake the next. */
    private void read() {
        if (reading) {
            return;
        }
        reading = true;
        do {
            while (!unread.isEmpty()) {
                SbvEvent event = unread.remove();
                events.accept(event);
                if (event instanceof SbvEvent.Released end) {
                    connection.schedule(
                            end.byUs() ? TIME_TO_CONFIRM : Duration.ZERO, () -> connection.finish(explain(end)));
                }
            }
            progress.run();
        } while (!unread.isEmpty());
        reading = false;
        if (lingering && channel.isAllDelivered()) {
            lingering = false;
            release(Reason.NORMAL, Optional.empty());
        }
    }
}
