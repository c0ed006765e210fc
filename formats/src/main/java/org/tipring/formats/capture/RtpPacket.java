package org.tipring.formats.capture;

import java.time.Duration;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** An RTP packet (RFC 3550 clause 5.1), with when it was captured. */
record RtpPacket(Duration time, int payloadType, int sequence, int timestamp, long ssrc, Bytes payload) {
    /** Returns nothing for RTCP, and for what is not RTP at all. */
    static Optional<RtpPacket> parse(Bytes datagram, Duration time) {
        try {
            ByteReader reader = new ByteReader(datagram);
            int first = reader.u8("the version");
            int type = reader.u8("the payload type") & 0x7F;
            if (first >> 6 != 2 || (type > 34 && type < 96)) {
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
            return Optional.of(new RtpPacket(time, type, sequence, timestamp, ssrc, payload));
        } catch (MalformedException notRtp) {
            return Optional.empty();
        }
    }
}
