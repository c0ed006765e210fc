package org.tipring.transport.xot;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.transport.Call;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.EntityScanner;

/**
 * Joins a terminal's channels into the one stream that a display takes. The main channel passes at once. Another's data
 * goes in, up to where it is between entities, when the main one is between entities too and has paused.
 */
final class Mixer {
    private static final Duration PAUSE = Duration.ofMillis(100);

    /** A channel with more than this waiting is asked to stop. */
    private static final int BACKLOG = 1 << 16;

    private final Call call;
    private final Consumer<Bytes> output;
    private final EntityScanner mainEntities = new EntityScanner();
    private final ByteQueue waiting = new ByteQueue(2 * Entity.MAX_LENGTH);
    private final Set<DataCall> held = new HashSet<>();
    private Duration lastMain = Duration.ZERO;
    private boolean scheduled;

    Mixer(Call call, Consumer<Bytes> output) {
        this.call = call;
        this.output = output;
    }

    void main(Bytes data) {
        mainEntities.accept(data);
        lastMain = call.now();
        output.accept(data);
        schedule();
    }

    /** Connects a channel. Nothing else will read it, so it ends with the call. */
    void add(DataCall channel) {
        EntityScanner entities = new EntityScanner();
        ByteQueue unfinished = new ByteQueue(Entity.MAX_LENGTH + BACKLOG);
        call.onEnd(channel::hangUp);
        channel.connect(data -> {
            boolean fits = true;
            for (int at = 0; at < data.length(); at++) {
                entities.accept(data.get(at));
                fits &= unfinished.offer(data.slice(at, at + 1));
                fits &= !entities.isBetweenEntities() || waiting.offer(unfinished.take(unfinished.length()));
            }
            if (!fits) {
                channel.hangUp(Release.Cause.FAULT.because("more came than could be shown"));
            } else if (waiting.length() > BACKLOG && held.add(channel)) {
                channel.holdInput(true);
            }
            schedule();
        });
    }

    void flush() {
        if (mainEntities.isBetweenEntities()) {
            output.accept(waiting.take(waiting.length()));
            List<DataCall> resumed = List.copyOf(held);
            held.clear();
            resumed.forEach(channel -> channel.holdInput(false));
        }
    }

    private void schedule() {
        if (!scheduled && !waiting.isEmpty()) {
            scheduled = true;
            call.schedule(PAUSE, () -> {
                scheduled = false;
                if (call.now().minus(lastMain).compareTo(PAUSE) < 0) {
                    schedule();
                } else {
                    flush();
                }
            });
        }
    }
}
