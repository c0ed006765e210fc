package org.tipring.transport.socket;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.rtp.TelephoneEvent;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;
import org.tipring.transport.Scheduler;
import org.tipring.transport.netty.Channels;
import org.tipring.transport.netty.NettyLoop;

/**
 * A call from Asterisk's AudioSocket. Each message is a type, a 16-bit length and a payload.
 *
 * <p>The protocol carries no numbers, only a UUID that the dial plan chooses. So we read one whose two halves are the
 * caller's number and the dialled number, each padded on the left with f to 16 digits.
 */
final class AudioSocketCall extends AudioCall {
    private static final int HANG_UP = 0x00;
    private static final int IDENTIFIER = 0x01;
    private static final int DTMF = 0x03;
    /** Signed, 16 bits, little-endian, at 8 kHz. Types 11 to 18 are faster rates. */
    private static final int AUDIO = 0x10;

    private static final int ERROR = 0xFF;
    private static final int HEADER = 3;
    private static final int KEY_SAMPLES = 640;
    private static final Duration TIME_FOR_UUID = Duration.ofSeconds(10);
    private static final Pattern CALLER = Pattern.compile("F*(\\d*)");
    private static final Pattern DIALLED = Pattern.compile("F+(\\d+)");
    private static final Logger LOG = LoggerFactory.getLogger(AudioSocketCall.class);

    private final Channel channel;
    private int timestamp;
    private int keys;

    private AudioSocketCall(CallInfo info, Channel channel) {
        super(info, new NettyLoop(channel.eventLoop()));
        this.channel = channel;
    }

    static void accept(Channel channel, String defaultNumber, Consumer<Call> answerer) {
        Scheduler.Timer limit =
                new NettyLoop(channel.eventLoop()).schedule(TIME_FOR_UUID, () -> Channels.close(channel));
        Channels.onClose(channel, limit::cancel);
        channel.pipeline()
                .addLast(
                        new LengthFieldBasedFrameDecoder(HEADER + 0xFFFF, 1, 2),
                        new SimpleChannelInboundHandler<ByteBuf>() {
                            private @Nullable AudioSocketCall call;

                            @Override
                            protected void channelRead0(ChannelHandlerContext context, ByteBuf message) {
                                int type = message.readUnsignedByte();
                                message.skipBytes(HEADER - 1);
                                if (call != null) {
                                    call.read(type, message);
                                } else if (type == IDENTIFIER && message.readableBytes() == 16) {
                                    limit.cancel();
                                    AudioSocketCall begun = new AudioSocketCall(
                                            info(channel, Channels.read(message), defaultNumber), channel);
                                    call = begun;
                                    Channels.onClose(channel, () -> begun.hangUp(Release.BY_FAR_END));
                                    begun.guard(() -> answerer.accept(begun));
                                } else if (channel.isOpen()) {
                                    LOG.warn("audiosocket: {} did not begin with a UUID", Channels.remote(channel));
                                    Channels.close(channel);
                                }
                            }

                            @Override
                            public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
                                Channels.close(channel);
                            }
                        });
    }

    @Override
    protected void open() {
        opened();
    }

    @Override
    protected void transmit(float[] samples) {
        if (!channel.isWritable()) {
            hangUp(Release.Cause.FAULT.because("Asterisk does not take the audio"));
            return;
        }
        ByteBuf message = channel.alloc()
                .buffer(HEADER + 2 * samples.length)
                .writeByte(AUDIO)
                .writeShort(2 * samples.length);
        for (float sample : samples) {
            message.writeShortLE(Pcm16.toShort(sample));
        }
        Channels.write(channel, message);
    }

    @Override
    protected void close(Release why) {
        Channels.closeAfter(channel, Channels.wrap(Bytes.of(HANG_UP, 0, 0)));
    }

    private void read(int type, ByteBuf payload) {
        if (type == AUDIO) {
            float[] samples = new float[payload.readableBytes() / 2];
            for (int index = 0; index < samples.length; index++) {
                samples[index] = Pcm16.toFloat(payload.readShortLE());
            }
            arrived(0, timestamp, samples);
            timestamp += samples.length;
        } else if (type == DTMF && payload.isReadable()) {
            char key = (char) payload.readUnsignedByte();
            if (TelephoneEvent.KEYS.indexOf(key) >= 0) {
                arrived(++keys, new TelephoneEvent(key, true, KEY_SAMPLES));
            }
        } else if (type == HANG_UP) {
            hangUp(Release.BY_FAR_END);
        } else if (type == ERROR) {
            hangUp(Release.Cause.FAULT.because("Asterisk reported an error"));
        } else if (type > AUDIO) {
            hangUp(Release.Cause.FAULT.because("the audio is not 16-bit at 8 kHz"));
        }
    }

    private static CallInfo info(Channel channel, Bytes uuid, String defaultNumber) {
        Matcher caller = CALLER.matcher(uuid.slice(0, 8).toHex());
        Matcher dialled = DIALLED.matcher(uuid.slice(8, 16).toHex());
        boolean numbers = caller.matches() && dialled.matches();
        return CallInfo.incoming(
                Wire.AUDIOSOCKET.label(),
                Channels.remote(channel),
                numbers ? Caller.of(caller.group(1)) : Caller.UNKNOWN,
                numbers ? dialled.group(1) : defaultNumber);
    }
}
