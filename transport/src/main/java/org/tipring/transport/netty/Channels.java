package org.tipring.transport.netty;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.tipring.core.Bytes;
import org.tipring.transport.Addresses;
import org.tipring.transport.Scheduler;

/** The few things that every kind of socket does. A failed write closes the channel, which ends its call. */
@SuppressWarnings("FutureReturnValueIgnored")
public final class Channels {
    private static final Duration LONGEST_FLUSH = Duration.ofSeconds(5);

    private Channels() {}

    public static Bytes read(ByteBuf buffer) {
        return Bytes.copyOf(ByteBufUtil.getBytes(buffer));
    }

    public static ByteBuf wrap(Bytes bytes) {
        return Unpooled.wrappedBuffer(bytes.toArray());
    }

    public static void write(Channel channel, Object message) {
        channel.writeAndFlush(message, channel.voidPromise());
    }

    public static void close(Channel channel) {
        channel.close();
    }

    /** Closes once a last message has been written, or after a few seconds if the far end will not take it. */
    public static void closeAfter(Channel channel, Object message) {
        Scheduler.Timer limit = new NettyLoop(channel.eventLoop()).schedule(LONGEST_FLUSH, channel::close);
        channel.closeFuture().addListener(closed -> limit.cancel());
        channel.writeAndFlush(message).addListener(ChannelFutureListener.CLOSE);
    }

    public static void onClose(Channel channel, Runnable listener) {
        channel.closeFuture().addListener(closed -> listener.run());
    }

    public static String remote(Channel channel) {
        return channel.remoteAddress() instanceof InetSocketAddress address ? Addresses.show(address) : "";
    }
}
