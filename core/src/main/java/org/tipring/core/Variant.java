package org.tipring.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One row in a table of commands: the code that announces a kind of value, its name, and its fields. */
public record Variant<T>(long code, String name, Class<T> type, Layout.Of<T> layout) {
    public static <E> Optional<Variant<? extends E>> withCode(List<Variant<? extends E>> table, long code) {
        for (Variant<? extends E> variant : table) {
            if (variant.code == code) {
                return Optional.of(variant);
            }
        }
        return Optional.empty();
    }

    /** Returns the first row for a value's class. */
    public static <E> Variant<? extends E> of(List<Variant<? extends E>> table, E value) {
        for (Variant<? extends E> variant : table) {
            if (variant.type.isInstance(value)) {
                return variant;
            }
        }
        throw new IllegalArgumentException("there is no code for " + value);
    }

    /** As {@link #withCode}, for a code that has just been read at {@code offset} and must be known. */
    public static <E> Variant<? extends E> required(
            List<Variant<? extends E>> table, long code, int offset, String what) throws MalformedException {
        return withCode(table, code)
                .orElseThrow(() -> new MalformedException(offset, what, String.format(Locale.ROOT, "%02X", code)));
    }

    <O> T lay(Layout<O> at, Function<O, ?> field) throws MalformedException {
        return at.part(owner -> type.cast(field.apply(owner)), layout);
    }

    /** Returns the names by their codes. */
    public static Map<Integer, String> names(List<? extends Variant<?>> table) {
        return table.stream().collect(Collectors.toUnmodifiableMap(row -> (int) row.code(), Variant::name));
    }
}
