package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.EventCode;
import org.tipring.telemetry.plq.record.FileRecord;

/** The scan: inputs to values, values to thresholds, and those to outputs (S7, S9). */
final class Acquisition {
    final Counters counters;
    final Map<Reference, Measurement> measurements = new TreeMap<>();
    /** Whether each input, threshold and output is active, once that is known. */
    final Map<Reference, Boolean> states = new TreeMap<>();

    private final Logbook log;
    private final Sensors sensors;
    private final Map<Reference, Transducer> transducers = new HashMap<>();
    private final Map<Reference, Switch> switches = new TreeMap<>();
    private final Map<Reference, Threshold> thresholds = new TreeMap<>();
    private final Map<Reference, Output> outputs = new TreeMap<>();
    private final Map<StationFile, Duration> periods = new EnumMap<>(StationFile.class);
    private Parameters parameters = Parameters.NONE;
    private Duration scanPeriod = Duration.ofSeconds(1);

    Acquisition(Logbook log, Sensors sensors) {
        this.log = log;
        this.sensors = sensors;
        counters = new Counters(log);
    }

    Duration scanPeriod() {
        return scanPeriod;
    }

    /** Starts afresh whatever has {@code changed}, and leaves the rest running. */
    void configure(Parameters next, Predicate<Reference> changed) {
        parameters = next;
        scanPeriod = Duration.ofSeconds(next.number(Subject.Group.SCAN, Aspect.SECONDS));
        for (StationFile file : StationFile.values()) {
            periods.put(file, Duration.ofMinutes(next.number(Subject.Group.of(file), Aspect.MINUTES)));
        }
        measurements.values().stream()
                .filter(measurement -> changed.test(measurement.gauge.reference()))
                .forEach(Measurement::close);
        Stream.of(measurements, transducers, switches, thresholds, outputs)
                .forEach(parts -> parts.keySet().removeIf(changed));
        counters.configure(next);
        for (Gauge gauge : next.gauges()) {
            measurements.computeIfAbsent(gauge.reference(), fresh -> new Measurement(next, gauge, log));
            if (gauge.reference().kind() != Reference.Kind.COUNTER) {
                transducers.computeIfAbsent(gauge.reference(), fresh -> new Transducer(next, fresh));
            }
        }
        next.inService(Reference.Kind.INPUT)
                .forEach(input -> switches.computeIfAbsent(input, fresh -> new Switch(next, fresh)));
        next.inService(Reference.Kind.THRESHOLD)
                .forEach(limit -> thresholds.computeIfAbsent(limit, fresh -> new Threshold(next, fresh)));
        next.inService(Reference.Kind.OUTPUT)
                .forEach(output -> outputs.computeIfAbsent(output, fresh -> new Output(next, fresh)));
        for (Reference gone : List.copyOf(states.keySet())) {
            if (!switches.containsKey(gone) && !thresholds.containsKey(gone) && !outputs.containsKey(gone)) {
                states.remove(gone);
                if (gone.kind() == Reference.Kind.OUTPUT) {
                    sensors.drive(gone, false);
                }
            }
        }
    }

    /** Reads every input. The logbook has the time by the station's clock; the sensors have their own. */
    void scan(LocalDateTime sensorTime) {
        LocalDateTime now = log.now();
        Predicate<StationFile> periodEnds = file ->
                Timestamps.floor(now, Objects.requireNonNull(periods.get(file))).equals(now);
        switches.forEach((input, contact) -> {
            Sample sample = sensors.read(input, sensorTime);
            if (sample instanceof Sample.Signal signal) {
                contact.sense(signal.value() != 0, now);
            } else if (sample instanceof Sample.Measure measure) {
                contact.sense(measure.value().signum() != 0, now);
            }
        });
        readSwitches(periodEnds);
        Map<Reference, Sample> totals = counters.scan(counter -> sensors.read(counter, sensorTime));
        measurements.forEach((channel, measurement) -> {
            Transducer transducer = transducers.get(channel);
            Sample sample = transducer == null
                    ? totals.getOrDefault(channel, Sample.NONE)
                    : transducer.convert(read(channel, sensorTime));
            boolean missing = measurement.presence.filter(this::isLow).isPresent();
            measurement.take(missing ? Sample.Failure.NOT_PRESENT : sample, periodEnds);
        });
        thresholds.forEach((reference, threshold) -> test(reference, threshold, periodEnds));
        setOutputs(periodEnds);
        counters.afterScan(scanPeriod);
    }

    /** Runs what does not wait for a scan: the debounce times, and the outputs. */
    void betweenScans() {
        readSwitches(file -> false);
        setOutputs(file -> false);
    }

    void contact(Reference input, boolean high) {
        Switch contact = switches.get(input);
        if (contact != null) {
            contact.sense(high, log.now());
        }
        counters.contact(input, high);
    }

