package org.tipring.telemetry.plq.record;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Padding;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.parameter.ParameterTable;

/**
 * One record of a file.
 *
 * @param type says what the code and the value are: a {@link ValueFormat}'s, or one of those here
 * @param code a reference, a way in or an {@link EventCode}
 * @param time by the station's clock, to the minute
 */
public record FileRecord(int type, int code, LocalDateTime time, Bytes value) {
    public static final int STATUS = 0x00;
    public static final int EVENT = 0x02;
    public static final int FAULT_BEGINS = 0x04;
    public static final int PARAMETER = 0x08;
    public static final int FAULT_ENDS = 0x0C;
    public static final int ON = 0x10;
    public static final int OFF = 0x90;

    public FileRecord {
        time = Timestamps.minute(time);
    }

    public static FileRecord measurement(Reference channel, LocalDateTime time, ValueFormat format, double points) {
        return new FileRecord(format.type(), channel.code(), time, format.encode(points));
    }

    /** Reads the data of a reply. */
    public static List<FileRecord> readAll(Bytes data) throws MalformedException {
        ByteReader reader = new ByteReader(data);
        List<FileRecord> records = new ArrayList<>();
        while (!Padding.isAllThatIsLeft(data, reader)) {
            records.add(read(reader));
        }
        return records;
    }

    public static FileRecord read(ByteReader reader) throws MalformedException {
        int start = reader.offset();
        int type = reader.u8("a record's type");
        int code = reader.u8("a record's code");
        LocalDateTime time = Timestamps.read(reader);
        if (type == PARAMETER) {
            return new FileRecord(type, code, time, readChange(reader));
        }
        int size = switch (type) {
            case STATUS, FAULT_BEGINS, FAULT_ENDS -> 1;
            case ON, OFF -> 0;
            case EVENT ->
                EventCode.of(code).map(EventCode::size).orElse(code >= 0x80 ? -1 : (code & 0x1F) == 0 ? 4 : 0);
            default -> ValueFormat.ofType(type).map(ValueFormat::size).orElse(-1);
        };
        if (size < 0) {
            throw new MalformedException(start, "a standard record", String.format("%02X %02X", type, code));
        }
        return new FileRecord(type, code, time, reader.take(size, "a record's value"));
    }

    public Bytes toBytes() {
        return Bytes.of(type, code).concat(Timestamps.encode(time)).concat(value);
    }

    /** Returns the format of its value, if it is a measurement or a threshold. */
    public Optional<ValueFormat> format() {
        return ValueFormat.ofType(type);
    }

    /** Returns what a request must name to get it. The codes of events are no references, though they look alike. */
    public Optional<Reference> reference() {
        if (type == EVENT) {
            return code == EventCode.ALARM.code() ? Reference.of(value.get(0)) : Optional.empty();
        }
        return type == STATUS || type == PARAMETER ? Optional.empty() : Reference.of(code);
    }

    /** A change has the new value and then the old. The name has neither, and the clock only the old. */
    private static Bytes readChange(ByteReader reader) throws MalformedException {
        int id = reader.u16be("a parameter");
        ByteWriter value = new ByteWriter().u16be(id);
        int values = id == ParameterTable.NAME ? 0 : id == ParameterTable.CLOCK ? 1 : 2;
        for (int count = 0; count < values; count++) {
            value.bytes(ParameterTable.readValue(id, reader));
        }
        return value.toBytes();
    }
}
