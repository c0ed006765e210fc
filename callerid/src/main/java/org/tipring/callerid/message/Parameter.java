package org.tipring.callerid.message;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/** One parameter of a message (ETS 300 659-1 clause 5.1). */
public record Parameter(int code, ParameterValue value) {
    private static final int MAX_VALUE = 253;

    public Parameter {
        int length = value.encode().length();
        if (code >>> 8 != 0 || length > MAX_VALUE) {
            throw new IllegalArgumentException("a parameter has a one-byte type and at most " + MAX_VALUE
                    + " bytes, not type " + code + " and " + length);
        }
    }

    public static Parameter of(ParameterType type, ParameterValue value) {
        return new Parameter(type.code(), value);
    }

    /** Returns the parameter that these characters are on the wire; raw if they do not fit the type. */
    public static Parameter text(ParameterType type, String characters) {
        return of(type, type.read(Bytes.ofLatin1(characters)));
    }

    public static Parameter coded(ParameterType type, int octet) {
        return of(type, type.read(Bytes.of(octet)));
    }

    /** Types a value if its code is known and it is well formed, and otherwise keeps it raw. */
    public static Parameter decode(int code, Bytes value, Dialect dialect) {
        return new Parameter(
                code,
                ParameterType.find(code, dialect)
                        .map(type -> type.read(value))
                        .orElseGet(() -> new ParameterValue.Raw(value)));
    }

    public Optional<ParameterType> type(Dialect dialect) {
        return ParameterType.find(code, dialect);
    }

    /** Returns type, length and value. */
    public Bytes encode() {
        Bytes octets = value.encode();
        return Bytes.of(code, octets.length()).concat(octets);
    }

    /** Returns the name of its type, or failing that its code. */
    public String title(Dialect dialect) {
        String kind = ParameterType.isOperators(code) ? "Network operator parameter " : "Unknown parameter ";
        return type(dialect).map(ParameterType::title).orElse(kind + Bytes.of(code));
    }

    Field explain(Dialect dialect, int offset) {
        Optional<ParameterType> type = type(dialect);
        String meaning = value.describe();
        if (type.isPresent() && value instanceof ParameterValue.Coded coded) {
            meaning = type.get().label(coded.octet()).orElse(CodeLabels.unlisted(coded.octet()));
        } else if (type.isPresent() && value instanceof ParameterValue.Raw) {
            meaning += " (ill-formed)";
        }
        return Field.of(title(dialect), meaning, offset, encode().length());
    }
}
