package org.tipring.telemetry.plq.parameter;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Padding;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.ValueFormat;

/** A station's parameters, each with the time of its last change. It is immutable. One that is absent has its default. */
public final class Parameters {
    public static final Parameters NONE = new Parameters(new TreeMap<>());

    private record Stored(LocalDateTime changed, Bytes value) {}

    private final SortedMap<Integer, Stored> byId;

    private Parameters(SortedMap<Integer, Stored> byId) {
        this.byId = byId;
    }

    /** Returns those of a station that has one link, no channel, and every way in closed. */
    public static Parameters factory() {
        SortedMap<Integer, Stored> all = new TreeMap<>();
        Stream.of(Subject.Group.values()).forEach(group -> complete(all, group, Timestamps.FIRST));
        complete(all, Subject.of(Reference.Kind.LINK.number(0)), Timestamps.FIRST);
        return new Parameters(all);
    }

    /** Reads the data of a reply (P4.4.3.10), and leaves out a maker's own parameters. */
    public static Parameters read(Bytes data) throws MalformedException {
        ByteReader reader = new ByteReader(data);
        SortedMap<Integer, Stored> all = new TreeMap<>();
        while (!Padding.isAllThatIsLeft(data, reader)) {
            int id = reader.u16be("a parameter");
            if (id <= MakersParameters.LAST_ID) {
                reader.take(MakersParameters.length(data, reader.offset()), "a maker's parameter");
                continue;
            }
            if (Subject.ofId(id).isEmpty()) {
                throw new MalformedException(reader.offset() - 2L, "a standard parameter", String.format("%04X", id));
            }
            all.put(id, new Stored(Timestamps.read(reader), ParameterTable.readValue(id, reader)));
        }
        return new Parameters(all);
    }

    /** Writes the data of a reply with the parameters that are wanted. */
    public Bytes toBytes(IntPredicate wanted) {
        ByteWriter data = new ByteWriter();
        byId.forEach((id, stored) -> {
            if (wanted.test(id)) {
                data.u16be(id).bytes(Timestamps.encode(stored.changed)).bytes(stored.value);
            }
        });
        return data.toBytes();
    }

    public List<Integer> ids() {
        return List.copyOf(byId.keySet());
    }

    public Optional<LocalDateTime> changed(int id) {
        return Optional.ofNullable(byId.get(id)).map(Stored::changed);
    }

    /** Returns these and those, which take precedence. */
    public Parameters and(Parameters more) {
        SortedMap<Integer, Stored> all = new TreeMap<>(byId);
        all.putAll(more.byId);
        return new Parameters(all);
    }

    /** Returns these with new values, unchecked. The first for a channel brings that channel into being. */
    public Parameters with(List<Assignment> assignments, LocalDateTime time) {
        SortedMap<Integer, Stored> all = new TreeMap<>(byId);
        for (Assignment assignment : assignments) {
            all.put(assignment.id(), new Stored(Timestamps.minute(time), assignment.value()));
            Subject.ofId(assignment.id()).ifPresent(subject -> complete(all, subject, Timestamps.minute(time)));
        }
        return new Parameters(all);
    }

    /**
     * Returns these with settings changed.
     *
     * @throws IllegalArgumentException if a name or a value is wrong, or they do not go together
     */
    public Parameters with(Map<String, String> settings) {
        Parameters next = with(assignments(settings), Timestamps.FIRST);
        List<Objection> objections = ParameterRules.check(next);
        if (!objections.isEmpty()) {
            throw new IllegalArgumentException(objections.get(0).toString());
        }
        return next;
    }

    /**
     * Returns the parameters to write so as to change these settings and no others.
     *
     * @throws IllegalArgumentException if a name or a value is wrong
     */
    public List<Assignment> assignments(Map<String, String> settings) {
        Map<Setting, String> wanted =
                new TreeMap<>(Comparator.comparing(Setting::aspect).thenComparing(Setting::name));
        settings.forEach((name, text) -> wanted.put(Setting.parse(name), text));
        SortedMap<Integer, Assignment> assignments = new TreeMap<>();
        Parameters draft = this;
        // A threshold's limit is in its channel's unit, and a counter's reset value in the counter's.
        for (boolean quantities : new boolean[] {false, true}) {
            for (Map.Entry<Setting, String> entry : wanted.entrySet()) {
                if (entry.getKey().slot().syntax() instanceof Quantity == quantities) {
                    Assignment assignment = draft.assignment(entry.getKey(), entry.getValue());
                    assignments.put(assignment.id(), assignment);
                    draft = draft.with(List.of(assignment), Timestamps.FIRST);
                }
            }
        }
        return List.copyOf(assignments.values());
    }

    /** Returns a parameter's whole value. */
    public Bytes value(int id) {
        Stored stored = byId.get(id);
        return stored != null ? stored.value : initial(id);
    }

