package org.tipring.transport;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.TimeUnit;
import org.tipring.transport.netty.NettyLoop;

/** The threads that all sockets and calls share: one for each processor. */
public final class Network implements AutoCloseable {
    private final EventLoopGroup group = new MultiThreadIoEventLoopGroup(
            Runtime.getRuntime().availableProcessors(),
            new DefaultThreadFactory("line", true, Thread.MAX_PRIORITY),
            NioIoHandler.newFactory());

    public Network() {}

    /** Returns each thread in turn. */
    public Loop nextLoop() {
        return new NettyLoop(group.next());
    }

    /** Closes every socket. */
    @Override
    public void close() {
        group.shutdownGracefully(50, 2000, TimeUnit.MILLISECONDS).awaitUninterruptibly(3, TimeUnit.SECONDS);
    }
}
