package org.tipring.callerid.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.profile.Quantity;
import org.tipring.callerid.profile.Unit;
import org.tipring.modem.Sampling;

/** Collects the verdicts on one delivery. */
final class Scorecard {
    private final Profile profile;
    private final Alerting alerting;
    private final OptionalDouble gainDb;
    private final List<Verdict> verdicts = new ArrayList<>();

    Scorecard(Profile profile, Alerting alerting, OptionalDouble gainDb) {
        this.profile = profile;
        this.alerting = alerting;
        this.gainDb = gainDb;
    }

    void add(Verdict verdict) {
        verdicts.add(verdict);
    }

    /** Judges a value, if the profile limits it. */
    void measure(Quantity quantity, double value) {
        Unit unit = quantity.unit();
        profile.limit(quantity, alerting)
                .ifPresent(limit -> add(Verdict.of(
                        limit.allows(value, unit.uncertainty()),
                        quantity.title(),
                        unit.format(value),
                        limit.describe(unit),
                        limit.clause())));
    }

    void time(Quantity quantity, long fromSample, long toSample) {
        measure(quantity, 1000 * Sampling.seconds(toSample - fromSample));
    }

    void level(Quantity quantity, double recordedDbm0) {
        if (gainDb.isPresent()) {
            measure(quantity, recordedDbm0 - gainDb.getAsDouble());
        } else {
            unknown(quantity, quantity.unit().format(recordedDbm0) + " as recorded, at an unknown gain");
        }
    }

    void unknown(Quantity quantity, String why) {
        profile.limit(quantity, alerting)
                .ifPresent(limit -> add(new Verdict(
                        Verdict.Outcome.UNKNOWN,
                        quantity.title(),
                        why,
                        limit.describe(quantity.unit()),
                        limit.clause())));
    }

    List<Verdict> verdicts() {
        return List.copyOf(verdicts);
    }
}
