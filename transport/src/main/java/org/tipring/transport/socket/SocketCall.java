package org.tipring.transport.socket;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.transport.Addresses;
import org.tipring.transport.CallInfo;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Loop;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;
import org.tipring.transport.netty.Channels;
import org.tipring.transport.netty.NettyLoop;

/** A call over a channel whose pipeline deals in plain buffers. */
final class SocketCall extends DataCall {
    private static final Duration LONGEST_CONNECT = Duration.ofSeconds(20);
    private static final int CHUNK = 4096;
    private static final ExecutorService RESOLVERS = Workers.pool("resolver", 4, 1000);

    private final Framing framing;
    private final Optional<Remote> remote;
    private @Nullable Channel channel;
    private boolean pumping;

    private SocketCall(CallInfo info, Loop loop, Framing framing, Optional<Remote> remote) {
        super(info, loop, framing);
        this.framing = framing;
        this.remote = remote;
    }

    static SocketCall incoming(CallInfo info, Channel channel, Framing framing) {
        SocketCall call = new SocketCall(info, new NettyLoop(channel.eventLoop()), framing, Optional.empty());
        channel.config().setAutoRead(false);
        call.attach(channel);
        return call;
    }

    static SocketCall outgoing(CallInfo info, Loop loop, Framing framing, Remote remote) {
        return new SocketCall(info, loop, framing, Optional.of(remote));
    }

    @Override
    public void holdInput(boolean hold) {
        if (channel != null) {
            channel.config().setAutoRead(!hold);
        }
    }

    @Override
    protected void open() {
        if (remote.isEmpty()) {
            opened();
            holdInput(false);
            return;
        }
        Timer limit = schedule(LONGEST_CONNECT, () -> unreachable(new TimeoutException()));
        onAnswer(limit::cancel);
        await(
                Workers.submit(RESOLVERS, () -> Addresses.resolve(remote.get().address())),
                address -> place(remote.get(), address),
                this::unreachable);
    }

    @Override
    protected void pump() {
        if (pumping) {
            return;
        }
        pumping = true;
        while (channel != null && channel.isWritable()) {
            Bytes words = take(CHUNK);
            if (words.isEmpty()) {
                break;
            }
            Channels.write(channel, Channels.wrap(words));
        }
        pumping = false;
    }

    @Override
    protected void close(Release why) {
        if (channel != null) {
            Channels.closeAfter(channel, Unpooled.EMPTY_BUFFER);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The listener has the result.
    private void place(Remote target, InetSocketAddress address) {
        new Bootstrap()
                .group(NettyLoop.of(loop()))
                .channel(NioSocketChannel.class)
                .option(ChannelOption.TCP_NODELAY, true)
                .handler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel fresh) throws IOException {
                        if (target.wire() == Wire.WEBSOCKET) {
                            WebSockets.connect(fresh, target, framing, SocketCall.this::opened);
                        } else if (target.wire() == Wire.TELNET) {
                            fresh.pipeline().addLast(new TelnetCodec(Telnet.Role.CLIENT));
                        }
                        attach(fresh);
                    }
                })
                .connect(address)
                .addListener(result -> {
                    if (!result.isSuccess()) {
                        unreachable(result.cause());
                    } else if (target.wire() != Wire.WEBSOCKET) {
                        opened();
                    }
                });
    }

    private void unreachable(Throwable failure) {
        hangUp(Release.Cause.UNREACHABLE.because("cannot reach " + info().remote() + ": " + Stages.explain(failure)));
    }

    private void attach(Channel connected) {
        channel = connected;
        connected.pipeline().addLast(new SimpleChannelInboundHandler<ByteBuf>() {
            @Override
            protected void channelRead0(ChannelHandlerContext context, ByteBuf buffer) {
                deliver(Channels.read(buffer));
            }

            @Override
            public void channelWritabilityChanged(ChannelHandlerContext context) {
                execute(SocketCall.this::pump);
            }

            @Override
            public void channelInactive(ChannelHandlerContext context) {
                hangUp(Release.BY_FAR_END);
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
                if (!isAnswered()) {
                    unreachable(failure);
                }
                hangUp(
                        failure instanceof IOException
                                ? Release.BY_FAR_END
                                : Release.Cause.FAULT.because(Stages.explain(failure)));
            }
        });
    }
}
