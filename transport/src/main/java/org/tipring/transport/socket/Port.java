package org.tipring.transport.socket;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.transport.Addresses;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Network;
import org.tipring.transport.access.Networks;
import org.tipring.transport.netty.Channels;
import org.tipring.transport.netty.NettyLoop;
import org.tipring.transport.xot.AccessPoint;
import org.tipring.videotex.sbv.Capabilities;

/** A listening TCP socket, each connection to which is a call. */
public final class Port implements AutoCloseable {
    /** Counted from the moment of connecting, so that those who never say anything are bounded too. */
    private static final int MAX_CONNECTIONS = 4096;

    private static final Logger LOG = LoggerFactory.getLogger(Port.class);

    private final AtomicInteger connections = new AtomicInteger();
    private final PortSettings settings;
    private final Consumer<Call> answerer;
    private final AccessPoint accessPoint;
    private final Channel listener;

    /** Starts listening. {@code answerer} is given each call on its own thread, and must connect it or hang up. */
    public Port(Network network, PortSettings settings, Consumer<Call> answerer) throws IOException {
        this.settings = settings;
        this.answerer = answerer;
        accessPoint = new AccessPoint(settings.number(), settings.framing(), Capabilities.ACCESS_POINT, answerer);
        ChannelFuture bound = new ServerBootstrap()
                .group(NettyLoop.of(network.nextLoop()).parent())
                .channel(NioServerSocketChannel.class)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        accept(channel);
                    }
                })
                .bind(Addresses.resolve(settings.address()))
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw Addresses.cannotListen(settings.wire().label(), settings.address(), bound.cause());
        }
        listener = bound.channel();
    }

    /** Starts listening for a protocol that is no call to a number. */
    public static Port tcp(Network network, InetSocketAddress address, Networks allowed, Consumer<DataCall> answerer)
            throws IOException {
        return new Port(
                network,
                new PortSettings(Wire.TCP, address, "", Framing.RAW, allowed, List.of()),
                call -> answerer.accept((DataCall) call));
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) listener.localAddress();
    }

    /** Stops listening. Calls go on. */
    @Override
    public void close() {
        listener.close().awaitUninterruptibly(2, TimeUnit.SECONDS);
    }

    private void accept(SocketChannel channel) {
        Channels.onClose(channel, connections::decrementAndGet);
        boolean full = connections.incrementAndGet() > MAX_CONNECTIONS;
        if (full || !settings.allowed().contains(channel.remoteAddress().getAddress())) {
            LOG.warn(
                    "{} {}: refused {}: {}",
                    settings.wire().label(),
                    Addresses.show(settings.address()),
                    Channels.remote(channel),
                    full ? "too many connections" : "its address is not allowed");
            Channels.close(channel);
            return;
        }
        switch (settings.wire()) {
            case AUDIOSOCKET -> AudioSocketCall.accept(channel, settings.number(), answerer);
            case WEBSOCKET -> WebSockets.accept(channel, settings, () -> offer(channel));
            case XOT -> accessPoint.accept(SocketCall.incoming(describe(channel), channel, Framing.RAW));
            case TCP, TELNET -> {
                channel.pipeline()
                        .addLast(new TelnetCodec(
                                settings.wire() == Wire.TELNET ? Telnet.Role.SERVER : Telnet.Role.IF_ASKED));
                offer(channel);
            }
        }
    }

    private void offer(SocketChannel channel) {
        SocketCall call = SocketCall.incoming(describe(channel), channel, settings.framing());
        call.execute(() -> answerer.accept(call));
    }

    private CallInfo describe(SocketChannel channel) {
        return CallInfo.incoming(settings.wire().label(), Channels.remote(channel), Caller.UNKNOWN, settings.number());
    }
}
