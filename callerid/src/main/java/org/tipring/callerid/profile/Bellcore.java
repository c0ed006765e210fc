package org.tipring.callerid.profile;

import static org.tipring.callerid.profile.Coding.codes;
import static org.tipring.callerid.profile.Limit.around;
import static org.tipring.callerid.profile.Limit.atLeast;
import static org.tipring.callerid.profile.Limit.between;
import static org.tipring.callerid.profile.Limit.perCent;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.modem.FskMode;

/** North America. GR-30 itself was not available: the figures are from data sheets and other implementations. */
final class Bellcore {
    private static final String SOURCE = "Bellcore practice";

    private Bellcore() {}

    static Network network() {
        Coding coding = new Coding(
                Dialect.BELLCORE,
                Map.of(
                        0x04, Set.of(),
                        0x06, Set.of(),
                        0x80, codes("01 02 03 04 05 06 07 08 09"),
                        0x81, codes("01 02 03 04 07 08"),
                        0x82, codes("0B")),
                Map.of(0x07, 15),
                Map.of(),
                Message.MAX_BODY,
                /* alwaysDated= */ false,
                /* nameWithReason= */ false,
                /* callTypeFirst= */ false,
                SOURCE);
        return new Network(
                FskMode.BELL_202,
                List.of(Alerting.DURING_RINGING, Alerting.OFF_HOOK),
                SOURCE,
                Ringing.of(20, 2000, 4000),
                onHook(),
                offHook(),
                coding);
    }

    private static Map<Quantity, Limit> onHook() {
        Map<Quantity, Limit> limits = Etsi.onHook();
        limits.put(Quantity.MARK_FREQUENCY, perCent(1200, 1, SOURCE));
        limits.put(Quantity.SPACE_FREQUENCY, perCent(2200, 1, SOURCE));
        limits.put(Quantity.BIT_RATE, perCent(1200, 1, SOURCE));
        limits.put(Quantity.FSK_LEVEL, around(-13.5, 1.5, SOURCE));
        limits.put(Quantity.FSK_PURITY, atLeast(25, 25, SOURCE));
        limits.put(Quantity.SEIZURE_BITS, around(300, 0, SOURCE));
        limits.put(Quantity.MARK_BITS, around(180, 10, SOURCE));
        limits.put(Quantity.TRAILING_BITS, atLeast(0, 6, SOURCE));
        limits.put(Quantity.RING_TO_DATA, atLeast(500, 700, SOURCE));
        limits.put(Quantity.DATA_TO_SECOND_RING, atLeast(200, 300, SOURCE));
        return limits;
    }

    private static Map<Quantity, Limit> offHook() {
        Map<Quantity, Limit> limits = FranceTelecom.offHook();
        limits.put(Quantity.SEIZURE_BITS, around(0, 0, SOURCE));
        limits.put(Quantity.MARK_BITS, around(80, 10, SOURCE));
        limits.put(Quantity.BEEP_TO_MUTE, around(0, 0, SOURCE));
        limits.put(Quantity.ALERT_LOW_FREQUENCY, perCent(2130, 0.5, SOURCE));
        limits.put(Quantity.ALERT_HIGH_FREQUENCY, perCent(2750, 0.5, SOURCE));
        limits.put(Quantity.ALERT_DURATION, between(75, 85, SOURCE));
        limits.put(Quantity.ALERT_LEVEL, around(-15, 2, SOURCE));
        limits.put(Quantity.ALERT_TO_ACK, between(0, 100, SOURCE).sending(40));
        limits.put(Quantity.ACK_DURATION, between(55, 65, SOURCE));
        limits.put(Quantity.ACK_TO_DATA, between(0, 500, SOURCE).sending(80));
        limits.put(Quantity.DATA_TO_SPEECH, between(0, 50, SOURCE));
        return limits;
    }
}
