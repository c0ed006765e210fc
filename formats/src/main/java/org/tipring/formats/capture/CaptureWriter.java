package org.tipring.formats.capture;

import java.util.List;
import java.util.stream.IntStream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.Sampling;
import org.tipring.modem.rtp.RtpPacket;

/** Writes sound as a pcap file of RTP, such as SIPp plays into a call. */
public final class CaptureWriter {
    private static final int PACKET_SAMPLES = 160;
    private static final int FIRST_PORT = 20_000;

    /** 192.0.2.1, the first of the addresses that are kept for documentation (RFC 5737). */
    private static final long FIRST_ADDRESS = 0xC000_0201L;

    private CaptureWriter() {}

    /** Returns a capture with the first channel going one way and any second channel coming back, in A-law or mu-law. */
    public static Bytes pcap(Sound sound, RawFormat.Encoding law) {
        if (sound.channelCount() > 2 || (law != RawFormat.Encoding.ALAW && law != RawFormat.Encoding.ULAW)) {
            throw new IllegalArgumentException("a capture holds one or two channels of A-law or mu-law");
        }
        List<Bytes> channels = IntStream.range(0, sound.channelCount())
                .mapToObj(index -> sound.channel(index).toRaw(law))
                .toList();
        ByteWriter file = new ByteWriter().u32be(Integer.toUnsignedLong(PacketReader.PCAP_MICROSECONDS));
        file.u16be(2).u16be(4).u32be(0).u32be(0).u32be(0xFFFF).u32be(Datagram.ETHERNET);
        for (int at = 0; at < channels.get(0).length(); at += PACKET_SAMPLES) {
            for (int side = 0; side < channels.size(); side++) {
                Bytes audio = channels.get(side)
                        .slice(
                                at,
                                Math.min(at + PACKET_SAMPLES, channels.get(side).length()));
                int type = law == RawFormat.Encoding.ALAW ? 8 : 0;
                Bytes frame =
                        frame(side, new RtpPacket(type, false, at / PACKET_SAMPLES, at, side + 1L, audio).encode());
                file.u32be(at / Sampling.RATE)
                        .u32be(at % Sampling.RATE * 125L)
                        .u32be(frame.length())
                        .u32be(frame.length())
                        .bytes(frame);
            }
        }
        return file.toBytes();
    }

    private static Bytes frame(int side, Bytes payload) {
        Bytes beforeSum = new ByteWriter()
                .u16be(0x4500)
                .u16be(28 + payload.length())
                .u32be(0)
                .u8(64)
                .u8(17)
                .toBytes();
        Bytes addresses = new ByteWriter()
                .u32be(FIRST_ADDRESS + side)
                .u32be(FIRST_ADDRESS + 1 - side)
                .toBytes();
        Bytes summed = beforeSum.concat(addresses);
        int sum = IntStream.range(0, summed.length())
                .map(at -> summed.get(at) << (at % 2 == 0 ? 8 : 0))
                .sum();
        return new ByteWriter()
                .bytes(Bytes.of(2, 0, 0, 0, 0, 2 - side, 2, 0, 0, 0, 0, 1 + side, 8, 0))
                .bytes(beforeSum)
                .u16be(0xFFFF - sum % 0xFFFF)
                .bytes(addresses)
                .u16be(FIRST_PORT + 2 * side)
                .u16be(FIRST_PORT + 2 - 2 * side)
                .u16be(8 + payload.length())
                .u16be(0)
                .bytes(payload)
                .toBytes();
    }
}
