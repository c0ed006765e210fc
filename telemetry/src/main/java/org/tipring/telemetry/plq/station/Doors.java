package org.tipring.telemetry.plq.station;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.AccessCodes;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.FileRecord;

/** The access codes at work: every try is archived, and three wrong ones in a row lock a way in (S10). */
final class Doors {
    private static final int TRIES = 3;

    private final Logbook log;
    private final Map<WayIn, Integer> failures = new EnumMap<>(WayIn.class);

    Doors(Logbook log) {
        this.log = log;
    }

    boolean isLocked(WayIn way) {
        return failures.getOrDefault(way, 0) >= TRIES;
    }

    boolean isAnyLocked() {
        return failures.values().stream().anyMatch(count -> count >= TRIES);
    }

    /** Returns the level that a code gives, or 0. */
    int enter(Parameters parameters, WayIn way, String code) {
        if (isLocked(way)) {
            return 0;
        }
        int level = AccessCodes.level(parameters, way, code);
        log.archive(FileRecord.EVENT, way.source(), Bytes.copyOf(Arrays.copyOf(code.getBytes(Assumptions.TEXT), 4)));
        if (level > 0) {
            failures.remove(way);
        } else if (parameters.isOn(Subject.Group.of(way), Aspect.LOCK_OUT)) {
            log.latch(StationStatus.Flag.OTHER_EVENT);
            if (failures.merge(way, 1, Integer::sum) == TRIES) {
                log.archive(FileRecord.EVENT, way.source() + 1, Bytes.EMPTY);
            }
        }
        return level;
    }

    void unlock(WayIn way, WayIn by) {
        if (isLocked(way)) {
            int which = way == WayIn.PANEL ? 2 : way == WayIn.MINITEL ? 3 : 4;
            log.archive(FileRecord.EVENT, by.source() + which, Bytes.EMPTY);
        }
        failures.remove(way);
    }

    void save(ByteWriter state) {
        for (WayIn way : WayIn.values()) {
            state.u8(failures.getOrDefault(way, 0));
        }
    }

    void restore(ByteReader state) throws MalformedException {
        for (WayIn way : WayIn.values()) {
            failures.put(way, state.u8("the wrong codes"));
        }
    }
}
