package org.tipring.callerid.profile;

import static org.tipring.callerid.profile.Coding.codes;
import static org.tipring.callerid.profile.Limit.around;
import static org.tipring.callerid.profile.Limit.atLeast;
import static org.tipring.callerid.profile.Limit.between;
import static org.tipring.callerid.profile.Limit.perCent;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.modem.FskMode;

/** ETS 300 659-1 and EN 300 659-3, on which the other networks' tables build. */
final class Etsi {
    private static final String PART_1 = "ETS 300 659-1 ";

    /** Annex C sets no timing, so these are what receivers for the Danish network must accept. */
    private static final String DTMF = "customary for ETS 300 659-1 annex C";

    private Etsi() {}

    static Network network() {
        Coding coding = new Coding(
                Dialect.ETSI,
                Map.of(
                        0x80, codes("01 02 03 04 07 08 10 11 12 13 15 16 17 18 19 1A 1B 30 31 40 50 E0"),
                        0x82, codes("01 02 04 07 08 0B 0D 0E 0F 10 13 16 30 40 50 E0"),
                        0x86, codes("01 02 03 04 10 20 21 23 30 31 40 50 E0"),
                        0x89, codes("01 02 04 07 08 0D 10 16 30 40 50 55 E0")),
                Map.of(),
                Map.of(),
                Message.MAX_BODY,
                /* alwaysDated= */ false,
                /* nameWithReason= */ false,
                /* callTypeFirst= */ false,
                "EN 300 659-3 5.2");
        // EN 300 659-2, the off-hook part, was not available. France Telecom cites it, and stands in for it.
        Map<Quantity, Limit> offHook = FranceTelecom.offHook();
        return new Network(
                FskMode.V23,
                List.of(Alerting.values()),
                PART_1 + "6",
                Ringing.of(25, 1000, 4000),
                onHook(),
                offHook,
                coding);
    }

    /** Telenet's TS-103-C fixes the coding alone. */
    static Network telenet() {
        Network etsi = network();
        Coding coding = new Coding(
                Dialect.ETSI,
                Map.of(0x80, codes("01 02 04 07 08"), 0x82, codes("0B")),
                Map.of(0x02, 24, 0x07, 15),
                Map.of(),
                Message.MAX_BODY,
                /* alwaysDated= */ false,
                /* nameWithReason= */ false,
                /* callTypeFirst= */ false,
                "TS-103-C 5");
        return new Network(
                etsi.mode(),
                etsi.alertings(),
                etsi.alertingClause(),
                Ringing.of(25, 1000, 3000),
                etsi.onHook(),
                etsi.offHook(),
                coding);
    }

    static Map<Quantity, Limit> onHook() {
        Map<Quantity, Limit> limits = new EnumMap<>(Quantity.class);
        limits.put(Quantity.MARK_FREQUENCY, around(1300, 10, PART_1 + "5.3, V.23"));
        limits.put(Quantity.SPACE_FREQUENCY, around(2100, 10, PART_1 + "5.3, V.23"));
        limits.put(Quantity.BIT_RATE, perCent(1200, 1, PART_1 + "5.3; tolerance from SIN 227"));
        limits.put(Quantity.FSK_LEVEL, around(-13.5, 1.5, PART_1 + "5.3"));
        limits.put(Quantity.FSK_PURITY, atLeast(30, 30, PART_1 + "5.3"));
        limits.put(Quantity.SEIZURE_BITS, around(300, 0, PART_1 + "5.2"));
        limits.put(Quantity.MARK_BITS, around(180, 25, PART_1 + "5.2").or(55, 105));
        limits.put(Quantity.TRAILING_BITS, between(1, 10, PART_1 + "5.3").sending(6));
        limits.put(Quantity.ALERT_LOW_FREQUENCY, perCent(2130, 0.5, PART_1 + "6.3.1"));
        limits.put(Quantity.ALERT_HIGH_FREQUENCY, perCent(2750, 0.5, PART_1 + "6.3.1"));
        limits.put(Quantity.ALERT_DURATION, around(100, 10, PART_1 + "6.3.1"));
        limits.put(Quantity.ALERT_LEVEL, around(-15, 2, PART_1 + "6.3.1"));
        limits.put(Quantity.ALERT_TWIST, between(0, 2, PART_1 + "6.3.1"));
        limits.put(Quantity.PULSE_DURATION, between(200, 300, PART_1 + "6.3.2"));
        limits.put(Quantity.REVERSAL_TO_ALERT, atLeast(100, 150, PART_1 + "6.1.2 c"));
        limits.put(Quantity.ALERT_TO_DATA, between(45, 500, PART_1 + "6.1.2").sending(100));
        limits.put(Quantity.PULSE_TO_DATA, between(500, 800, PART_1 + "6.1.2 b"));
        limits.put(Quantity.DATA_TO_RING, between(200, 500, PART_1 + "6.1.2"));
        limits.put(Quantity.RING_TO_DATA, between(500, 2000, PART_1 + "6.1.1").sending(700));
        limits.put(Quantity.DATA_TO_SECOND_RING, atLeast(200, 300, PART_1 + "6.1.1"));
        limits.put(Quantity.DIGIT_DURATION, atLeast(50, 80, DTMF));
        limits.put(Quantity.DIGIT_GAP, atLeast(50, 80, DTMF));
        limits.put(Quantity.DIGIT_FREQUENCY_ERROR, between(0, 1.5, DTMF));
        limits.put(Quantity.DIGIT_TWIST, between(0, 8, DTMF));
        return limits;
    }
}
