package org.tipring.core;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table of fields that is written down once, and then serves to read, to write and to explain.
 *
 * <pre>{@code
 * record Login(String name, int mode) {
 *     static Login layout(Layout<Login> at) throws MalformedException {
 *         return new Login(at.text("Name", 8, Login::name), at.u8("Mode", Login::mode));
 *     }
 * }
 * }</pre>
 *
 * <p>Each method returns the field's value. When reading, that comes from the input. When writing, it comes from the
 * accessor and goes to the output. Numbers are unsigned and big-endian.
 *
 * @param <T> what the fields belong to
 */
public final class Layout<T> {
    /** Goes through a value's fields in the order of the wire. */
    public interface Of<T> {
        T lay(Layout<T> at) throws MalformedException;
    }

    private final Pass pass;
    private final @Nullable T value;

    private Layout(Pass pass, @Nullable T value) {
        this.pass = pass;
        this.value = value;
    }

    public static <T> T read(ByteReader input, Of<T> layout) throws MalformedException {
        return layout.lay(new Layout<>(Pass.reading(input), null));
    }

    /** As {@link #read(ByteReader, Of)}, for a value that must fill its input. */
    public static <T> T read(Bytes input, String what, Of<T> layout) throws MalformedException {
        ByteReader reader = new ByteReader(input);
        T whole = read(reader, layout);
        reader.requireEnd(what);
        return whole;
    }

    /** Throws {@link IllegalArgumentException} if a value does not fit its field. */
    public static <T> Bytes write(T value, Of<T> layout) {
        return written(Pass.writing(0, false), value, layout).output();
    }

    /** Returns the fields, with their places in a message in which the value begins at {@code offset}. */
    public static <T> List<Field> explain(T value, int offset, Of<T> layout) {
        return written(Pass.writing(offset, true), value, layout).fields();
    }

    public int u8(String name, ToIntFunction<T> field) throws MalformedException {
        return (int) pass.number(name, 1, value == null ? 0 : field.applyAsInt(value));
    }

    /** As {@link #u8(String, ToIntFunction)}, for a code that stands for something. */
    public int u8(String name, ToIntFunction<T> field, Map<Integer, String> meanings) throws MalformedException {
        int code = u8(name, field);
        pass.annotate(() -> meanings.getOrDefault(code, "reserved"));
        return code;
    }

    public int u16(String name, ToIntFunction<T> field) throws MalformedException {
        return (int) pass.number(name, 2, value == null ? 0 : field.applyAsInt(value));
    }

    public long u32(String name, ToLongFunction<T> field) throws MalformedException {
        return pass.number(name, 4, value == null ? 0 : field.applyAsLong(value));
    }

    /** Adds words to the explanation of the last field. */
    public void meaning(Supplier<String> words) {
        pass.annotate(words);
    }

    /** An octet that always has the same value, such as a separator. */
    public void constant(String name, int octet) throws MalformedException {
        long found = pass.number(name, 1, octet);
        if (found != octet) {
            throw new MalformedException(
                    pass.offset() - 1,
                    name + " " + Bytes.of(octet),
                    Bytes.of((int) found).toString());
        }
    }

    /** A fixed width of Latin-1, with NULs on the right. */
    public String text(String name, int width, Function<T, String> field) throws MalformedException {
        return pass.padded(name, width, value == null ? "" : field.apply(value));
    }

    /** Text that ends at a separator, which is consumed. */
    public String textBefore(String name, Charset charset, int separator, Function<T, String> field)
            throws MalformedException {
        String text = textUpTo(name, charset, separator, field);
        constant("Separator", separator);
        return text;
    }

    /** Text that ends where the input does, or at a separator, which is left. */
    public String textUpTo(String name, Charset charset, int separator, Function<T, String> field)
            throws MalformedException {
        Bytes given =
                value == null ? Bytes.EMPTY : Bytes.copyOf(field.apply(value).getBytes(charset));
        int length = value == null ? pass.distanceTo(separator) : given.length();
        return pass.octets(name, length, given, octets -> octets.toText(charset))
                .toText(charset);
    }

    public String textToEnd(String name, Charset charset, Function<T, String> field) throws MalformedException {
        return textUpTo(name, charset, -1, field);
    }

    public Bytes octets(String name, int length, Function<T, Bytes> field) throws MalformedException {
        return pass.octets(name, length, value == null ? Bytes.EMPTY : field.apply(value), Bytes::toHex);
    }

    /** Whatever is left. */
    public Bytes rest(String name, Function<T, Bytes> field) throws MalformedException {
        return octets(
                name, value == null ? pass.remaining() : field.apply(value).length(), field);
    }

    /** A length of {@code width} octets, and then that many. */
    public Bytes counted(String lengthName, int width, String name, Function<T, Bytes> field)
            throws MalformedException {
        long length = pass.number(
                lengthName, width, value == null ? 0 : field.apply(value).length());
        return octets(name, (int) Math.min(length, Integer.MAX_VALUE), field);
    }

    /** Another value's fields. */
    public <E> E part(Function<T, E> field, Of<E> layout) throws MalformedException {
        return layout.lay(new Layout<>(pass, value == null ? null : field.apply(value)));
    }

    /** The fields of one of several kinds of value. */
    public <E> E variant(Function<T, E> field, Variant<? extends E> variant) throws MalformedException {
        return variant.lay(this, field);
    }

    /** A length of one octet, and then fields that must fill it. */
    public T section(String lengthName, Of<T> layout) throws MalformedException {
        long length = pass.number(
                lengthName, 1, value == null ? 0 : write(value, layout).length());
        if (value != null) {
            return layout.lay(this);
        }
        ByteReader inside = pass.section((int) length, "what " + lengthName + " counts");
        T whole = read(inside, layout);
        inside.requireEnd("what " + lengthName + " counts");
        return whole;
    }

    /** So many values in a row. */
    public <E> List<E> list(long count, Function<T, List<E>> field, Of<E> layout) throws MalformedException {
        List<E> items = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            items.add(layout.lay(
                    new Layout<>(pass, value == null ? null : field.apply(value).get(index))));
        }
        return List.copyOf(items);
    }

    /** Values for as long as at least {@code least} octets are left. */
    public <E> List<E> listToEnd(int least, Function<T, List<E>> field, Of<E> layout) throws MalformedException {
        if (value != null) {
            return list(field.apply(value).size(), field, layout);
        }
        List<E> items = new ArrayList<>();
        while (pass.remaining() >= least) {
            items.add(layout.lay(new Layout<>(pass, null)));
        }
        return List.copyOf(items);
    }

    /** Returns the offset of the next field, for a complaint about it. */
    public int offset() {
        return pass.offset();
    }

    private static <T> Pass written(Pass pass, T value, Of<T> layout) {
        try {
            layout.lay(new Layout<>(pass, value));
            return pass;
        } catch (MalformedException unfit) {
            throw new IllegalArgumentException(unfit.getMessage(), unfit);
        }
    }
}
