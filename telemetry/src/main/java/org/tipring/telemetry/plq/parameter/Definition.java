package org.tipring.telemetry.plq.parameter;

import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.ValueFormat;

/**
 * One parameter of the table.
 *
 * @param number within its subject
 * @param level the lowest that may write it
 */
record Definition(int number, int level, Extent extent, List<Slot> slots) {
    /** How long a value is. */
    sealed interface Extent {}

    record Fixed(int size) implements Extent {}

    /** A header with a count in it, and so many items. */
    record Counted(int header, int countOffset, int countSize, int itemSize) implements Extent {}

    /** Six modem commands, each with a length. */
    record Commands() implements Extent {}

    static Definition of(int number, int level, int size, Slot... slots) {
        return new Definition(number, level, new Fixed(size), List.of(slots));
    }

    Optional<Slot> slot(Aspect aspect) {
        for (Slot slot : slots) {
            if (slot.aspect() == aspect) {
                return Optional.of(slot);
            }
        }
        return Optional.empty();
    }

    Bytes read(ByteReader reader) throws MalformedException {
        if (extent instanceof Counted counted) {
            Bytes header = reader.take(counted.header(), "the count of a parameter");
            Bytes count = header.slice(counted.countOffset(), counted.countOffset() + counted.countSize());
            return header.concat(reader.take((int) Syntax.toNumber(count) * counted.itemSize(), "its items"));
        }
        return extent instanceof Fixed fixed
                ? reader.take(fixed.size(), "the value of a parameter")
                : ModemStrings.read(reader);
    }

    Bytes initial() {
        int size = extent instanceof Fixed fixed ? fixed.size() : extent instanceof Counted list ? list.header() : 0;
        Bytes value = Bytes.copyOf(new byte[size]);
        for (Slot slot : slots) {
            value = write(value, slot, slot.initial(), new Scale(ValueFormat.S32, 0));
        }
        return value;
    }

    Bytes write(Bytes old, Slot slot, String text, Scale scale) {
        Bytes value = slot.write(old, text, scale);
        if (!(extent instanceof Counted counted)) {
            return value;
        }
        int count = (value.length() - counted.header()) / counted.itemSize();
        return value.slice(0, counted.countOffset())
                .concat(Syntax.toBytes(count, counted.countSize()))
                .concat(value.slice(counted.countOffset() + counted.countSize(), value.length()));
    }
}
