package org.tipring.transport.socket;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.MessageToMessageCodec;
import java.util.List;
import org.tipring.core.ByteWriter;
import org.tipring.transport.netty.Channels;

/** Puts {@link Telnet} in a pipeline. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write reaches the pipeline's exception handler.
final class TelnetCodec extends MessageToMessageCodec<ByteBuf, ByteBuf> {
    private final Telnet telnet;

    TelnetCodec(Telnet.Role role) {
        telnet = new Telnet(role);
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        context.writeAndFlush(Channels.wrap(telnet.opening()), context.voidPromise());
        context.fireChannelActive();
    }

    @Override
    protected void encode(ChannelHandlerContext context, ByteBuf data, List<Object> out) {
        out.add(Channels.wrap(telnet.escape(Channels.read(data))));
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf received, List<Object> out) {
        ByteWriter replies = new ByteWriter();
        out.add(Channels.wrap(telnet.read(Channels.read(received), replies)));
        if (replies.length() > 0) {
            context.writeAndFlush(Channels.wrap(replies.toBytes()), context.voidPromise());
        }
    }
}
