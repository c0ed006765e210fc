package org.tipring.transport.sip;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.rtp.RtpPacket;
import org.tipring.modem.rtp.TelephoneEvent;
import org.tipring.transport.Loop;
import org.tipring.transport.netty.Channels;
import org.tipring.transport.netty.NettyLoop;

/**
 * One call's RTP. Use it on the call's loop.
 *
 * <p>It answers to wherever the audio comes from (RFC 4961), which gets through NAT. But it listens only to the hosts
 * that the signalling named or came from, so a stranger who finds the port can neither hear the call nor speak in it.
 */
final class RtpSocket {
    private static final int MAX_DATAGRAM = 2048;
    private static final int KEY_SAMPLES = 800;
    private static final int END_REPEATS = 3;
    private static final int PACKETS_A_KEY = 10;
    /** Another port of the same host takes over only when the first has been silent for this many of our packets. */
    private static final int RELATCH = 10;

    private static final SecureRandom RANDOM = new SecureRandom();

    interface Listener {
        void audio(long source, int timestamp, float[] samples);

        void key(int timestamp, TelephoneEvent event);
    }

    private final Channel channel;
    private final Listener listener;
    private final long source = Integer.toUnsignedLong(RANDOM.nextInt());
    private final StringBuilder keys = new StringBuilder();
    private int sequence = RANDOM.nextInt(0x8000);
    private int timestamp = RANDOM.nextInt();
    private boolean marker = true;
    private int keyPackets;
    private int sinceHeard = RELATCH;
    private @Nullable Media media;
    private @Nullable InetAddress signalledFrom;
    private @Nullable InetSocketAddress destination;

    @SuppressWarnings("FutureReturnValueIgnored") // Registering fails only once the network has closed.
    RtpSocket(DatagramChannel bound, Loop loop, Listener listener) {
        this.listener = listener;
        channel = new NioDatagramChannel(bound);
        channel.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(MAX_DATAGRAM));
        channel.pipeline().addLast(new SimpleChannelInboundHandler<DatagramPacket>() {
            @Override
            protected void channelRead0(ChannelHandlerContext context, DatagramPacket datagram) {
                RtpPacket.parse(Channels.read(datagram.content()))
                        .ifPresent(packet -> receive(packet, datagram.sender()));
            }

            /** A datagram that could not be sent is a lost packet like any other. */
            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {}
        });
        NettyLoop.of(loop).register(channel);
    }

    void configure(Media described, InetAddress signallingPeer) {
        if (media == null || !media.address().equals(described.address())) {
            destination = described.address();
            sinceHeard = RELATCH;
        }
        media = described;
        signalledFrom = signallingPeer;
    }

    boolean isHeld() {
        return media != null && !(media.sends() && media.receives());
    }

    boolean press(String more) {
        boolean able = media != null && media.eventType().isPresent();
        keys.append(able ? more : "");
        return able;
    }

    void send(float[] samples) {
        sinceHeard = Math.min(RELATCH, sinceHeard + 1);
        if (media == null || !media.receives() || !channel.isWritable()) {
            marker = true;
        } else if (keys.isEmpty()
                || media.eventType().isEmpty()
                || !sendKey(media.eventType().getAsInt(), samples.length)) {
            byte[] payload = new byte[samples.length];
            for (int index = 0; index < samples.length; index++) {
                payload[index] = media.law().encode(Pcm16.toShort(samples[index]));
            }
            write(media.payloadType(), marker, timestamp, Bytes.copyOf(payload));
            marker = false;
        }
        timestamp += samples.length;
    }

    void close() {
        Channels.close(channel);
    }

    /** Tells whether a key took the audio's place. Between keys the audio goes on. */
    private boolean sendKey(int type, int packetSamples) {
        int elapsed = keyPackets * packetSamples;
        boolean pressed = elapsed < KEY_SAMPLES;
        boolean ended = elapsed + packetSamples >= KEY_SAMPLES;
        for (int copy = 0; pressed && copy < (ended ? END_REPEATS : 1); copy++) {
            write(
                    type,
                    elapsed == 0,
                    timestamp - elapsed,
                    new TelephoneEvent(keys.charAt(0), ended, elapsed + packetSamples).encode());
        }
        if (++keyPackets == PACKETS_A_KEY) {
            keyPackets = 0;
            keys.deleteCharAt(0);
        }
        return pressed;
    }

    private void write(int type, boolean marked, int time, Bytes payload) {
        Channels.write(
                channel,
                new DatagramPacket(
                        Channels.wrap(new RtpPacket(type, marked, sequence++, time, source, payload).encode()),
                        destination));
    }

    private void receive(RtpPacket packet, InetSocketAddress sender) {
        if (media == null || !admits(media, sender)) {
            return;
        }
        int type = packet.payloadType();
        if (type == Media.PCMU || type == Media.PCMA) {
            G711 law = type == Media.PCMA ? G711.A_LAW : G711.MU_LAW;
            float[] samples = new float[packet.payload().length()];
            for (int index = 0; index < samples.length; index++) {
                samples[index] =
                        Pcm16.toFloat(law.decode((byte) packet.payload().get(index)));
            }
            listener.audio(packet.ssrc(), packet.timestamp(), samples);
        } else if (type == media.eventType().orElse(Sdp.EVENT_TYPE) || type == Sdp.EVENT_TYPE) {
            TelephoneEvent.parse(packet.payload()).ifPresent(event -> listener.key(packet.timestamp(), event));
        }
    }

    private boolean admits(Media described, InetSocketAddress sender) {
        boolean known = sender.getAddress().equals(described.address().getAddress())
                || sender.getAddress().equals(signalledFrom);
        if (!sender.equals(destination) && !(known && sinceHeard >= RELATCH)) {
            return false;
        }
        destination = sender;
        sinceHeard = 0;
        return true;
    }
}
