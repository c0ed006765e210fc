package org.tipring.telemetry.plq.station;

import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.record.FileRecord;

/** Where a station keeps what outlasts a loss of power (S4.1). Each write is made before anyone is told of it. */
public interface StationMemory {
    /** Keeps nothing. */
    StationMemory NONE = new StationMemory() {
        @Override
        public List<FileRecord> records(StationFile file) {
            return List.of();
        }

        @Override
        public void append(StationFile file, FileRecord record) {}

        @Override
        public Optional<Bytes> state() {
            return Optional.empty();
        }

        @Override
        public void save(Bytes state) {}
    };

    /** Returns what was appended, in that order: all of it, or at least as much of the last as the file holds. */
    List<FileRecord> records(StationFile file);

    void append(StationFile file, FileRecord record);

    /** Returns what was last saved: the parameters, the counters, the alarms and so on. */
    Optional<Bytes> state();

    void save(Bytes state);
}
