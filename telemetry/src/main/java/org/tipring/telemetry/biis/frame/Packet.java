package org.tipring.telemetry.biis.frame;

import java.util.Locale;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.Bits;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Packing;

/**
 * What an application puts in one I-frame: any number of bits, or text that is packed as Radix-40.
 *
 * @param compressed whether the bits are Radix-40
 */
public record Packet(Bits bits, boolean compressed) {
    /** x^16 + x^12 + x^5 + 1 (ETS 300 230 annex J). */
    private static final int GENERATOR = 0x1021;

    private static final int CHECK_BITS = 16;

    public static Packet of(Bytes data) {
        return new Packet(Packing.bits(data), false);
    }

    /** Returns compressed text, of the characters that {@link Radix40} has. */
    public static Packet ofText(String text) {
        return new Packet(Packing.bits(Radix40.encode(text)), true);
    }

    /**
     * Takes the packet out of an I or UI frame.
     *
     * @throws MalformedException if its length or its integrity check is wrong; offsets count from the control block
     */
    public static Packet in(Frame frame) throws MalformedException {
        Bits data = frame.data();
        boolean numbered = frame.type() == FrameType.I;
        if (numbered && frame.has(ControlField.VERIFIED)) {
            int length = Math.max(0, data.length() - CHECK_BITS);
            Bits content = Bits.of(length, data::get);
            if (!content.then(check(content)).equals(data)) {
                throw new MalformedException(
                        Codeword.BYTES * (1L + length / Codeword.INFORMATION_BITS),
                        "integrity check " + Packing.bytes(check(content)).toHex(),
                        String.format(Locale.ROOT, "%04X", Packing.number(data, length, CHECK_BITS)));
            }
            data = content;
        }
        return new Packet(data, numbered && frame.has(ControlField.COMPRESSED));
    }

    /** Returns an I-frame whose sequence numbers are still zero, with the integrity check if that is asked for. */
    public Frame toFrame(boolean verified) {
        return Frame.command(FrameType.I)
                .withData(verified ? bits.then(check(bits)) : bits)
                .with(ControlField.VERIFIED, verified)
                .with(ControlField.COMPRESSED, compressed);
    }

    /** Returns the bits as they are, the last byte filled up with zeros. */
    public Bytes bytes() {
        return Packing.bytes(bits);
    }

    /**
     * Returns the content as text: unpacked if it is compressed, and otherwise a character for each byte.
     *
     * @throws MalformedException if it is compressed, but is not Radix-40
     */
    public String text() throws MalformedException {
        return compressed ? Radix40.decode(bytes()) : bytes().toLatin1();
    }

    /**
     * Annex J says only "as in HDLC". This assumes HDLC's preset and complement, over the bits in the order sent and
     * after compression.
     */
    private static Bits check(Bits data) {
        int register = 0xFFFF;
        for (int index = 0; index < data.length(); index++) {
            boolean feedback = ((register & 0x8000) != 0) != data.get(index);
            register = (register << 1) ^ (feedback ? GENERATOR : 0);
        }
        return Packing.bits(~register, CHECK_BITS);
    }
}
