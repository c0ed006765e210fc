package org.tipring.transport.netty;

import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.transport.Loop;

/** A loop that sockets can be registered with. After the network has closed, its tasks are dropped. */
public record NettyLoop(EventLoop eventLoop) implements Loop {
    private static final Logger LOG = LoggerFactory.getLogger(NettyLoop.class);
    private static final long ORIGIN = System.nanoTime();

    public static EventLoop of(Loop loop) {
        return ((NettyLoop) loop).eventLoop;
    }

    @Override
    public Duration now() {
        return Duration.ofNanos(System.nanoTime() - ORIGIN);
    }

    @Override
    public void execute(Runnable task) {
        try {
            eventLoop.execute(task);
        } catch (RejectedExecutionException closed) {
            LOG.debug("a task came after the network had closed");
        }
    }

    @Override
    public Timer schedule(Duration delay, Runnable task) {
        if (eventLoop.isShuttingDown()) {
            return Timer.NONE;
        }
        Runnable logged = () -> {
            try {
                task.run();
            } catch (RuntimeException fault) {
                LOG.error("internal error", fault);
            }
        };
        Future<?> waiting = eventLoop.schedule(logged, delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> waiting.cancel(false);
    }
}
