package org.tipring.modem.rtp;

import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** An RTP packet (RFC 3550 clause 5.1). */
public record RtpPacket(int payloadType, boolean marker, int sequence, int timestamp, long ssrc, Bytes payload) {
    private static final int VERSION = 2;

    /** Returns nothing for RTCP, and for what is not RTP at all. */
    public static Optional<RtpPacket> parse(Bytes datagram) {
        try {
            ByteReader reader = new ByteReader(datagram);
            int first = reader.u8("the version");
            int second = reader.u8("the payload type");
            int type = second & 0x7F;
            if (first >> 6 != VERSION || (type > 34 && type < 96)) {
                return Optional.empty();
            }
            int sequence = reader.u16be("the sequence number");
            int timestamp = (int) reader.u32be("the timestamp");
            long ssrc = reader.u32be("the source");
            reader.take(4 * (first & 0x0F), "the contributing sources");
            if ((first & 0x10) != 0) {
                reader.take(4 * ((int) reader.u32be("the extension header") & 0xFFFF), "the extension");
            }
            int padding = (first & 0x20) == 0 ? 0 : datagram.get(datagram.length() - 1);
            Bytes payload = reader.take(reader.remaining() - padding, "the payload");
            return Optional.of(new RtpPacket(type, second >= 0x80, sequence, timestamp, ssrc, payload));
        } catch (MalformedException notRtp) {
            return Optional.empty();
        }
    }

    public Bytes encode() {
        return new ByteWriter()
                .u8(VERSION << 6)
                .u8((marker ? 0x80 : 0) | payloadType)
                .u16be(sequence & 0xFFFF)
                .u32be(Integer.toUnsignedLong(timestamp))
                .u32be(ssrc)
                .bytes(payload)
                .toBytes();
    }
}
