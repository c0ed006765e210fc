package org.tipring.telemetry.plq.parameter;

import java.math.BigDecimal;
import java.util.Locale;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.ValueFormat;

/**
 * A number in a channel's unit, which is stored in its points.
 *
 * @param signed whether it has the sign of the channel's format, or none
 */
record Quantity(boolean signed) implements Syntax {
    double points(Bytes value, Scale scale) {
        return format(value.length(), scale).decode(value);
    }

    @Override
    public String show(Bytes value, Scale scale) {
        double points = points(value, scale);
        return Double.isFinite(points)
                ? scale.withFormat(format(value.length(), scale))
                        .toUnits(points)
                        .toPlainString()
                : Double.toString(points);
    }

    @Override
    public Bytes parse(String text, int size, Scale scale) {
        if (!text.matches("[-+]?[0-9]{1,40}([.,][0-9]{1,60})?")) {
            throw Syntax.expected("a number", text);
        }
        ValueFormat format = format(size, scale);
        double points = scale.toPoints(new BigDecimal(text.replace(',', '.')));
        boolean fits = format.holds(points) || points == format.notComputable();
        if (!fits || (format != ValueFormat.FLOAT && points != Math.rint(points))) {
            throw Syntax.expected(
                    "a number that fits " + format.name().toLowerCase(Locale.ROOT) + " with " + scale.decimals()
                            + " decimals",
                    text);
        }
        return format.encode(points);
    }

    private ValueFormat format(int size, Scale scale) {
        ValueFormat own = scale.format().resized(size);
        return signed || own == ValueFormat.FLOAT ? own : ValueFormat.U16.resized(size);
    }
}
