package org.tipring.telemetry.plq.station;

import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.record.FileRecord;

/**
 * Someone who has been let in (S10.1).
 *
 * @param level 1 sees live values; 2 also the files and parameters; 3 writes; 4 also the codes and protected parameters
 */
public record Visitor(WayIn way, int level) {
    public boolean maySee(int parameter) {
        return level >= (ParameterTable.isSecret(parameter) ? 4 : 2);
    }

    /** Below level 4 a change of codes is left out. */
    boolean maySee(FileRecord record) {
        return record.type() != FileRecord.PARAMETER
                || maySee(record.value().get(0) << 8 | record.value().get(1));
    }

    /** Below level 4 an access does not show its code, nor a central's address, which is as good as one. */
    FileRecord censor(FileRecord record) {
        boolean access = record.type() == FileRecord.EVENT && (record.code() & 0x9F) == 0;
        return access && level < 4
                ? new FileRecord(record.type(), record.code(), record.time(), Bytes.of(0, 0, 0, 0))
                : record;
    }
}
