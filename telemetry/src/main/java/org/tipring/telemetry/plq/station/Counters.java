package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Scale;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.EventCode;

/** The counting inputs: their pulses, their masters and their resets (S14.5.4.2). */
final class Counters {
    private record Rules(
            Scale scale,
            long increment,
            long modulus,
            boolean activeHigh,
            Optional<Reference> master,
            Optional<Duration> resetPeriod,
            long resetValue) {}

    private final Logbook log;
    private final Map<Reference, Counter> counters = new TreeMap<>();
    private final Map<Reference, Rules> rules = new TreeMap<>();

    Counters(Logbook log) {
        this.log = log;
    }

    void configure(Parameters parameters) {
        rules.clear();
        for (Reference reference : parameters.inService(Reference.Kind.COUNTER)) {
            Subject subject = Subject.of(reference);
            Scale scale = parameters.scale(reference);
            // The greatest value of a format is no measurement, so a counter goes round just before it.
            long modulus = parameters.is(subject, Aspect.FORMAT, "u24")
                    ? 1 << 24
                    : (long) scale.format().notComputable();
            Optional<Duration> period = Optional.of(parameters.number(subject, Aspect.RESET_MINUTES))
                    .filter(minutes -> minutes > 0 && parameters.is(subject, Aspect.RESET_FROM, "clock"))
                    .map(Duration::ofMinutes);
            rules.put(
                    reference,
                    new Rules(
                            scale,
                            (long) parameters.points(subject, Aspect.INCREMENT),
                            modulus,
                            parameters.is(subject, Aspect.ACTIVE, "high"),
                            parameters.reference(subject, Aspect.MASTER),
                            period,
                            (long) parameters.points(subject, Aspect.RESET_VALUE)));
        }
    }

    Counter get(Reference reference) {
        return counters.computeIfAbsent(reference, fresh -> new Counter());
    }

    void contact(Reference reference, boolean high) {
        Rules own = rules.get(reference);
        if (own != null) {
            get(reference).contact(high == own.activeHigh);
        }
    }

    /** Counts, and returns each total in points or the fault of its input. */
    Map<Reference, Sample> scan(Function<Reference, Sample> inputs) {
        Map<Reference, Sample> samples = new HashMap<>();
        Map<Reference, Long> pulses = new HashMap<>();
        rules.forEach((reference, own) -> {
            Sample sample = own.master.isPresent() ? Sample.NONE : inputs.apply(reference);
            double more = sample instanceof Sample.Measure measure
                    ? own.scale.toPoints(measure.value()) / own.increment
                    : sample instanceof Sample.Signal signal ? signal.value() : 0;
            boolean sound = more >= 0 && more < Integer.MAX_VALUE;
            samples.put(reference, sound ? sample : Sample.Failure.OUT_OF_RANGE);
            get(reference).addPulses(sound ? more : 0);
            pulses.put(reference, get(reference).takePulses());
        });
        rules.forEach((reference, own) -> {
            get(reference).add(pulses.getOrDefault(own.master.orElse(reference), 0L), own.increment, own.modulus);
            if (!(samples.get(reference) instanceof Sample.Failure)) {
                samples.put(reference, new Sample.Signal((double) get(reference).count()));
            }
        });
        return samples;
    }

    void afterScan(Duration scanPeriod) {
        rules.forEach((reference, own) -> {
            if (own.resetPeriod
                    .filter(period -> Timestamps.floor(log.now(), period)
                            .isAfter(log.now().minus(scanPeriod)))
                    .isPresent()) {
                reset(reference, own.resetValue, EventCode.RESET_BY_CLOCK, Bytes.EMPTY);
            }
            get(reference).afterScan();
        });
    }

    void reset(Reference reference, long value, EventCode why, Bytes cause) {
        ByteWriter event = new ByteWriter().u8(reference.code()).bytes(cause);
        log.notice(why, event.u32be(value).u32be(get(reference).count()).toBytes());
        get(reference).resetTo(value);
    }

    void save(ByteWriter state) {
        state.u8(counters.size());
        counters.forEach((reference, counter) -> counter.save(state.u8(reference.number())));
    }

    void restore(ByteReader state) throws MalformedException {
        for (int left = state.u8("the number of counters"); left > 0; left--) {
            get(Reference.Kind.COUNTER.number(state.u8("a counter") & 0x1F)).restore(state);
        }
    }
}
