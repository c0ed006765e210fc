package org.tipring.transport;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A call, in either direction. Its tasks and timers stop when it ends, and a fault in one ends it and no other.
 *
 * <p>{@link #info}, {@link #execute}, {@link #await} and {@link #hangUp} may be used on any thread; the rest only on its own.
 */
public abstract class Call implements Scheduler {
    private static final Logger LOG = LoggerFactory.getLogger(Call.class);

    private final CallInfo info;
    private final Loop loop;
    private final Set<Alarm> alarms = new HashSet<>();
    private final List<Runnable> answerListeners = new ArrayList<>();
    private final List<Consumer<Release>> endListeners = new ArrayList<>();
    private final AtomicReference<@Nullable Release> release = new AtomicReference<>();
    private boolean answered;
    private boolean ended;

    Call(CallInfo info, Loop loop) {
        this.info = info;
        this.loop = loop;
    }

    /** Answers an incoming call, or places an outgoing one. */
    protected abstract void open();

    /** Lets go of the bearer, telling the far end unless it has gone already. It is called once. */
    protected abstract void close(Release why);

    public final CallInfo info() {
        return info;
    }

    public final Loop loop() {
        return loop;
    }

    /** Lets a caller hear ringing, on the bearers that can. */
    public void ring() {}

    public final boolean isAnswered() {
        return answered;
    }

    /** Tells whether it has ended, or is about to. */
    public final boolean isOver() {
        return release.get() != null;
    }

    public final void onAnswer(Runnable listener) {
        answerListeners.add(listener);
    }

    public final void onEnd(Consumer<Release> listener) {
        if (ended) {
            listener.accept(Objects.requireNonNull(release.get()));
        } else {
            endListeners.add(listener);
        }
    }

    /** Ends the call, or refuses it. The first reason given is the one that counts. */
    public final void hangUp(Release why) {
        if (release.compareAndSet(null, why)) {
            loop.execute(() -> end(why));
        }
    }

    @Override
    public final Duration now() {
        return loop.now();
    }

    @Override
    public final void execute(Runnable task) {
        loop.execute(() -> guard(task));
    }

    @Override
    public final Timer schedule(Duration delay, Runnable task) {
        if (ended) {
            return Timer.NONE;
        }
        Alarm alarm = new Alarm();
        alarms.add(alarm);
        alarm.timer = loop.schedule(delay, () -> {
            alarms.remove(alarm);
            guard(task);
        });
        return alarm;
    }

    /** Goes on with the result of other work, on the call's own thread, if the call is still up. */
    public final <T> void await(CompletionStage<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        Stages.whenDone(
                work,
                result -> execute(() -> then.accept(result)),
                failure -> execute(() -> otherwise.accept(failure)));
    }

    /** Runs a task now, unless the call is over. */
    protected final void guard(Runnable task) {
        if (!isOver()) {
            survive(task);
        }
    }

    final void markAnswered() {
        answered = true;
        List.copyOf(answerListeners).forEach(Runnable::run);
    }

    private void end(Release why) {
        ended = true;
        List.copyOf(alarms).forEach(Alarm::cancel);
        survive(() -> close(why));
        endListeners.forEach(listener -> survive(() -> listener.accept(why)));
        endListeners.clear();
        answerListeners.clear();
    }

    private void survive(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException fault) {
            LOG.error("call {}: internal error", info.id(), fault);
            hangUp(Release.Cause.FAULT.because("internal error"));
        }
    }

    private final class Alarm implements Timer {
        private Timer timer = Timer.NONE;

        @Override
        public void cancel() {
            alarms.remove(this);
            timer.cancel();
        }
    }
}
