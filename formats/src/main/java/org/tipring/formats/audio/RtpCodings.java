package org.tipring.formats.audio;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.BitOrder;
import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.G722;
import org.tipring.modem.codec.G726;
import org.tipring.modem.codec.Pcm16;

/** The codecs of RTP by their names in SDP (RFC 3551). Each gives audio at 8 kHz, as its RTP clock runs. */
public final class RtpCodings {
    public static final String NAMES = "PCMU, PCMA, G722, G726 and GSM";

    private static final Pattern G726_NAME = Pattern.compile("(AAL2-)?G726-(24|32|40)");

    private RtpCodings() {}

    /** Returns a decoder for one stream. */
    public static Optional<BlockCoding> named(String name) {
        Matcher adpcm = G726_NAME.matcher(name.equals("G721") ? "G726-32" : name);
        if (adpcm.matches()) {
            G726 codec = new G726(Integer.parseInt(adpcm.group(2)) / 8);
            BitOrder order = adpcm.group(1) == null ? BitOrder.LOW_FIRST : BitOrder.HIGH_FIRST;
            return Optional.of(new Packed(name, codec.codeBits(), order, codec::decode));
        }
        return switch (name) {
            case "PCMU" -> Optional.of(new Companded(G711.MU_LAW, 1));
            case "PCMA" -> Optional.of(new Companded(G711.A_LAW, 1));
            case "GSM" -> Optional.of(Gsm.standard());
            case "G722" -> Optional.of(new Packed(name, 8, BitOrder.HIGH_FIRST, new G722(8)::decodeLowBand));
            default -> Optional.empty();
        };
    }

    /** A code for each sample. A block is the fewest codes that fill whole octets. */
    private record Packed(String name, int bits, BitOrder order, Function<int[], short[]> decoder)
            implements BlockCoding {
        @Override
        public int blockBytes() {
            return bits * blockSamples() / 8;
        }

        @Override
        public int blockSamples() {
            return 8 / Integer.lowestOneBit(bits);
        }

        @Override
        public void decode(byte[] data, int blocks, float[][] channels) {
            short[] samples = decoder.apply(order.unpack(Bytes.copyOf(data, 0, blocks * blockBytes()), bits));
            for (int index = 0; index < samples.length; index++) {
                channels[0][index] = Pcm16.toFloat(samples[index]);
            }
        }
    }
}
