package org.tipring.telemetry.plq.station;

import java.time.LocalDateTime;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.record.EventCode;
import org.tipring.telemetry.plq.record.FileRecord;

/** The two files and the two status bytes, to which every part of the station writes (S5, S11.2, S11.3). */
final class Logbook {
    private final StationMemory memory;
    private final RecordFile rolling = new RecordFile(StationFile.ROLLING.capacity());
    private final RecordFile archive = new RecordFile(StationFile.ARCHIVE.capacity());

    private LocalDateTime now;
    private int live;
    private int latched;
    private int recorded;
    private int sincePoll;

    Logbook(StationMemory memory, LocalDateTime now) {
        this.memory = memory;
        this.now = now;
        for (StationFile file : StationFile.values()) {
            memory.records(file).forEach(file(file)::add);
            file(file).markRead();
        }
    }

    LocalDateTime now() {
        return now;
    }

    void setTime(LocalDateTime time) {
        now = time;
    }

    RecordFile file(StationFile file) {
        return file == StationFile.ROLLING ? rolling : archive;
    }

    void store(StationFile file, FileRecord record) {
        memory.append(file, record);
        if (file(file).add(record) && file == StationFile.ROLLING) {
            notice(EventCode.ROLLING_FILE_OVERFLOW, Bytes.EMPTY);
        }
    }

    void archive(int type, int code, Bytes value) {
        store(StationFile.ARCHIVE, new FileRecord(type, code, now, value));
    }

    /** Archives an event that leaves the status alone. */
    void event(EventCode code, Bytes value) {
        archive(FileRecord.EVENT, code.code(), value);
    }

    /** Archives an event that the next poll is told of. */
    void notice(EventCode code, Bytes value) {
        event(code, value);
        latch(code == EventCode.WATCHDOG ? StationStatus.Flag.WATCHDOG : StationStatus.Flag.OTHER_EVENT);
    }

    void latch(StationStatus.Flag flag) {
        latched |= flag.mask();
        sincePoll |= flag.mask();
    }

    /** Takes the causes that are present, records any change of the latched status, and returns the bits that rose. */
    int settle(int present) {
        live = present;
        latched |= present;
        sincePoll |= present;
        int risen = latched & ~recorded;
        if (latched != recorded) {
            recorded = latched;
            for (StationFile file : StationFile.values()) {
                store(file, new FileRecord(FileRecord.STATUS, Assumptions.STATUS_CODE, now, Bytes.of(recorded)));
            }
        }
        return risen;
    }

    StationStatus live() {
        return new StationStatus(live);
    }

    StationStatus latched() {
        return new StationStatus(latched);
    }

    void restore(int bits) {
        latched = bits;
        recorded = bits;
    }

    void pollSent() {
        sincePoll = live;
    }

    /** A bit clears when its cause has gone and a poll that carried it has ended without error (S5.1.1). */
    void pollEnded(StationStatus sent) {
        latched &= ~sent.bits() | sincePoll;
    }
}
