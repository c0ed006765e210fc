package org.tipring.telemetry.plq.parameter;

import java.math.BigDecimal;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.ValueFormat;

/**
 * How a channel's numbers stand for its unit: 8235 with three decimals is 8.235 (S14.5.2.2).
 *
 * @param decimals how far the point is moved
 */
public record Scale(ValueFormat format, int decimals) {
    /** Returns a value exactly, or nothing if it is the mark of one that is not yet computable. */
    public Optional<BigDecimal> read(Bytes bytes) {
        double points = format.decode(bytes);
        return format.holds(points) ? Optional.of(toUnits(points)) : Optional.empty();
    }

    public BigDecimal toUnits(double points) {
        BigDecimal number = format == ValueFormat.FLOAT
                ? new BigDecimal(Float.toString((float) points))
                : BigDecimal.valueOf((long) points);
        return number.movePointLeft(decimals);
    }

    public double toPoints(BigDecimal units) {
        return units.scaleByPowerOfTen(decimals).doubleValue();
    }

    public Scale withFormat(ValueFormat other) {
        return new Scale(other, decimals);
    }
}
