package org.tipring.telemetry.plq.parameter;

import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Padding;
import org.tipring.telemetry.plq.Timestamps;

/**
 * Steps over the parameters that a maker may add, whose lengths only the maker knows. Without this, one of them in a
 * reply would hide every standard parameter after it.
 */
final class MakersParameters {
    static final int LAST_ID = 0x0FFF;

    private static final int LONGEST = 1 << 16;
    private static final int TIMESTAMP = 4;

    private MakersParameters() {}

    /** Returns how far it is to the next thing that reads as a standard parameter, or else to the end. */
    static int length(Bytes data, int from) throws MalformedException {
        ByteReader reader = new ByteReader(data);
        reader.take(from, "what came before");
        Timestamps.read(reader);
        for (int at = from + TIMESTAMP; at < data.length(); at++) {
            if (at - from > LONGEST) {
                throw new MalformedException(from, "a standard parameter after a maker's", "none");
            }
            if (data.get(at) >= 0x80 && isParameter(data.slice(at, Math.min(data.length(), at + 2048)))) {
                return at - from;
            }
        }
        return data.length() - from;
    }

    /** It must have an identifier of the table and a time, and be followed by the same or by nothing. */
    private static boolean isParameter(Bytes data) {
        ByteReader reader = new ByteReader(data);
        try {
            int id = reader.u16be("a parameter");
            if (ParameterTable.definition(id).isEmpty()) {
                return false;
            }
            Timestamps.read(reader);
            ParameterTable.readValue(id, reader);
            if (Padding.isAllThatIsLeft(data, reader)) {
                return true;
            }
            int next = reader.u16be("the next parameter");
            Timestamps.read(reader);
            return next <= LAST_ID || Subject.ofId(next).isPresent();
        } catch (MalformedException somethingElse) {
            return false;
        }
    }
}
