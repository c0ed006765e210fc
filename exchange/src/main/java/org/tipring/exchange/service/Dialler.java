package org.tipring.exchange.service;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tipring.exchange.calls.Calls;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.store.StoredBindings;
import org.tipring.transport.Caller;
import org.tipring.transport.Loop;
import org.tipring.transport.sip.Binding;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.TrunkState;

/** Places calls by SIP. */
public final class Dialler {
    private final Calls calls;
    private final StoredBindings bindings;
    private volatile @Nullable SipEndpoint sip;

    public Dialler(Calls calls, StoredBindings bindings) {
        this.calls = calls;
        this.bindings = bindings;
    }

    /** The endpoint needs the services to answer for it, and they need this, so it comes last. */
    public void use(SipEndpoint endpoint) {
        sip = endpoint;
    }

    /** Returns where a telephone is, if it is registered. */
    public CompletableFuture<Optional<Destination>> locate(String number) {
        return bindings.lookUp(number).thenApply(found -> found.map(Binding::destination));
    }

    /** Makes a call and its record, on that loop's thread. It is placed when it is connected. Without SIP there is none. */
    public Optional<LiveCall> call(Destination destination, Caller caller, Loop loop) {
        return Optional.ofNullable(sip).map(endpoint -> calls.open(endpoint.call(destination, caller, loop)));
    }

    public List<TrunkState> trunks() {
        return Optional.ofNullable(sip).map(SipEndpoint::trunks).orElse(List.of());
    }
}
