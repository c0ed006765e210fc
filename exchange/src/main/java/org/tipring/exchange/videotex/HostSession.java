package org.tipring.exchange.videotex;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.tipring.core.Bytes;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.videotex.Service;
import org.tipring.videotex.entity.EntityScanner;
import org.tipring.videotex.host.Host;
import org.tipring.videotex.host.HostEvent;
import org.tipring.videotex.host.HostOutput;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.host.Passage;

/** Runs a host on one call, and fetches the pages that it wants. */
final class HostSession implements DataCall.Listener {
    private static final long PATIENCE_SECONDS = 15;

    private final LiveCall call;
    private final DataCall data;
    private final Service system;
    private final Host host;
    private final Site site;
    private final Driver<HostOutput, HostEvent> driver;
    private final EntityScanner sent = new EntityScanner();

    HostSession(LiveCall call, DataCall data, Service system, Host host, Site site) {
        this.call = call;
        this.data = data;
        this.system = system;
        this.host = host;
        this.site = site;
        driver = new Driver<>(data, host, this::perform, this::handle);
    }

    static Passage passageOf(DataCall data) {
        if (data.framing().evenParity()) {
            return Passage.SEVEN_BITS;
        }
        return data instanceof ModemCall || data.framing().charactersPerSecond() > 0 ? Passage.SLOW : Passage.FAST;
    }

    void begin() {
        data.tap((outwards, codes) -> sent.accept(outwards && system == Service.MINITEL ? codes : Bytes.EMPTY));
        data.connect(this);
    }

    @Override
    public void connected() {
        driver.apply(host::start);
    }

    @Override
    public void received(Bytes codes) {
        driver.apply(now -> host.receive(codes, now));
    }

    @Override
    public void drained() {
        driver.apply(host::drained);
    }

    private void perform(HostOutput output) {
        if (output instanceof HostOutput.Codes codes) {
            data.send(codes.codes());
        } else {
            cut();
        }
    }

    /** A terminal counts off an entity's length, and would take the next page for the rest of one that was broken off. */
    private void cut() {
        data.send(sent.completion(data.discard()));
    }

    private void handle(HostEvent event) {
        if (event instanceof HostEvent.Wanted wanted) {
            fetch(wanted);
        } else if (event instanceof HostEvent.Ended ended) {
            if (system == Service.MINITEL) {
                cut();
            }
            data.finish(Release.Cause.NORMAL.because(ended.reason()));
        }
    }

    private void fetch(HostEvent.Wanted wanted) {
        wanted.submission().ifPresent(form -> call.note("form " + form.page() + " sent"));
        PageRequest request = new PageRequest(system, wanted.page(), call.id(), call.caller(), wanted.submission());
        data.await(
                site.page(request).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS),
                reply -> {
                    call.note((reply instanceof PageReply.Found ? "page " : "no page ") + wanted.page());
                    driver.apply(now -> host.answer(reply, now));
                },
                failure -> {
                    call.warn("page " + wanted.page() + " failed: "
                            + (failure instanceof IOException || failure instanceof IllegalArgumentException
                                    ? failure.getMessage()
                                    : Stages.explain(failure)));
                    driver.apply(now -> host.answer(PageReply.UNAVAILABLE, now));
                });
    }
}
