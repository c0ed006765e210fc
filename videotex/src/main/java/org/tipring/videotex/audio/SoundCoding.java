package org.tipring.videotex.audio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The encodings of 7.2.2, each with the bit rates that its recommendation has, the usual one first. */
public enum SoundCoding {
    ALAW(0x20, "G.711 A-law", 64_000),
    ULAW(0x21, "G.711 mu-law", 64_000),
    /** The standard knows it as G.721 and G.723, which G.726 joined. */
    G726(0x22, "G.726", 32_000, 24_000, 40_000),
    G722(0x23, "G.722", 56_000, 48_000, 64_000),
    GSM(0x24, "GSM 06.10", 13_000),
    J41(0x25, "J.41", 384_000),
    J42(0x26, "J.42", 192_000, 384_000);

    private final int code;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Integer> bitRates;

    SoundCoding(int code, String label, Integer... bitRates) {
        this.code = code;
        this.label = label;
        this.bitRates = List.of(bitRates);
    }

    static Optional<SoundCoding> withCode(int code) {
        return Stream.of(values()).filter(coding -> coding.code == code).findFirst();
    }

    int code() {
        return code;
    }

    public String label() {
        return label;
    }

    public List<Integer> bitRates() {
        return bitRates;
    }
}
