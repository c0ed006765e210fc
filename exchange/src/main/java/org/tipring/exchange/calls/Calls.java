package org.tipring.exchange.calls;

import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Release;
import org.tipring.transport.Workers;
import org.tipring.transport.access.Networks;

/** Every call that is up on this exchange, whichever way it goes. */
public final class Calls {
    private final Map<String, LiveCall> live = new ConcurrentHashMap<>();
    private final Map<String, Integer> byAddress = new HashMap<>();
    private final List<CallObserver> observers = new CopyOnWriteArrayList<>();
    private final CallSettings settings;
    private final CallLog log;
    private final Archive archive;
    private volatile boolean stopping;

    public Calls(CallSettings settings, CallLog log, Archive archive) {
        this.settings = settings;
        this.log = log;
        this.archive = archive;
    }

    public void observe(CallObserver observer) {
        observers.add(observer);
    }

    /** Starts a call's record, on the call's own thread. A call that is one too many is hung up, and logged as such. */
    public LiveCall open(Call call) {
        LiveCall opened = new LiveCall(this, call);
        Optional<Release> refusal = admit(opened);
        opened.begin();
        refusal.ifPresent(call::hangUp);
        return opened;
    }

    public Optional<LiveCall> find(String id) {
        return Optional.ofNullable(live.get(id));
    }

    public int count() {
        return live.size();
    }

    public CallLog log() {
        return log;
    }

    public Archive archive() {
        return archive;
    }

    /** Hangs up every call, takes no more, and waits for their records to be made. */
    public void stop() {
        synchronized (this) {
            stopping = true;
        }
        live.values().forEach(each -> each.call().hangUp(stopped()));
        Workers.waitUntil(live::isEmpty, Duration.ofSeconds(3));
    }

    CallSettings settings() {
        return settings;
    }

    void announce(CallRecord record) {
        observers.forEach(observer -> observer.announced(record));
    }

    void ended(LiveCall call, CallRecord record) {
        log.save(record, call.notes());
        release(call);
        observers.forEach(observer -> observer.ended(record));
    }

    private synchronized Optional<Release> admit(LiveCall call) {
        live.put(call.id(), call);
        int fromThere = address(call)
                .map(host -> byAddress.merge(host, 1, Integer::sum))
                .orElse(0);
        if (stopping) {
            return Optional.of(stopped());
        }
        if (live.size() > settings.calls()) {
            return Optional.of(
                    Release.Cause.CONGESTION.because("the limit of " + settings.calls() + " calls is reached"));
        }
        return fromThere > settings.perAddress()
                ? Optional.of(Release.Cause.CONGESTION.because(
                        "the limit of " + settings.perAddress() + " calls from one address is reached"))
                : Optional.empty();
    }

    private synchronized void release(LiveCall call) {
        live.remove(call.id());
        address(call)
                .ifPresent(host -> byAddress.computeIfPresent(host, (unused, count) -> count == 1 ? null : count - 1));
    }

    private static Optional<String> address(LiveCall call) {
        CallInfo info = call.call().info();
        return Networks.literal(info.remote().replaceAll(":\\d+$|[\\[\\]]", ""))
                .filter(host -> info.incoming() && !host.isLoopbackAddress())
                .map(InetAddress::getHostAddress);
    }

    private static Release stopped() {
        return Release.Cause.SHUTDOWN.because("the exchange is stopping");
    }
}
