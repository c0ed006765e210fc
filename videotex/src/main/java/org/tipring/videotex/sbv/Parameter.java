package org.tipring.videotex.sbv;

import java.util.Optional;
import java.util.stream.Collectors;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * A type, a length and a value (9.2).
 *
 * @param code as in {@link ParameterType}, known or not
 */
public record Parameter(int code, Bytes value) {
    public static final int MAX_LENGTH = 127;

    private static final int EXTENDED = 0xFF;

    /** In the length nibble: the length is in the next octet. */
    private static final int LONG_FORM = 0x0F;

    public Parameter {
        if (value.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a parameter holds at most " + MAX_LENGTH + " bytes, not " + value.length());
        }
    }

    static Parameter read(int first, ByteReader reader) throws MalformedException {
        int code = first == EXTENDED ? reader.u8("an extended type") : first & 0xF0;
        int length = (first & 0x0F) == LONG_FORM ? reader.u8("a parameter's length") : first & 0x0F;
        if (length > MAX_LENGTH) {
            throw new MalformedException(reader.offset() - 1, "a length of at most " + MAX_LENGTH, "" + length);
        }
        return new Parameter(code, reader.take(length, "a parameter's value"));
    }

    /** Returns the type of the parameter that begins at an offset, as an error report names it. */
    static int codeAt(Bytes octets, int offset) {
        return octets.get(offset) == EXTENDED && offset + 1 < octets.length()
                ? octets.get(offset + 1)
                : octets.get(offset) & 0xF0;
    }

    public Optional<ParameterType> type() {
        return ParameterType.withCode(code);
    }

    public String name() {
        return type().map(ParameterType::label).orElse("Parameter " + Bytes.of(code));
    }

    /** Returns the value in words. They are the sender's. */
    public String meaning() {
        String plain = value.toLatin1().matches("[ -~]*") ? value.toLatin1() : value.toString();
        return type().filter(type -> type.admits(value))
                .map(type -> switch (type) {
                    case RESULT -> Result.in(value).orElseThrow().label();
                    case ERROR_CODE -> new TcError(value).describe();
                    case PACKET_SIZE -> (1 << value.get(0)) + " bytes";
                    case WINDOW_SIZE -> "" + value.get(0);
                    case ECHO -> value.get(0) == 0 ? "on" : "off";
                    case CAUSE, DIAGNOSTIC, OUT_BAND_CAUSE, REFERENCE -> value.toHex();
                    case FUNCTION_KEYS ->
                        DefinedKey.listIn(value).orElseThrow().stream()
                                .map(DefinedKey::describe)
                                .collect(Collectors.joining("; "));
                    default -> plain;
                })
                .orElse(plain);
    }

    public Bytes toBytes() {
        int length = value.length();
        boolean basic = code % 0x10 == 0 && code >= 0x80 && code < 0xF0;
        Bytes head = !basic
                ? Bytes.of(EXTENDED, code, length)
                : length < LONG_FORM ? Bytes.of(code | length) : Bytes.of(code | LONG_FORM, length);
        return head.concat(value);
    }
}
