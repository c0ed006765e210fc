package org.tipring.exchange.links;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.tipring.transport.Call;
import org.tipring.transport.sip.TrunkState;

/** An account's connections, and the turns of those that can receive. */
public final class Pool<C> {
    private final List<C> receivers = new CopyOnWriteArrayList<>();
    private final AtomicInteger connections = new AtomicInteger();
    private final AtomicInteger turn = new AtomicInteger();

    public Pool() {}

    /** Counts a call until it ends, and tells whether there was room for it. */
    public boolean admit(Call call, int most) {
        call.onEnd(why -> connections.decrementAndGet());
        return connections.incrementAndGet() <= most;
    }

    /** Use it on the call's thread. */
    public void addReceiver(Call call, C receiver) {
        receivers.add(receiver);
        call.onEnd(why -> receivers.remove(receiver));
    }

    public boolean canReceive() {
        return !receivers.isEmpty();
    }

    public Optional<C> next() {
        List<C> now = List.copyOf(receivers);
        return now.isEmpty()
                ? Optional.empty()
                : Optional.of(now.get(Math.floorMod(turn.getAndIncrement(), now.size())));
    }

    public TrunkState state(String name) {
        return new TrunkState(name, canReceive(), connections.get() + " bound, " + receivers.size() + " receiving");
    }
}
