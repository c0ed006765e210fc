package org.tipring.telemetry.plq.station;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.parameter.Parameters;

/** A station on a made-up river. Its weather is a function of the time alone, so any two of them agree. */
public final class DemoStation {
    public static final Address ADDRESS = Address.parse("10-123-456");

    /** A central that it knows at level 3, which reads and writes all but the codes and the protected parameters. */
    public static final Address CENTRAL = Address.parse("10-123-001");

    public static final Reference LINK = Reference.Kind.LINK.number(0);
    public static final Reference HEIGHT = Reference.Kind.ANALOGUE.number(0);
    public static final Reference RAIN = Reference.Kind.COUNTER.number(0);
    public static final Duration HISTORY = Duration.ofDays(5);

    private static final String SETTINGS = """
            name=La Tiprine au Pont-Vieux
            code=Z000000101
            address=10-123-456
            scan.seconds=60
            poll.minutes=15
            rolling.minutes=15
            archive.minutes=60
            layout.current=time,analogue0:last,counter0:last:4
            layout.periods=8
            layout.past=time,analogue0:mean,counter0:last:4
            centrals.level3=10-123-001
            minitel.level2=DEMO
            minitel.lock-out=no
            terminal.level2=DEMO
            terminal.lock-out=no
            link0.prompt-ack=yes
            analogue0.name=Hauteur d'eau
            analogue0.unit=m
            analogue0.decimals=3
            counter0.name=Cumul de pluie
            counter0.unit=mm
            counter0.decimals=1
            counter0.increment=0.2
            threshold0.name=Cote d'alerte
            threshold0.channel=analogue0
            threshold0.limit=2.5
            threshold0.hysteresis=0.05
            """;

    /** There is one storm in each stretch of this many hours, at some time in its first half. */
    private static final double STORM_EVERY = 72;

    private static final double HOURS_TO_PEAK = 9;

    private DemoStation() {}

    /** Returns one that has been running for {@link #HISTORY}. */
    public static Station at(LocalDateTime now) {
        Station station = new Station(Parameters.factory().with(settings()), sensors(), now.minus(HISTORY));
        station.advance(now);
        return station;
    }

    /** Returns its settings, which the caller may add to. */
    public static Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        SETTINGS.lines().map(line -> line.split("=", 2)).forEach(pair -> settings.put(pair[0], pair[1]));
        return settings;
    }

    /** Returns its river and its rain, which expect a scan each minute. */
    public static Sensors sensors() {
        return (input, time) -> {
            double hour = time.toEpochSecond(ZoneOffset.UTC) / 3600.0;
            double metres = 0.85 + 0.015 * Math.sin(hour * Math.PI / 12);
            double millimetres = 0;
            long latest = (long) Math.floor(hour / STORM_EVERY);
            for (long storm = latest - 2; storm <= latest; storm++) {
                SplittableRandom chance = new SplittableRandom(storm);
                double age = hour - (storm + chance.nextDouble() / 2) * STORM_EVERY;
                double size = 0.5 + 1.7 * chance.nextDouble();
                if (age > 0) {
                    // A unit hydrograph, after six hours of rain.
                    metres += size * Math.pow(age / HOURS_TO_PEAK * Math.exp(1 - age / HOURS_TO_PEAK), 2);
                    millimetres += age < 6 ? size * 0.1 * Math.pow(Math.sin(age * Math.PI / 6), 2) : 0;
                }
            }
            if (input.equals(HEIGHT) || input.equals(RAIN)) {
                return new Sample.Measure(BigDecimal.valueOf(input.equals(RAIN) ? millimetres : metres));
            }
            return Sample.NONE;
        };
    }
}
