package org.tipring.telemetry.plq.parameter;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.message.Message;

/** The forms of the settings that are not choices. */
final class Syntaxes {
    static final Syntax ADDRESS = of(
            value -> Address.of(value).toString(),
            (text, size) -> Address.parse(text).toBytes());
    static final Syntax TEXT = of(Syntaxes::showText, Syntaxes::parseText);
    static final Syntax TIME = of(Syntaxes::showTime, (text, size) -> parseTime(text));
    static final Syntax CODE = of(Syntaxes::showText, (text, size) -> parseCode(text));
    static final Syntax CODES = list(4, CODE, Bytes.ofLatin1("0000"), 5);
    static final Syntax ADDRESSES = list(5, ADDRESS, Address.NONE.toBytes(), 5);
    static final Syntax CALLEE = of(
            value -> Callee.of(value).map(Callee::toString).orElse("none"),
            (text, size) -> Syntax.isNone(text)
                    ? Bytes.copyOf(new byte[size])
                    : Callee.parse(text).toBytes());
    static final Syntax CONDITION = of(
            value -> Condition.of(value).map(Condition::toString).orElse("none"),
            (text, size) -> Syntax.isNone(text)
                    ? Bytes.of(Reference.NONE, 0, 0)
                    : Condition.parse(text).toBytes());
    static final Syntax MODEM_STRINGS = of(ModemStrings::show, (text, size) -> ModemStrings.parse(text));

    /** A value of the channel, in its unit. */
    static final Syntax MEASURE = new Quantity(true);

    /** A difference between values, which has no sign. */
    static final Syntax AMOUNT = new Quantity(false);

    private Syntaxes() {}

    static Syntax number(long least, long most) {
        return of(value -> Long.toString(Syntax.toNumber(value)), (text, size) -> {
            if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
                throw Syntax.expected("a whole number from " + least + " to " + most, text);
            }
            return Syntax.toBytes(Long.parseLong(text), size);
        });
    }

    /** A reference of certain kinds, or the byte that stands for none. */
    static Syntax reference(int none, Reference.Kind... kinds) {
        return of(
                value -> Reference.of(value.get(0) == none ? Reference.NONE : value.get(0))
                        .map(Reference::toString)
                        .orElse("none"),
                (text, size) -> {
                    if (Syntax.isNone(text)) {
                        return Bytes.of(none);
                    }
                    Reference reference = Reference.parse(text);
                    if (!List.of(kinds).contains(reference.kind())) {
                        throw Syntax.expected(
                                Stream.of(kinds).map(Reference.Kind::key).collect(Collectors.joining(" or ")), text);
                    }
                    return Bytes.of(reference.code());
                });
    }

    static Syntax items(PollItem.Zone zone) {
        Syntax item = of(
                value -> PollItem.of(value).toString(),
                (text, size) -> PollItem.parse(text, zone).toBytes());
        return list(zone.itemSize(), item, Bytes.EMPTY, Message.PollReply.MAX_DATA);
    }

    static String showText(Bytes value) {
        int length = (int) value.stream().takeWhile(octet -> octet != 0).count();
        return value.slice(0, length).toText(Assumptions.TEXT);
    }

    static Bytes parseText(String typed, int size) {
        // Some systems save an accent apart from its letter, and word processors curl apostrophes.
        String text = Normalizer.normalize(typed, Normalizer.Form.NFC).replace('’', '\'');
        if (text.length() > size
                || text.chars().anyMatch(Character::isISOControl)
                || !Assumptions.TEXT.newEncoder().canEncode(text)) {
            throw Syntax.expected("at most " + size + " letters of Latin-1", text);
        }
        return Bytes.copyOf(Arrays.copyOf(text.getBytes(Assumptions.TEXT), size));
    }

    private static Bytes parseCode(String text) {
        if (!text.matches("[0-9A-Za-z]{1,4}")) {
            throw new IllegalArgumentException("a code is 1 to 4 letters or digits, and 0 closes the level");
        }
        return parseText(text.toUpperCase(Locale.ROOT), 4);
    }

    private static String showTime(Bytes value) {
        try {
            return Timestamps.read(new ByteReader(value)).toString();
        } catch (MalformedException impossible) {
            return value.toHex();
        }
    }

    private static Bytes parseTime(String text) {
        try {
            LocalDateTime time = LocalDateTime.parse(text.replace(' ', 'T'));
            if (Timestamps.canHold(time)) {
                return Timestamps.encode(time);
            }
            throw Syntax.expected("a time from March 1900 to 2078", text);
        } catch (DateTimeParseException unreadable) {
            throw Syntax.expected("a time such as 2024-03-15T14:31", text);
        }
    }

    /** Items of one size. Where a list cannot be empty, {@code none} is the item that stands for nothing. */
    private static Syntax list(int itemSize, Syntax item, Bytes none, int most) {
        Scale unused = new Scale(ValueFormat.U16, 0);
        return of(
                value -> value.equals(none)
                        ? "none"
                        : IntStream.range(0, value.length() / itemSize)
                                .mapToObj(index -> value.slice(index * itemSize, (index + 1) * itemSize))
                                .map(bytes -> item.show(bytes, unused))
                                .collect(Collectors.joining(",")),
                (text, size) -> {
                    List<String> words = Syntax.words(text);
                    if (words.size() > most) {
                        throw new IllegalArgumentException("expected at most " + most + ", found " + words.size());
                    }
                    return words.stream()
                            .map(word -> item.parse(word, itemSize, unused))
                            .reduce(Bytes::concat)
                            .orElse(none);
                });
    }

    private static Syntax of(Function<Bytes, String> shower, BiFunction<String, Integer, Bytes> parser) {
        return new Syntax() {
            @Override
            public String show(Bytes value, Scale scale) {
                return shower.apply(value);
            }

            @Override
            public Bytes parse(String text, int size, Scale scale) {
                return parser.apply(text, size);
            }
        };
    }
}
