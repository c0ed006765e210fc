package org.tipring.transport.xot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.transport.CallInfo;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Loop;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.sbv.TelematicCommand;

/**
 * A call whose data is the videotex data of a virtual call. The standard's other services are reached through {@link
 * #issue} and {@link #onEvent}, on the call's own thread.
 */
public abstract sealed class VirtualCall extends DataCall permits TerminalCall, ApplicationCall {
    /** Little is taken at a time, so that the rest of a page can still be withdrawn. */
    private static final int CHUNK = 2048;

    /** A request or a response: one of the channel's methods. */
    public interface Primitive {
        Step<Bytes, SbvEvent> issue(SbvChannel channel, Duration now);
    }

    private final List<Consumer<SbvEvent>> observers = new ArrayList<>();
    private boolean pumping;

    VirtualCall(CallInfo info, Loop loop, Framing framing) {
        super(info, loop, framing);
    }

    abstract Link link();

    /** Sends data that has left the queue. */
    void carry(Bytes data) {
        issue((channel, now) -> channel.send(data, now));
    }

    /** Shows every indication and confirmation to {@code observer}, before the call acts on it. */
    public final void onEvent(Consumer<SbvEvent> observer) {
        observers.add(observer);
    }

    public final void issue(Primitive primitive) {
        link().apply(primitive);
    }

    public final void request(TelematicCommand command) {
        issue((channel, now) -> channel.request(command, now));
    }

    public final void respond(TelematicCommand response) {
        issue((channel, now) -> channel.respond(response, now));
    }

    @Override
    public final void holdInput(boolean hold) {
        if (isAnswered() && !isOver()) {
            issue((channel, now) -> channel.hold(hold, now));
        }
    }

    @Override
    protected final void pump() {
        if (pumping) {
            return;
        }
        pumping = true;
        while (!isOver() && link().hasRoom()) {
            Bytes data = take(CHUNK);
            if (data.isEmpty()) {
                break;
            }
            carry(data);
        }
        pumping = false;
    }

    final void observe(SbvEvent event) {
        guard(() -> List.copyOf(observers).forEach(observer -> observer.accept(event)));
    }

    final void arrive(Bytes data) {
        deliver(data);
    }

    final void resume() {
        guard(this::pump);
    }
}
