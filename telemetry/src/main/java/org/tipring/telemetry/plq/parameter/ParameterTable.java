package org.tipring.telemetry.plq.parameter;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Reference;

/** Finds parameters by identifier, and their lengths. */
public final class ParameterTable {
    public static final int NAME = 0x8012;
    public static final int CLOCK = 0x8042;

    private static final Map<Subject.Group, List<Definition>> GROUPS =
            Stream.of(Subject.Group.values()).collect(Collectors.toUnmodifiableMap(group -> group, GroupTable::of));
    private static final Map<Reference.Kind, List<Definition>> POINTS =
            Stream.of(Reference.Kind.values()).collect(Collectors.toUnmodifiableMap(kind -> kind, PointTable::of));

    private ParameterTable() {}

    /** Reads the value of a parameter. One that is not in the table has no known length, so nothing can follow it. */
    public static Bytes readValue(int id, ByteReader reader) throws MalformedException {
        Optional<Definition> definition = definition(id);
        if (definition.isPresent()) {
            return definition.get().read(reader);
        }
        if (id >> 12 == 0xA) {
            // A maker's hardware address says in its identifier how many words it has (S14.5.1.1).
            return reader.take(2 * (id >> 8 & 0xF), "a hardware address");
        }
        throw new MalformedException(reader.offset() - 2L, "a standard parameter", String.format("%04X", id));
    }

    /** Returns the lowest access level that may write a parameter, if there is such a parameter. */
    public static OptionalInt level(int id) {
        return definition(id).stream().mapToInt(Definition::level).findFirst();
    }

    /** Tells whether it holds access codes, which only level 4 is shown. */
    public static boolean isSecret(int id) {
        return Subject.ofId(id)
                .filter(subject -> subject instanceof Subject.Group group && group.isSecret())
                .isPresent();
    }

    static List<Definition> definitions(Subject subject) {
        return Objects.requireNonNull(
                subject instanceof Subject.Point point
                        ? POINTS.get(point.reference().kind())
                        : GROUPS.get((Subject.Group) subject));
    }

    static Optional<Definition> definition(int id) {
        return Subject.ofId(id)
                .flatMap(subject -> definitions(subject).stream()
                        .filter(definition -> subject.id(definition.number()) == id)
                        .findFirst());
    }
}
