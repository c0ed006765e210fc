package org.tipring.analyser.event;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Takes a finding's values by name. */
public interface Attributes {
    Attributes text(String key, String value);

    Attributes number(String key, long value);

    /** Takes a measurement, of which only {@code decimals} places mean anything. */
    Attributes number(String key, double value, int decimals);

    Attributes flag(String key, boolean value);

    /** Takes a list of objects, each described in turn. */
    <T> Attributes list(String key, List<T> items, BiConsumer<T, Attributes> describer);

    /** Leaves the key out if there is no value. */
    default Attributes text(String key, Optional<String> value) {
        return value.isPresent() ? text(key, value.get()) : this;
    }
}
