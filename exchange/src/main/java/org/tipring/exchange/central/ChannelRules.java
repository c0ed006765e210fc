package org.tipring.exchange.central;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.formats.series.Observation;
import org.tipring.formats.series.Quantity;

/**
 * What the operator knows of a channel. Values are in the channel's unit.
 *
 * @param unit in place of the station's, whose code differs between makers
 * @param gradient the most that it can change in an hour
 */
record ChannelRules(Optional<Quantity> quantity, Optional<String> unit, double min, double max, double gradient) {
    static final ChannelRules NONE = new ChannelRules(
            Optional.empty(),
            Optional.empty(),
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY);

    /** A station's clock may be this far ahead before its readings are doubted. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(15);

    /** Why a reading is doubted. It is stored all the same. */
    enum Doubt {
        FUTURE,
        LOW,
        HIGH,
        STEEP
    }

    static ChannelRules read(Table table) throws ConfigException {
        ChannelRules rules = new ChannelRules(
                table.get("quantity").optional(setting -> setting.choice(Quantity.OTHER)),
                table.get("unit").optional(setting -> setting.text()),
                table.get("min").decimal(Integer.MIN_VALUE, Integer.MAX_VALUE, NONE.min),
                table.get("max").decimal(Integer.MIN_VALUE, Integer.MAX_VALUE, NONE.max),
                table.get("gradient").decimal(0, Integer.MAX_VALUE, NONE.gradient));
        if (rules.min > rules.max) {
            throw table.mistake("max", "it is below min");
        }
        return rules;
    }

    /** Takes the last plausible reading before this one. */
    Optional<Doubt> judge(Observation reading, Optional<Observation> before, Instant now) {
        double value = reading.value().doubleValue();
        if (reading.time().isAfter(now.plus(CLOCK_TOLERANCE))) {
            return Optional.of(Doubt.FUTURE);
        }
        if (value < min || value > max) {
            return Optional.of(value < min ? Doubt.LOW : Doubt.HIGH);
        }
        return before.filter(
                        last -> reading.value().subtract(last.value()).abs().doubleValue() * 3600
                                > gradient
                                        * Duration.between(last.time(), reading.time())
                                                .toSeconds())
                .map(last -> Doubt.STEEP);
    }
}