    public Bytes bytes(Subject subject, Aspect aspect) {
        Setting setting = new Setting(subject, aspect);
        return setting.slot().read(value(setting.id()));
    }

    public int number(Subject subject, Aspect aspect) {
        return (int) Syntax.toNumber(bytes(subject, aspect));
    }

    /** Returns a setting that is a value of a channel, in the channel's points. */
    public double points(Subject subject, Aspect aspect) {
        Setting setting = new Setting(subject, aspect);
        return ((Quantity) setting.slot().syntax()).points(bytes(subject, aspect), scale(setting));
    }

    /** Returns a setting in the words that would set it. */
    public String show(Subject subject, Aspect aspect) {
        Setting setting = new Setting(subject, aspect);
        Syntax syntax = setting.slot().syntax();
        return syntax.show(
                bytes(subject, aspect), syntax instanceof Quantity ? scale(setting) : new Scale(ValueFormat.U16, 0));
    }

    /** Tells whether a choice is this word, or includes it. */
    public boolean is(Subject subject, Aspect aspect, String word) {
        return List.of(show(subject, aspect).split(",", -1)).contains(word);
    }

    public boolean isOn(Subject subject, Aspect aspect) {
        return is(subject, aspect, "yes");
    }

    public Optional<Reference> reference(Subject subject, Aspect aspect) {
        return is(subject, aspect, "none") ? Optional.empty() : Reference.of(number(subject, aspect));
    }

    public Address address() {
        return Address.of(bytes(Subject.Group.ADDRESS, Aspect.VALUE));
    }

    /** Returns every input, output, link, threshold and alarm that has a parameter here. */
    public List<Reference> references() {
        return byId.tailMap(0x9000).keySet().stream()
                .flatMap(id -> Reference.of(id & 0xFF).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns those of a kind that are in service. */
    public List<Reference> inService(Reference.Kind kind) {
        boolean always = kind == Reference.Kind.THRESHOLD || kind == Reference.Kind.ALARM;
        return references().stream()
                .filter(reference -> reference.kind() == kind)
                .filter(reference -> always || isOn(Subject.of(reference), Aspect.IN_SERVICE))
                .toList();
    }

    /** Returns the measurement channels that are in service. */
    public List<Gauge> gauges() {
        return Stream.of(Reference.Kind.values())
                .filter(Reference.Kind::measures)
                .flatMap(kind -> inService(kind).stream())
                .filter(reference ->
                        reference.kind() != Reference.Kind.LINK || is(Subject.of(reference), Aspect.USE, "sensor"))
                .map(reference -> Gauge.of(this, reference))
                .toList();
    }

    /** Returns how a measurement channel's numbers are read. */
    public Scale scale(Reference channel) {
        if (!channel.kind().measures()) {
            return new Scale(ValueFormat.S32, 0);
        }
        Subject subject = Subject.of(channel);
        ValueFormat format = switch (show(subject, Aspect.FORMAT)) {
            case "u16" -> ValueFormat.U16;
            case "u24", "u32" -> ValueFormat.U32;
            case "s32" -> ValueFormat.S32;
            case "float" -> ValueFormat.FLOAT;
            default -> ValueFormat.S16;
        };
        return new Scale(format, decimals(channel));
    }

    /** Returns how far the point is moved in a channel's values. A smart sensor has no such parameter. */
    public int decimals(Reference channel) {
        boolean has = channel.kind().measures() && channel.kind() != Reference.Kind.LINK;
        return has ? number(Subject.of(channel), Aspect.DECIMALS) : 0;
    }

    Scale scale(Setting setting) {
        Optional<Reference> channel = Optional.empty();
        if (setting.subject() instanceof Subject.Point point && setting.slot().syntax() instanceof Quantity) {
            channel = point.reference().kind().measures()
                    ? Optional.of(point.reference())
                    : reference(point, setting.aspect() == Aspect.RESET_VALUE ? Aspect.RESETS : Aspect.CHANNEL);
        }
        return channel.map(this::scale).orElse(new Scale(ValueFormat.S32, 0));
    }

    Assignment assignment(Setting setting, String text) {
        try {
            Bytes old = value(setting.id());
            return new Assignment(setting.id(), setting.definition().write(old, setting.slot(), text, scale(setting)));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException(setting.name() + ": " + wrong.getMessage(), wrong);
        }
    }

    private static void complete(Map<Integer, Stored> all, Subject subject, LocalDateTime time) {
        for (Definition definition : ParameterTable.definitions(subject)) {
            all.computeIfAbsent(subject.id(definition.number()), id -> new Stored(time, initial(id)));
        }
    }

    private static Bytes initial(int id) {
        Bytes value = ParameterTable.definition(id).map(Definition::initial).orElse(Bytes.EMPTY);
        // The name of a threshold or an alarm follows its reference.
        return value.length() == 41 ? Bytes.of(id & 0xFF).concat(value.slice(1, 41)) : value;
    }
}
