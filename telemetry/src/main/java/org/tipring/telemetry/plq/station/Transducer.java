package org.tipring.telemetry.plq.station;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Scale;
import org.tipring.telemetry.plq.parameter.Subject;

/** Turns the signal of an analogue input, an encoder or a smart sensor into a value in points (S7.2, S7.3). */
final class Transducer {
    /** An input's range may be passed by this many percent before the sensor counts as faulty. */
    private static final double MARGIN = 5;

    private final Scale scale;
    private final double zero;
    private final double full;
    private final boolean encoder;
    private final String coding;
    private final boolean inverted;
    private final boolean signed;
    private final double largestJump;
    private final int scans;

    private final Deque<Double> recent = new ArrayDeque<>();
    private double last = Double.NaN;

    Transducer(Parameters parameters, Reference channel) {
        Subject subject = Subject.of(channel);
        scale = parameters.scale(channel);
        zero = parameters.points(subject, Aspect.ZERO);
        full = parameters.points(subject, Aspect.FULL);
        encoder = channel.kind() == Reference.Kind.ENCODER;
        coding = encoder ? parameters.show(subject, Aspect.SIGNAL) : "";
        inverted = encoder && parameters.is(subject, Aspect.ACTIVE, "low");
        signed = encoder && parameters.isOn(subject, Aspect.SIGNED);
        largestJump = encoder ? parameters.points(subject, Aspect.JUMP) : 0;
        boolean filtered = channel.kind() != Reference.Kind.LINK && parameters.isOn(subject, Aspect.FILTER);
        scans = filtered ? parameters.number(subject, Aspect.SCANS) : 1;
    }

    /** Returns a {@link Sample.Signal} with the value, or why there is none. */
    Sample convert(Sample sample) {
        double points;
        if (sample instanceof Sample.Measure measure) {
            points = scale.toPoints(measure.value());
        } else if (sample instanceof Sample.Signal signal) {
            double percent = encoder ? percentOf((int) signal.value()) : signal.value();
            boolean inRange = percent >= -MARGIN && percent <= 100 + MARGIN;
            points = inRange ? zero + (full - zero) * percent / 100 : Double.NaN;
        } else {
            return sample;
        }
        if (!scale.format().holds(scale.format() == ValueFormat.FLOAT ? points : Math.rint(points))) {
            return Sample.Failure.OUT_OF_RANGE;
        }
        boolean jumped = largestJump > 0 && Math.abs(points - last) > largestJump;
        last = points;
        if (jumped) {
            return Sample.Failure.JUMP;
        }
        recent.add(points);
        if (recent.size() > scans) {
            recent.remove();
        }
        double sum = 0;
        for (double value : recent) {
            sum += value;
        }
        return new Sample.Signal(scale.format().fit(sum / recent.size()));
    }

    /** An encoder has sixteen wires, which are four digits in BCD. */
    private double percentOf(int wires) {
        int word = (inverted ? ~wires : wires) & 0xFFFF;
        if (coding.equals("bcd")) {
            String digits = Integer.toHexString(word);
            return digits.matches("[0-9]+") ? Integer.parseInt(digits) * 100.0 / 9999 : Double.NaN;
        }
        for (int shift = 1; coding.equals("gray") && shift < 16; shift *= 2) {
            word ^= word >> shift;
        }
        return (signed ? word ^ 0x8000 : word) * 100.0 / 0xFFFF;
    }
}
