package org.tipring.videotex.photo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.entity.Translation;

/** The parameters of one header, or those that are in force after several. Any that is absent has its default. */
public record PhotoHeader(List<Parameter> parameters) {
    public static final PhotoHeader DEFAULT = new PhotoHeader(List.of());

    /** Ours. A header with every parameter takes under 300 bytes. */
    public static final int MAX_LENGTH = 4096;

    public PhotoHeader {
        parameters = List.copyOf(parameters);
    }

    public static PhotoHeader of(Parameter... parameters) {
        return new PhotoHeader(List.of(parameters));
    }

    /** Reads the bodies of a header's entities, joined. Bit 8 is ignored. */
    public static PhotoHeader parse(Bytes octets) throws MalformedException {
        List<Parameter> parameters = new ArrayList<>();
        read(octets, parameters::add);
        return new PhotoHeader(parameters);
    }

    /** Gives each parameter up to the first fault. A parameter may follow another without its attribute (8.2 d). */
    static void read(Bytes octets, Consumer<Parameter> parameters) throws MalformedException {
        if (octets.length() > MAX_LENGTH) {
            throw new MalformedException(0, "a header of at most " + MAX_LENGTH + " bytes", "a longer one");
        }
        Bytes codes = EvenParity.strip(octets);
        ByteReader header = new ByteReader(codes);
        int attribute = 0;
        while (header.hasRemaining()) {
            int code = header.u8("an attribute");
            if (code >> 4 == 2) {
                attribute = code;
                code = header.u8("a parameter");
            }
            if (code >> 4 != 3 || attribute == 0) {
                throw new MalformedException(
                        header.offset() - 1,
                        "an attribute and a parameter",
                        Bytes.of(code).toHex());
            }
            List<Value> values = new ArrayList<>();
            while (header.hasRemaining() && codes.get(header.offset()) >> 4 == 4) {
                values.add(Value.read(header));
            }
            parameters.accept(new Parameter(attribute << 8 | code, values));
        }
    }

    public boolean has(ParameterType type) {
        return parameters.stream().anyMatch(parameter -> parameter.is(type));
    }

    /** Returns the sub-parameters of every occurrence of a parameter, in order. */
    public List<Value> values(ParameterType type) {
        return parameters.stream()
                .filter(parameter -> parameter.is(type))
                .flatMap(parameter -> parameter.values().stream())
                .toList();
    }

    /** Returns one of those sub-parameters, or its default. */
    public double number(ParameterType type, int index) {
        List<Value> values = values(type);
        return index < values.size() ? values.get(index).number() : type.defaultAt(index);
    }

    /** Returns it as an integer. A greater one than 16 bits hold is taken as the greatest that they do. */
    public int integer(ParameterType type, int index) {
        return (int) Math.max(-0xFFFF, Math.min(number(type, index), 0xFFFF));
    }

    public boolean isSet(ParameterType type) {
        return number(type, 0) != 0;
    }

    /** Returns this with a parameter in place of any of its type, and all in the order of 8.3. */
    public PhotoHeader with(Parameter parameter) {
        return merged(of(parameter));
    }

    public PhotoHeader without(ParameterType... types) {
        return new PhotoHeader(parameters.stream()
                .filter(parameter -> Stream.of(types).noneMatch(parameter::is))
                .toList());
    }

    /** Returns what is in force after the next header (7.3.1.1). RTD, CPA and unknown parameters do not last. */
    public PhotoHeader updatedBy(PhotoHeader next) {
        PhotoHeader lasting = new PhotoHeader(parameters.stream()
                .filter(parameter -> ParameterType.withCode(parameter.code()).isPresent())
                .toList());
        return (next.isSet(ParameterType.RTD) ? DEFAULT : lasting.without(ParameterType.RTD, ParameterType.CPA))
                .merged(next);
    }

    /** Returns the mode of the data; nothing for mode 5, which the standard names and does not define. */
    public Optional<Translation> translation() {
        return Translation.ofMode(integer(ParameterType.TME, 0));
    }

    public Bytes toBytes() {
        ByteWriter sent = new ByteWriter();
        parameters.forEach(parameter -> sent.bytes(parameter.toBytes()));
        return sent.toBytes();
    }

    /** Returns it as one entity, the last of a header. */
    public Bytes toEntity() {
        return Block.LAST_HEADER.entity(toBytes());
    }

    private PhotoHeader merged(PhotoHeader next) {
        Set<Integer> replaced = next.parameters.stream().map(Parameter::code).collect(Collectors.toSet());
        return new PhotoHeader(Stream.concat(
                        parameters.stream().filter(parameter -> !replaced.contains(parameter.code())),
                        next.parameters.stream())
                .sorted(Comparator.comparingInt(Parameter::code))
                .toList());
    }
}
