package org.tipring.transport.socket;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Scheduler;
import org.tipring.transport.netty.Channels;
import org.tipring.transport.netty.NettyLoop;

/** Sets up a pipeline so that WebSocket messages come out of it as plain buffers. */
final class WebSockets {
    private static final int LONGEST_HANDSHAKE = 8192;
    /** From a terminal, which only types. */
    private static final int LONGEST_KEYS = 65_536;
    /** From a service, which may send a whole page at once. */
    private static final int LONGEST_PAGE = DataCall.MAX_WAITING / 2;

    private static final Duration HANDSHAKE_TIME = Duration.ofSeconds(10);
    private static final Logger LOG = LoggerFactory.getLogger(WebSockets.class);

    private WebSockets() {}

    static void accept(Channel channel, PortSettings settings, Runnable ready) {
        WebSocketServerProtocolConfig config = WebSocketServerProtocolConfig.newBuilder()
                .websocketPath("/")
                .checkStartsWith(true)
                .subprotocols("*")
                .maxFramePayloadLength(LONGEST_KEYS)
                .build();
        Scheduler.Timer limit =
                new NettyLoop(channel.eventLoop()).schedule(HANDSHAKE_TIME, () -> Channels.close(channel));
        Channels.onClose(channel, limit::cancel);
        channel.pipeline()
                .addLast(
                        new HttpServerCodec(),
                        new HttpObjectAggregator(LONGEST_HANDSHAKE),
                        new OriginCheck(settings.origins()),
                        new WebSocketServerProtocolHandler(config),
                        new WebSocketFrameAggregator(LONGEST_KEYS),
                        new Messages(settings.framing(), () -> {
                            limit.cancel();
                            ready.run();
                        }));
    }

    static void connect(Channel channel, Remote remote, Framing framing, Runnable ready) throws IOException {
        if (remote.isSecure()) {
            InetSocketAddress address = remote.address();
            channel.pipeline()
                    .addLast(SslContextBuilder.forClient()
                            .endpointIdentificationAlgorithm("HTTPS")
                            .build()
                            .newHandler(channel.alloc(), address.getHostString(), address.getPort()));
        }
        WebSocketClientProtocolConfig config = WebSocketClientProtocolConfig.newBuilder()
                .webSocketUri(remote.uri())
                .generateOriginHeader(false)
                .maxFramePayloadLength(LONGEST_PAGE)
                .build();
        channel.pipeline()
                .addLast(
                        new HttpClientCodec(),
                        new HttpObjectAggregator(LONGEST_HANDSHAKE),
                        new WebSocketClientProtocolHandler(config),
                        new WebSocketFrameAggregator(LONGEST_PAGE),
                        new Messages(framing, ready));
    }

    /** Any page that a browser shows can try a WebSocket on loopback, and only this header says which page it is. */
    private static final class OriginCheck extends ChannelInboundHandlerAdapter {
        private final List<String> origins;

        OriginCheck(List<String> origins) {
            this.origins = origins;
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            String origin = message instanceof FullHttpRequest request
                    ? request.headers().get(HttpHeaderNames.ORIGIN)
                    : null;
            if (origin == null || origins.contains("*") || origins.stream().anyMatch(origin::equalsIgnoreCase)) {
                context.fireChannelRead(message);
                return;
            }
            ReferenceCountUtil.release(message);
            LOG.warn(
                    "websocket: refused a page of {}, which is not among the port's origins", Printable.escape(origin));
            Channels.closeAfter(
                    context.channel(), new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.FORBIDDEN));
        }
    }

    private static final class Messages extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
        private final Framing framing;
        private final Runnable ready;
        private boolean open;

        Messages(Framing framing, Runnable ready) {
            this.framing = framing;
            this.ready = ready;
        }

        @Override
        public boolean acceptOutboundMessage(Object message) {
            return message instanceof ByteBuf buffer && buffer.isReadable();
        }

        @Override
        public void userEventTriggered(ChannelHandlerContext context, Object event) {
            if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete
                    || event == WebSocketClientProtocolHandler.ClientHandshakeStateEvent.HANDSHAKE_COMPLETE) {
                open = true;
                ready.run();
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
            if (open || context.pipeline().last() != this) {
                context.fireExceptionCaught(failure);
            }
            Channels.close(context.channel());
        }

        @Override
        protected void encode(ChannelHandlerContext context, ByteBuf data, List<Object> out) {
            out.add(
                    framing.evenParity()
                            ? new BinaryWebSocketFrame(data.retain())
                            : new TextWebSocketFrame(data.toString(StandardCharsets.ISO_8859_1)));
        }

        @Override
        protected void decode(ChannelHandlerContext context, WebSocketFrame frame, List<Object> out) {
            out.add(
                    frame instanceof TextWebSocketFrame text
                            ? Unpooled.copiedBuffer(text.text(), StandardCharsets.ISO_8859_1)
                            : frame.content().retain());
        }
    }
}
