package org.tipring.formats.audio;

import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.G711;

/** Audio with no header, which something else must describe. */
public record RawFormat(Encoding encoding, int rate, int channels) {
    private static final Pattern LINEAR = Pattern.compile("sln(\\d{2,3})?|raw|pcm|s16|sw");

    /** How samples are stored. */
    public enum Encoding {
        /** Signed, little-endian. */
        S16,
        ALAW,
        ULAW,
        /** GSM 06.10, in frames of 33 bytes. */
        GSM
    }

    public RawFormat {
        if (channels < 1 || channels > AudioInfo.MAX_CHANNELS) {
            throw new IllegalArgumentException(
                    "audio has 1 to " + AudioInfo.MAX_CHANNELS + " channels, not " + channels);
        }
    }

    /** Returns what Asterisk and SoX mean by a file name's extension. */
    public static Optional<RawFormat> forExtension(String extension) {
        Matcher linear = LINEAR.matcher(extension);
        if (linear.matches()) {
            int kilohertz = linear.group(1) == null ? 8 : Integer.parseInt(linear.group(1));
            return Optional.of(new RawFormat(Encoding.S16, kilohertz == 44 ? 44_100 : 1000 * kilohertz, 1));
        }
        Encoding encoding = switch (extension) {
            case "ul", "ulaw", "mu", "ulw", "pcmu" -> Encoding.ULAW;
            case "al", "alaw", "alw", "pcma" -> Encoding.ALAW;
            case "gsm" -> Encoding.GSM;
            default -> null;
        };
        return encoding == null ? Optional.empty() : Optional.of(new RawFormat(encoding, Sampling.RATE, 1));
    }

    /** Returns a decoder for one stream. */
    public BlockCoding coding() {
        return switch (encoding) {
            case S16 -> new Linear(Linear.Kind.SIGNED, 2, ByteOrder.LITTLE_ENDIAN, channels);
            case ALAW -> new Companded(G711.A_LAW, channels);
            case ULAW -> new Companded(G711.MU_LAW, channels);
            case GSM -> Gsm.standard();
        };
    }
}
