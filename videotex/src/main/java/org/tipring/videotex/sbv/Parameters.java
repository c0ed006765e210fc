package org.tipring.videotex.sbv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.videotex.x25.PadMessage;

/**
 * The parameters of a call or a command, in the order of the wire.
 *
 * @param userData IB_User_Data, in free format: it comes last, and is known by a first octet below 80 (table 46 note 2)
 */
public record Parameters(List<Parameter> all, Bytes userData) {
    public static final Parameters NONE = of();

    public Parameters {
        all = List.copyOf(all);
        if (!userData.isEmpty() && userData.get(0) >= 0x80) {
            throw new IllegalArgumentException("free-format user data must begin with an octet below 80");
        }
    }

    public static Parameters of(Parameter... parameters) {
        return new Parameters(List.of(parameters), Bytes.EMPTY);
    }

    /** Returns those that select an application by its name. */
    public static Parameters naming(String application) {
        return of(ParameterType.APPLICATION_SELECTION.of(application));
    }

    /** Fails with the offset at which the faulty parameter begins. */
    public static Parameters read(Bytes octets) throws MalformedException {
        List<Parameter> all = new ArrayList<>();
        ByteReader reader = new ByteReader(octets);
        while (reader.hasRemaining() && octets.get(reader.offset()) >= 0x80) {
            int start = reader.offset();
            try {
                all.add(Parameter.read(reader.u8("a type"), reader));
            } catch (MalformedException malformed) {
                throw new MalformedException(
                        start, malformed.fault().expected(), malformed.fault().found());
            }
        }
        return new Parameters(all, reader.rest());
    }

    /** Reads the user data of a call, its answer or its clearing. What is not in this coding gives no parameters. */
    public static Parameters inUserData(Bytes octets) {
        int skipped = PadMessage.PROTOCOL_IDENTIFIER.length();
        // The first parameter of a clearing may come at once, since 9.2 reserves four octets only in a call's set-up.
        boolean bare = !octets.isEmpty() && Parameter.codeAt(octets, 0) == ParameterType.RESULT.code();
        try {
            return read(bare ? octets : octets.slice(Math.min(skipped, octets.length()), octets.length()));
        } catch (MalformedException otherCoding) {
            return NONE;
        }
    }

    public Optional<Bytes> get(ParameterType type) {
        return all.stream()
                .filter(parameter -> parameter.code() == type.code())
                .map(Parameter::value)
                .findFirst();
    }

    public boolean has(ParameterType type) {
        return get(type).isPresent();
    }

    public Optional<String> text(ParameterType type) {
        return get(type).map(Bytes::toLatin1);
    }

    public Optional<Integer> integer(ParameterType type) {
        return get(type).filter(value -> value.length() == 1).map(value -> value.get(0));
    }

    public Optional<Result> result() {
        return get(ParameterType.RESULT).flatMap(Result::in);
    }

    /** Returns the name of the application that is asked for, or else its address. */
    public Optional<String> application() {
        return text(ParameterType.APPLICATION_SELECTION).or(() -> text(ParameterType.APPLICATION_ADDRESS));
    }

    public Parameters with(Parameter parameter) {
        return new Parameters(Stream.concat(all.stream(), Stream.of(parameter)).toList(), userData);
    }

    public Bytes toBytes() {
        ByteWriter octets = new ByteWriter();
        all.forEach(parameter -> octets.bytes(parameter.toBytes()));
        return octets.bytes(userData).toBytes();
    }

    /** Returns the fields, for a message in which the parameters begin at {@code offset}. */
    public List<Field> fields(int offset) {
        List<Field> fields = new ArrayList<>();
        int at = offset;
        for (Parameter parameter : all) {
            int length = parameter.toBytes().length();
            fields.add(Field.of(parameter.name(), parameter.meaning(), at, length));
            at += length;
        }
        if (!userData.isEmpty()) {
            fields.add(Field.of("IB_User_Data", userData.toLatin1(), at, userData.length()));
        }
        return fields;
    }
}
