package org.tipring.callerid.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallTime;
import org.tipring.callerid.Summary;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;

/**
 * A message made of parameters: every ETSI message, and Bellcore's multiple data message format (MDMF).
 *
 * @param parameters in wire order, repeats and unknown ones included
 */
public record ParameterMessage(int type, Dialect dialect, List<Parameter> parameters) implements Message {
    public ParameterMessage {
        parameters = List.copyOf(parameters);
        RawMessage.requireFits(parameters.stream()
                .mapToInt(parameter -> parameter.encode().length())
                .sum());
    }

    public static ParameterMessage of(MessageType type, Dialect dialect, List<Parameter> parameters) {
        return new ParameterMessage(type.code(), dialect, parameters);
    }

    static Optional<ParameterMessage> read(int type, Bytes body, Dialect dialect) {
        ByteReader reader = new ByteReader(body);
        List<Parameter> parameters = new ArrayList<>();
        try {
            while (reader.hasRemaining()) {
                int code = reader.u8("a parameter type");
                Bytes value = reader.take(reader.u8("a parameter length"), "a parameter value");
                parameters.add(Parameter.decode(code, value, dialect));
            }
        } catch (MalformedException overrun) {
            return Optional.empty();
        }
        return Optional.of(new ParameterMessage(type, dialect, parameters));
    }

    /** Returns the first value of a type, since a terminal ignores repeats (ETS 300 659-1 clause 7.1). */
    public Optional<ParameterValue> find(ParameterType wanted) {
        return parameters.stream()
                .filter(parameter -> parameter.type(dialect).equals(Optional.of(wanted)))
                .findFirst()
                .map(Parameter::value);
    }

    @Override
    public Bytes body() {
        return parameters.stream().map(Parameter::encode).reduce(Bytes.EMPTY, Bytes::concat);
    }

    @Override
    public Summary summary() {
        Summary number = text(ParameterType.CALLING_NUMBER)
                .or(() -> text(ParameterType.DIALABLE_NUMBER))
                .map(Summary.EMPTY::withNumberOrReason)
                .orElse(Summary.EMPTY);
        return new Summary(
                number.number(),
                absence(ParameterType.NUMBER_ABSENCE).or(number::numberAbsence),
                text(ParameterType.NAME)
                        .flatMap(name -> Summary.EMPTY.withName(name).name()),
                absence(ParameterType.NAME_ABSENCE),
                text(ParameterType.DATE_TIME).flatMap(CallTime::parse));
    }

    @Override
    public List<Field> bodyFields() {
        List<Field> fields = new ArrayList<>();
        int offset = 2;
        for (Parameter parameter : parameters) {
            Field field = parameter.explain(dialect, offset);
            fields.add(field);
            offset += field.length();
        }
        return List.copyOf(fields);
    }

    @Override
    public Optional<String> conflict() {
        Map<Integer, ParameterValue> first = new HashMap<>();
        for (Parameter parameter : parameters) {
            ParameterValue earlier = first.putIfAbsent(parameter.code(), parameter.value());
            if (earlier != null && !earlier.encode().equals(parameter.value().encode())) {
                return Optional.of(parameter.title(dialect) + " twice, with different values");
            }
        }
        return together(ParameterType.CALLING_NUMBER, ParameterType.NUMBER_ABSENCE)
                .or(() -> together(ParameterType.NAME, ParameterType.NAME_ABSENCE));
    }

    private Optional<String> together(ParameterType value, ParameterType absence) {
        return find(value)
                .flatMap(given -> find(absence))
                .map(reason -> value.title() + " with a reason for its absence");
    }

    private Optional<String> text(ParameterType wanted) {
        return find(wanted).map(value -> value.encode().toLatin1());
    }

    private Optional<Absence> absence(ParameterType wanted) {
        return text(wanted).filter(code -> code.length() == 1).map(code -> Absence.of(code.charAt(0)));
    }
}
