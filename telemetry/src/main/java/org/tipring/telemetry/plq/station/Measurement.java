package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.FileRecord;

/** One measurement channel at work: its value, its fault and its storage. */
final class Measurement {
    final Gauge gauge;
    final boolean inMaintenance;
    final Optional<Reference> presence;

    private final Logbook log;
    private final Map<StationFile, Compressor> compressors = new EnumMap<>(StationFile.class);
    private double value = Double.NaN;
    private boolean fresh;
    private Sample.@Nullable Failure fault;
    private boolean jumpLogged;
    private boolean faultLogged;

    Measurement(Parameters parameters, Gauge gauge, Logbook log) {
        this.gauge = gauge;
        this.log = log;
        Subject subject = Subject.of(gauge.reference());
        inMaintenance = parameters.isOn(subject, Aspect.MAINTENANCE);
        presence = parameters.reference(subject, Aspect.PRESENCE);
        for (StationFile file : StationFile.values()) {
            boolean slope = gauge.storage(file) == Gauge.Storage.SLOPE;
            Aspect limit = file == StationFile.ROLLING
                    ? (slope ? Aspect.ROLLING_SLOPE : Aspect.ROLLING_BAND)
                    : (slope ? Aspect.ARCHIVE_SLOPE : Aspect.ARCHIVE_BAND);
            int minutes = parameters.number(subject, Aspect.valueOf(limit.name() + "_MINUTES"));
            compressors.put(
                    file,
                    new Compressor(
                            gauge.storage(file),
                            parameters.points(subject, limit),
                            Duration.ofMinutes(minutes),
                            point -> log.store(file, record(gauge.reference(), point.time(), point.value()))));
        }
    }

    /** Returns the latest value in points, or NaN if there is none or the sensor has failed. */
    double value() {
        return value;
    }

    /** Tells whether the last scan gave a value. */
    boolean isFresh() {
        return fresh;
    }

    int statusBits() {
        return fault == null
                ? 0
                : (fault.number() < 128 ? StationStatus.Flag.SENSOR_FAULT : StationStatus.Flag.BOARD_FAULT).mask();
    }

    FileRecord record(Reference about, LocalDateTime time, double points) {
        return FileRecord.measurement(about, time, gauge.scale().format(), points);
    }

    /** Takes what a scan gave, which is in points if it is a value. */
    void take(Sample sample, Predicate<StationFile> periodEnds) {
        fresh = sample instanceof Sample.Signal;
        if (sample instanceof Sample.Failure failure) {
            value = Double.NaN;
            setFault(failure);
            close();
        } else if (sample instanceof Sample.Signal signal) {
            value = signal.value();
            setFault(null);
            if (!inMaintenance) {
                Compressor.Point point = new Compressor.Point(log.now(), value);
                compressors.forEach((file, compressor) -> compressor.offer(point, periodEnds.test(file)));
            }
        }
    }

    void polled() {
        jumpLogged = false;
    }

    void close() {
        compressors.values().forEach(Compressor::close);
    }

    /** An encoder's jump is logged once between polls (S5.2.5). */
    private void setFault(Sample.@Nullable Failure next) {
        if (Objects.equals(fault, next)) {
            return;
        }
        if (fault != null && faultLogged) {
            log.archive(FileRecord.FAULT_ENDS, gauge.reference().code(), Bytes.of(fault.number()));
        }
        boolean jump = Sample.Failure.JUMP.equals(next);
        faultLogged = !(jump && jumpLogged);
        if (next != null && faultLogged) {
            log.archive(FileRecord.FAULT_BEGINS, gauge.reference().code(), Bytes.of(next.number()));
        }
        jumpLogged |= jump;
        fault = next;
    }
}
