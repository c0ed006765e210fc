package org.tipring.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One trip through a {@link Layout}. It reads if it has input, and otherwise writes what it is given. */
final class Pass {
    private final @Nullable ByteReader input;
    private final ByteWriter output = new ByteWriter();
    private final List<Field> fields = new ArrayList<>();
    private final int start;
    private final boolean explains;
    private boolean lastWasShown;

    private Pass(@Nullable ByteReader input, int start, boolean explains) {
        this.input = input;
        this.start = start;
        this.explains = explains;
    }

    static Pass reading(ByteReader input) {
        return new Pass(input, 0, false);
    }

    static Pass writing(int start, boolean explains) {
        return new Pass(null, start, explains);
    }

    long number(String name, int width, long given) throws MalformedException {
        if (input != null) {
            return width == 1 ? input.u8(name) : width == 2 ? input.u16be(name) : input.u32be(name);
        }
        if (given >>> (8 * width) != 0) {
            throw new IllegalArgumentException(name + " cannot be " + given);
        }
        for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
            output.u8((int) (given >> shift & 0xFF));
        }
        note(name, width, () -> Long.toString(given));
        return given;
    }

    String padded(String name, int width, String given) throws MalformedException {
        if (input != null) {
            Bytes octets = input.take(width, name);
            int end = width;
            while (end > 0 && octets.get(end - 1) == 0) {
                end--;
            }
            return octets.toLatin1().substring(0, end);
        }
        if (given.length() > width) {
            throw new IllegalArgumentException(name + " has room for " + width + " characters, not '" + given + "'");
        }
        for (int index = 0; index < width; index++) {
            output.u8(index < given.length() ? given.charAt(index) : 0);
        }
        note(name, width, () -> given);
        return given;
    }

    Bytes octets(String name, int length, Bytes given, Function<Bytes, String> shown) throws MalformedException {
        if (input != null) {
            return input.take(length, name);
        }
        if (given.length() != length) {
            throw new IllegalArgumentException(name + " has " + length + " octets, not " + given.length());
        }
        output.bytes(given);
        note(name, length, () -> shown.apply(given));
        return given;
    }

    void annotate(Supplier<String> words) {
        if (lastWasShown) {
            Field last = fields.remove(fields.size() - 1);
            fields.add(Field.of(last.name(), last.value() + " " + words.get(), last.offset(), last.length()));
        }
    }

    ByteReader section(int length, String what) throws MalformedException {
        return Objects.requireNonNull(input).section(length, what);
    }

    int distanceTo(int octet) {
        return Objects.requireNonNull(input).distanceTo(octet);
    }

    int remaining() {
        return Objects.requireNonNull(input).remaining();
    }

    int offset() {
        return input != null ? input.offset() : start + output.length();
    }

    Bytes output() {
        return output.toBytes();
    }

    List<Field> fields() {
        return List.copyOf(fields);
    }

    private void note(String name, int length, Supplier<String> shown) {
        lastWasShown = explains && length > 0;
        if (lastWasShown) {
            fields.add(Field.of(name, shown.get(), offset() - length, length));
        }
    }
}