    /** Returns the bits of the live status that the inputs cause (S5.2). */
    int statusBits() {
        boolean flat = thresholds.entrySet().stream()
                .anyMatch(threshold -> threshold.getValue().battery && states.getOrDefault(threshold.getKey(), false));
        int bits = (isLow(Reference.MAINS) ? StationStatus.Flag.MAINS_LOST.mask() : 0)
                | (flat || isLow(Reference.BATTERY) ? StationStatus.Flag.BATTERY_LOW.mask() : 0)
                | (isLow(Reference.INTRUSION) ? StationStatus.Flag.INTRUSION.mask() : 0);
        for (Measurement measurement : measurements.values()) {
            bits |= measurement.statusBits();
        }
        return bits;
    }

    /** Returns the alarm that an input or a threshold would raise. */
    Message.Alarm alarmFor(Reference cause) {
        Optional<Measurement> measured = Optional.ofNullable(thresholds.get(cause))
                .flatMap(threshold -> threshold.channel)
                .map(measurements::get);
        Bytes value = measured.map(channel -> channel.gauge.scale().format().encode(channel.value()))
                .orElse(Bytes.of(1));
        return new Message.Alarm(
                Timestamps.minute(log.now()),
                Optional.of(measured.map(channel -> channel.gauge.reference()).orElse(cause)),
                Bytes.copyOf(new byte[4 - value.length()]).concat(value));
    }

    private Sample read(Reference channel, LocalDateTime sensorTime) {
        List<Reference> strobes = outputs.entrySet().stream()
                .filter(output -> output.getValue().strobes(channel))
                .map(Map.Entry::getKey)
                .toList();
        boolean high = !strobes.isEmpty() && parameters.is(Subject.of(channel), Aspect.STROBE, "high");
        strobes.forEach(strobe -> sensors.drive(strobe, high));
        Sample sample = sensors.read(channel, sensorTime);
        strobes.forEach(strobe -> sensors.drive(strobe, !high));
        return sample;
    }

    private boolean isLow(Reference input) {
        Switch contact = switches.get(input);
        return contact != null && contact.level(log.now()).equals(Optional.of(false));
    }

    private void readSwitches(Predicate<StationFile> periodEnds) {
        switches.forEach((input, contact) -> contact.level(log.now()).ifPresent(high -> {
            boolean on = high == contact.activeHigh;
            contact.storage.store(log, on, set(input, on), periodEnds, () -> EdgeStorage.record(input, on, log.now()));
        }));
    }

    private void test(Reference reference, Threshold threshold, Predicate<StationFile> periodEnds) {
        Optional<Measurement> measured = threshold.channel.map(measurements::get);
        double value = measured.filter(channel -> channel.isFresh() && !channel.inMaintenance)
                .map(Measurement::value)
                .orElse(
                        threshold.channel.isEmpty() && threshold.battery
                                ? sensors.batteryVolts().orElse(Double.NaN)
                                : Double.NaN);
        if (!Double.isNaN(value)) {
            boolean on = threshold.test(value, log.now(), states.getOrDefault(reference, false));
            threshold.storage.store(
                    log,
                    on,
                    set(reference, on),
                    periodEnds,
                    () -> measured.map(channel -> channel.record(reference, log.now(), value))
                            .orElse(FileRecord.measurement(reference, log.now(), ValueFormat.FLOAT, value)));
        }
    }

    private void setOutputs(Predicate<StationFile> periodEnds) {
        outputs.forEach((reference, output) -> {
            boolean on = output.isOn(states, log.now());
            boolean changed = on != Objects.requireNonNullElse(states.put(reference, on), false);
            if (changed) {
                sensors.drive(reference, on);
            }
            output.storage.store(log, on, changed, periodEnds, () -> EdgeStorage.record(reference, on, log.now()));
        });
    }

    /** Notes the state of an input or a threshold, and tells whether it is to be stored as a change. */
    private boolean set(Reference reference, boolean on) {
        Boolean before = states.put(reference, on);
        Subject subject = Subject.of(reference);
        // An edge counts only from a known state.
        if (before != null && before != on && parameters.is(subject, Aspect.RESET_EDGE, on ? "on" : "off")) {
            EventCode why =
                    reference.kind() == Reference.Kind.INPUT ? EventCode.RESET_BY_INPUT : EventCode.RESET_BY_THRESHOLD;
            long value = (long) parameters.points(subject, Aspect.RESET_VALUE);
            parameters
                    .reference(subject, Aspect.RESETS)
                    .ifPresent(counter -> counters.reset(counter, value, why, Bytes.of(reference.code())));
        }
        return on != Objects.requireNonNullElse(before, false);
    }
}
