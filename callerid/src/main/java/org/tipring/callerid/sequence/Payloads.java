package org.tipring.callerid.sequence;

import java.time.Duration;
import java.util.List;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.dtmf.DtmfCallerId;
import org.tipring.callerid.japan.JapanMessage;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.profile.Quantity;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneCode;

/** Turns each form of caller ID into the signals that carry it. */
public final class Payloads {
    /** As spandsp sends it: no seizure, and four stop bits. */
    public static final BurstFormat JAPAN = new BurstFormat(FskMode.V23, -13.5, 0, 75, 4, 6);

    /** The level of each of a symbol's two tones. */
    public static final double TONE_LEVEL_DBM0 = -10;

    public static final Duration AON_SYMBOL = Duration.ofMillis(40);

    private Payloads() {}

    /** Returns the signals for a caller ID. A modem's text report has none, and is refused. */
    public static List<Signal> of(CallerId callerId, Profile profile, Alerting alerting) {
        if (callerId instanceof Message message) {
            return List.of(profile.burstFormat(alerting).signal(message.encode()));
        }
        if (callerId instanceof JapanMessage message) {
            return List.of(JAPAN.signal(message.encode()));
        }
        if (callerId instanceof DtmfCallerId dtmf) {
            Duration digit = profile.time(Quantity.DIGIT_DURATION, alerting);
            Duration gap = profile.time(Quantity.DIGIT_GAP, alerting);
            return Signal.symbols(ToneCode.DTMF, dtmf.symbols(), TONE_LEVEL_DBM0, digit, gap);
        }
        if (callerId instanceof AonPacket packet) {
            return Signal.symbols(ToneCode.MF, packet.symbols(), TONE_LEVEL_DBM0, AON_SYMBOL, Duration.ZERO);
        }
        throw new IllegalArgumentException(callerId.title() + " is not a signal on a line");
    }
}
