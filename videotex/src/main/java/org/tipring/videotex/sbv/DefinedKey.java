package org.tipring.videotex.sbv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * A definable function key (9.3.3.3).
 *
 * @param name for the user, in T.51; it may be empty
 * @param sequence what the key sends; with none, the definition deletes the key
 * @param forwards whether pressing it also sends what has been typed
 */
public record DefinedKey(int id, String name, Bytes sequence, boolean forwards) {
    /** Table 48. */
    private static final int KEY = 0x60;

    private static final int IDENTIFICATION = 0x61;
    private static final int NAME = 0x62;
    private static final int SEQUENCE = 0x63;
    private static final int DO_NOT_FORWARD = 0x64;

    public static DefinedKey deleting(int id) {
        return new DefinedKey(id, "", Bytes.EMPTY, true);
    }

    /** Returns a Function_Keys parameter. */
    public static Parameter list(DefinedKey... keys) {
        return ParameterType.FUNCTION_KEYS.of(
                Stream.of(keys).map(DefinedKey::toBytes).reduce(Bytes.EMPTY, Bytes::concat));
    }

    /** Reads the value of a Function_Keys parameter, if it is well formed. */
    public static Optional<List<DefinedKey>> listIn(Bytes value) {
        try {
            List<DefinedKey> keys = new ArrayList<>();
            for (ByteReader reader = new ByteReader(value); reader.hasRemaining(); ) {
                if (reader.u8("a type") != KEY) {
                    return Optional.empty();
                }
                keys.add(read(reader.section(reader.u8("a length"), "a function key")));
            }
            return Optional.of(List.copyOf(keys));
        } catch (MalformedException malformed) {
            return Optional.empty();
        }
    }

    String describe() {
        return sequence.isEmpty()
                ? "key " + id + " is deleted"
                : "key " + id + (name.isEmpty() ? "" : " (" + name + ")") + (forwards ? " sends " : " types ")
                        + sequence;
    }

    private static DefinedKey read(ByteReader reader) throws MalformedException {
        Map<Integer, Bytes> elements = new HashMap<>();
        while (reader.hasRemaining()) {
            elements.put(reader.u8("a type"), reader.take(reader.u8("a length"), "a value"));
        }
        Bytes id = elements.getOrDefault(IDENTIFICATION, Bytes.EMPTY);
        if (id.length() != 1) {
            throw new MalformedException(reader.offset(), "an identification of 1 byte", id.length() + " bytes");
        }
        return new DefinedKey(
                id.get(0),
                elements.getOrDefault(NAME, Bytes.EMPTY).toLatin1(),
                elements.getOrDefault(SEQUENCE, Bytes.EMPTY),
                !elements.containsKey(DO_NOT_FORWARD));
    }

    private Bytes toBytes() {
        return element(
                KEY,
                element(IDENTIFICATION, Bytes.of(id))
                        .concat(name.isEmpty() ? Bytes.EMPTY : element(NAME, Bytes.ofLatin1(name)))
                        .concat(sequence.isEmpty() ? Bytes.EMPTY : element(SEQUENCE, sequence))
                        .concat(forwards ? Bytes.EMPTY : element(DO_NOT_FORWARD, Bytes.EMPTY)));
    }

    private static Bytes element(int type, Bytes value) {
        return Bytes.of(type, value.length()).concat(value);
    }
}
