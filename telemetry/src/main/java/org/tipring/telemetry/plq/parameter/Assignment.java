package org.tipring.telemetry.plq.parameter;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Padding;

/** A parameter and a value for it, as a write or a refusal carries them (S14.1). */
public record Assignment(int id, Bytes value) {
    public static List<Assignment> read(Bytes data) throws MalformedException {
        ByteReader reader = new ByteReader(data);
        List<Assignment> assignments = new ArrayList<>();
        while (!Padding.isAllThatIsLeft(data, reader)) {
            int id = reader.u16be("a parameter");
            assignments.add(new Assignment(id, ParameterTable.readValue(id, reader)));
        }
        return assignments;
    }

    public static Bytes write(List<Assignment> assignments) {
        ByteWriter data = new ByteWriter();
        assignments.forEach(assignment -> data.u16be(assignment.id).bytes(assignment.value));
        return data.toBytes();
    }

    @Override
    public String toString() {
        return String.format("%04X = %s", id, value.toHex());
    }
}
