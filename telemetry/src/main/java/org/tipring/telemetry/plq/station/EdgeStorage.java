package org.tipring.telemetry.plq.station;

import java.time.LocalDateTime;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.FileRecord;

/** When the files keep the state of something that is on or off: at either edge, and periodically (S14.5.1.2). */
record EdgeStorage(int rolling, int archive) {
    private static final int ENABLED = 8;
    private static final int TO_OFF = 4;
    private static final int TO_ON = 2;
    private static final int PERIODIC = 1;

    static EdgeStorage of(Parameters parameters, Reference reference) {
        Subject subject = Subject.of(reference);
        // An alarm is always archived, as an event.
        int archive = reference.kind() == Reference.Kind.ALARM ? 0 : parameters.number(subject, Aspect.ARCHIVE);
        return new EdgeStorage(parameters.number(subject, Aspect.ROLLING) >> 4, archive);
    }

    static FileRecord record(Reference reference, boolean on, LocalDateTime time) {
        return new FileRecord(on ? FileRecord.ON : FileRecord.OFF, reference.code(), time, Bytes.EMPTY);
    }

    /** Stores a state wherever it is wanted, once even if it has changed just as a period ends. */
    void store(
            Logbook log, boolean on, boolean changed, Predicate<StationFile> periodEnds, Supplier<FileRecord> record) {
        for (StationFile file : StationFile.values()) {
            int bits = file == StationFile.ROLLING ? rolling : archive;
            int occasion = (changed ? (on ? TO_ON : TO_OFF) : 0) | (periodEnds.test(file) ? PERIODIC : 0);
            if ((bits & ENABLED) != 0 && (bits & occasion) != 0) {
                log.store(file, record.get());
            }
        }
    }
}
