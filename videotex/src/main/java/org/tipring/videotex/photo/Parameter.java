package org.tipring.videotex.photo;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * One parameter of a header, known or not.
 *
 * @param code the attribute's code and the parameter's, as two octets
 */
public record Parameter(int code, List<Value> values) {
    public Parameter {
        values = List.copyOf(values);
    }

    public boolean is(ParameterType type) {
        return code == type.code();
    }

    public String label() {
        return ParameterType.withCode(code)
                .map(type -> type.label() + " (" + type + ")")
                .orElseGet(() -> String.format(Locale.ROOT, "Parameter %04X", code));
    }

    public String describeValues() {
        return values.stream().map(Value::describe).collect(Collectors.joining(", "));
    }

    public Bytes toBytes() {
        ByteWriter sent = new ByteWriter().u16be(code);
        values.forEach(value -> sent.bytes(value.toBytes()));
        return sent.toBytes();
    }
}
