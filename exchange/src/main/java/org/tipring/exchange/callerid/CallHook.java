package org.tipring.exchange.callerid;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.calls.CallObserver;
import org.tipring.exchange.calls.CallRecord;
import org.tipring.exchange.web.WebClient;
import org.tipring.exchange.web.Webhook;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;

/** Posts each call to a webhook. A notice is worth little once the ringing has stopped, so it is tried only briefly. */
public final class CallHook implements CallObserver {
    private static final int MAX_UNDER_WAY = 256;
    private static final List<Duration> RETRIES =
            List.of(Duration.ofSeconds(1), Duration.ofSeconds(5), Duration.ofSeconds(30));
    private static final Logger LOG = LoggerFactory.getLogger(CallHook.class);

    private record Notice(String event, CallRecord call) {}

    private final Semaphore room = new Semaphore(MAX_UNDER_WAY);
    private final Webhook hook;
    private final WebClient client;
    private final Loop loop;

    public CallHook(Webhook hook, WebClient client, Loop loop) {
        this.hook = hook;
        this.client = client;
        this.loop = loop;
    }

    @Override
    public void announced(CallRecord call) {
        begin(new Notice("call.started", call));
    }

    @Override
    public void ended(CallRecord call) {
        begin(new Notice("call.ended", call));
    }

    private void begin(Notice notice) {
        if (room.tryAcquire()) {
            post(notice, 0);
        } else {
            LOG.warn(
                    "call {}: {} was not told: it is too far behind",
                    notice.call().id(),
                    hook);
        }
    }

    private void post(Notice notice, int attempt) {
        Stages.whenDone(
                hook.post(client, notice),
                answer -> {
                    if (answer.isSuccess()) {
                        room.release();
                    } else {
                        failed(notice, attempt, "HTTP " + answer.status());
                    }
                },
                failure -> failed(notice, attempt, Stages.explain(failure)));
    }

    private void failed(Notice notice, int attempt, String reason) {
        if (attempt < RETRIES.size()) {
            loop.schedule(RETRIES.get(attempt), () -> post(notice, attempt + 1));
        } else {
            room.release();
            LOG.warn("call {}: {} was not told: {}", notice.call().id(), hook, reason);
        }
    }
}
