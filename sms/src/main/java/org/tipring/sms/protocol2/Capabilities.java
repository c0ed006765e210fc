package org.tipring.sms.protocol2;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * What a telephone can take (annex B.2.2.17).
 *
 * @param freeBlocks free memory in blocks of 16 octets, or {@link #UNKNOWN}
 * @param language two letters, or empty
 */
public record Capabilities(Set<Feature> features, int maxLength, int freeBlocks, String language) {
    public static final int UNKNOWN = 0xFFFF;

    /** What is assumed of a telephone that does not say. */
    public static final Capabilities DEFAULT = new Capabilities(Set.of(), 640, UNKNOWN, "");

    private static final List<Feature> BITS = List.of(Feature.values());

    /** In the order of their bits. */
    public enum Feature {
        REPLACE,
        SEVERAL_MESSAGES,
        EXTENSION_TABLE,
        EMAIL,
        DATA
    }

    public Capabilities {
        features = Set.copyOf(features);
    }

    /** The value may stop after any field. */
    static Capabilities read(Bytes value) {
        Set<Feature> features = BITS.stream()
                .filter(feature -> (value.get(0) >> BITS.indexOf(feature) & 1) == 1)
                .collect(Collectors.toSet());
        return new Capabilities(
                features,
                value.length() >= 3 ? value.get(1) | value.get(2) << 8 : DEFAULT.maxLength,
                value.length() >= 5 ? value.get(3) | value.get(4) << 8 : UNKNOWN,
                value.length() >= 7 ? value.slice(5, 7).toLatin1() : "");
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public TransferMessage message() {
        int flags = features.stream()
                .mapToInt(feature -> 1 << BITS.indexOf(feature))
                .sum();
        Bytes value = new ByteWriter()
                .u8(flags)
                .u16le(maxLength)
                .u16le(freeBlocks)
                .bytes(Bytes.ofLatin1(language))
                .toBytes();
        return new TransferMessage(TransferMessage.Kind.CAPABILITY, List.of(Parameter.of(Tag.CAPABILITY, value)));
    }

    String describe() {
        String names = features.stream()
                .sorted()
                .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", ")
                .collect(Collectors.joining());
        return names + "up to " + maxLength + " characters"
                + (freeBlocks == UNKNOWN ? "" : ", " + 16 * freeBlocks + " bytes free")
                + (language.isEmpty() ? "" : ", language " + language);
    }
}
