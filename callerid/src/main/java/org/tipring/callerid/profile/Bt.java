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
import org.tipring.modem.FskMode;

/** BT's SIN 227. It gives what a terminal receives, so its ranges are wider than a sender's. */
final class Bt {
    private static final String SIN = "SIN 227 ";

    /** Its levels are in dBV, which is this much less than dBm across 600 ohms. */
    private static final double DBV = 2.2;

    private Bt() {}

    static Network network() {
        Coding coding = new Coding(
                Dialect.ETSI,
                Map.of(0x80, codes("01 02 03 04 07 08 11 13")),
                Map.of(0x02, 18, 0x03, 18, 0x07, 20),
                Map.of(),
                64,
                /* alwaysDated= */ false,
                /* nameWithReason= */ true,
                /* callTypeFirst= */ true,
                SIN + "annex A");
        return new Network(
                FskMode.V23,
                List.of(Alerting.LINE_REVERSAL, Alerting.OFF_HOOK),
                SIN + "3.2.1.1.1",
                Ringing.of(25, 400, 200, 400, 2000),
                onHook(),
                offHook(),
                coding);
    }

    private static Map<Quantity, Limit> onHook() {
        String fsk = SIN + "3.2.1.1.6";
        String alert = SIN + "3.2.1.1.3";
        String sequence = SIN + "3.2.1.1.1";
        Map<Quantity, Limit> limits = Etsi.onHook();
        limits.put(Quantity.MARK_FREQUENCY, perCent(1300, 1.5, fsk));
        limits.put(Quantity.SPACE_FREQUENCY, perCent(2100, 1.5, fsk));
        limits.put(Quantity.BIT_RATE, perCent(1200, 1, fsk));
        limits.put(Quantity.FSK_LEVEL, between(-40 + DBV, -8 + DBV, fsk).sending(-13.5));
        limits.put(Quantity.FSK_TWIST, between(0, 6, fsk));
        limits.put(Quantity.FSK_PURITY, atLeast(20, 20, fsk));
        limits.put(Quantity.SEIZURE_BITS, between(96, 315, SIN + "3.2.2.1").sending(300));
        limits.put(Quantity.MARK_BITS, atLeast(55, 80, SIN + "3.2.2.2"));
        limits.put(Quantity.PAUSE_BITS, between(0, 9, SIN + "3.2.2"));
        limits.put(Quantity.TRAILING_BITS, atLeast(2, 6, SIN + "3.2.2.6"));
        limits.put(Quantity.ALERT_LOW_FREQUENCY, perCent(2130, 1.1, alert));
        limits.put(Quantity.ALERT_HIGH_FREQUENCY, perCent(2750, 1.1, alert));
        limits.put(Quantity.ALERT_DURATION, between(88, 110, alert).sending(100));
        limits.put(Quantity.ALERT_LEVEL, between(-40 + DBV, -2 + DBV, alert).sending(-15));
        limits.put(Quantity.ALERT_TWIST, between(0, 7, alert));
        limits.put(Quantity.REVERSAL_TO_ALERT, between(100, 5000, sequence).sending(150));
        limits.put(Quantity.ALERT_TO_DATA, between(45, 5000, sequence).sending(100));
        limits.put(Quantity.DATA_TO_RING, atLeast(200, 300, sequence));
        return limits;
    }

    private static Map<Quantity, Limit> offHook() {
        String sequence = SIN + "3.2.1.2.1";
        String alert = SIN + "3.2.1.2.2";
        Map<Quantity, Limit> limits = new EnumMap<>(Quantity.class);
        limits.put(Quantity.SEIZURE_BITS, around(0, 0, sequence));
        limits.put(Quantity.MUTE_TO_ALERT, between(40, 50, sequence));
        limits.put(Quantity.ALERT_LOW_FREQUENCY, perCent(2130, 0.6, alert));
        limits.put(Quantity.ALERT_HIGH_FREQUENCY, perCent(2750, 0.6, alert));
        limits.put(Quantity.ALERT_DURATION, between(80, 85, alert));
        limits.put(Quantity.ALERT_TO_ACK, between(0, 100, sequence).sending(40));
        limits.put(Quantity.ACK_WAIT, around(160, 5, sequence));
        limits.put(Quantity.ACK_DURATION, between(65, 75, SIN + "3.2.1.2.3"));
        limits.put(Quantity.ACK_TO_DATA, between(5, 100, sequence).sending(70));
        limits.put(Quantity.DATA_TO_SPEECH, between(0, 100, sequence));
        return limits;
    }
}
