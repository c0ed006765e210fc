package org.tipring.callerid.profile;

import static org.tipring.callerid.profile.Coding.codes;
import static org.tipring.callerid.profile.Limit.around;
import static org.tipring.callerid.profile.Limit.between;
import static org.tipring.callerid.profile.Limit.perCent;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.modem.FskMode;

/** France Telecom's STI 4. */
final class FranceTelecom {
    private static final String STI = "STI 4 ";

    private FranceTelecom() {}

    static Network network() {
        Map<Quantity, Limit> limits = Etsi.onHook();
        limits.put(Quantity.MARK_FREQUENCY, around(1300, 10, STI + "1"));
        limits.put(Quantity.SPACE_FREQUENCY, around(2100, 10, STI + "1"));
        limits.put(Quantity.FSK_LEVEL, around(-6, 1.5, STI + "1"));
        limits.put(Quantity.SEIZURE_BITS, around(300, 0, STI + "3.2.2"));
        limits.put(Quantity.MARK_BITS, around(180, 10, STI + "3.2.2"));
        limits.put(Quantity.PAUSE_BITS, between(0, 10, STI + "3.1.2"));
        limits.put(Quantity.TRAILING_BITS, between(1, 10, STI + "3.1.2").sending(6));
        limits.put(Quantity.PULSE_DURATION, between(200, 300, STI + "3.4.1 phase A"));
        limits.put(Quantity.PULSE_TO_DATA, between(500, 800, STI + "3.4.1 phase B"));
        limits.put(Quantity.DATA_TO_RING, between(200, 500, STI + "3.4.1 phase D"));
        Coding coding = new Coding(
                Dialect.ETSI,
                Map.of(0x80, codes("01 02 03 04 07 08 11 12 15 16"), 0x82, codes("01 02 07 0B 0D 0E 13")),
                Map.of(0x12, 18),
                Map.of(0x02, 18),
                Message.MAX_BODY,
                /* alwaysDated= */ true,
                /* nameWithReason= */ false,
                /* callTypeFirst= */ false,
                STI + "4.2");
        return new Network(
                FskMode.V23,
                List.of(Alerting.RING_PULSE, Alerting.OFF_HOOK),
                STI + "3.4",
                Ringing.of(50, 1500, 3500),
                limits,
                offHook(),
                coding);
    }

    static Map<Quantity, Limit> offHook() {
        String handshake = STI + "3.6.1";
        Map<Quantity, Limit> limits = new EnumMap<>(Quantity.class);
        limits.put(Quantity.SEIZURE_BITS, around(0, 0, STI + "3.2.3"));
        limits.put(Quantity.MARK_BITS, around(80, 10, STI + "3.2.3"));
        limits.put(Quantity.BEEP_DURATION, around(300, 50, handshake));
        limits.put(Quantity.BEEP_TO_MUTE, between(270, 800, handshake).sending(300));
        limits.put(Quantity.MUTE_TO_ALERT, between(50, 85, handshake).sending(60));
        limits.put(Quantity.ALERT_LOW_FREQUENCY, perCent(2130, 0.5, handshake));
        limits.put(Quantity.ALERT_HIGH_FREQUENCY, perCent(2750, 0.5, handshake));
        limits.put(Quantity.ALERT_DURATION, between(75, 85, handshake));
        limits.put(Quantity.ALERT_LEVEL, around(-9, 1.5, handshake));
        limits.put(Quantity.ACK_WAIT, between(155, 165, handshake));
        // The exchange needs up to 55 ms of the tone (Tc) before its wait runs out.
        limits.put(Quantity.ALERT_TO_ACK, between(0, 100, handshake).sending(40));
        limits.put(Quantity.ACK_DURATION, Limit.atLeast(55, 65, handshake));
        limits.put(Quantity.ACK_TO_DATA, between(55, 200, handshake).sending(80));
        limits.put(Quantity.DATA_TO_SPEECH, between(40, 120, handshake));
        return limits;
    }
}
