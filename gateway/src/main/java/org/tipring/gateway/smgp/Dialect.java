package org.tipring.gateway.smgp;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The layouts of a submit's fees. The first two have the same length, so nothing on the wire tells them apart. */
public enum Dialect {
    /** FixedFee and then FeeCode. Contents come in envelopes. */
    V1_38("1.38", 0x13),
    /** FeeCode and then FixedFee. Contents are bare, and TLVs may follow. */
    V3("3", 0x30),
    /** FeeCode alone, as SMSGate sends when it calls itself version 1.3. */
    ONE_FEE("one-fee", 0x13);

    private final String label;
    private final int version;

    Dialect(String label, int version) {
        this.label = label;
        this.version = version;
    }

    /** Returns them by their labels. */
    public static Map<String, Dialect> labelled() {
        return Stream.of(values()).collect(Collectors.toUnmodifiableMap(Dialect::label, dialect -> dialect));
    }

    public static Dialect parse(String label) {
        return Optional.ofNullable(labelled().get(label))
                .orElseThrow(() -> new IllegalArgumentException("a dialect is 3, 1.38 or one-fee"));
    }

    public String label() {
        return label;
    }

    /** Returns the Version of its login. */
    public int version() {
        return version;
    }
}
