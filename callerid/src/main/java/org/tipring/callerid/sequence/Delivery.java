package org.tipring.callerid.sequence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.profile.Quantity;
import org.tipring.modem.Signal;

/**
 * What an exchange is to send for one call or notification.
 *
 * @param rings the cycles of ringing after the data; 0 for a notification (ETS 300 659-1 clause 6.2)
 */
public record Delivery(Profile profile, Alerting alerting, List<Signal> data, int rings) {
    private static final int MAX_RINGS = 100;
    private static final double BEEP_HZ = 440;
    private static final double BEEP_LEVEL_DBM0 = -13;

    public Delivery {
        data = List.copyOf(data);
        if (rings < 0 || rings > MAX_RINGS) {
            throw new IllegalArgumentException("a call rings 0 to " + MAX_RINGS + " times, not " + rings);
        }
    }

    /** Returns a delivery with the profile's nominal figures and one ring after the data. */
    public static Delivery of(Profile profile, Alerting alerting, CallerId callerId) {
        return new Delivery(profile, alerting, Payloads.of(callerId, profile, alerting), 1);
    }

    /** Returns what precedes the data. Off-hook it ends with the alert, since the rest depends on the terminal. */
    List<Signal> warning() {
        Signal alert = profile.alert(alerting);
        return switch (alerting) {
            case DURING_RINGING -> joined(profile.ringing().ring(), List.of(pause(Quantity.RING_TO_DATA)));
            case ALERT_TONE -> List.of(alert, pause(Quantity.ALERT_TO_DATA));
            case RING_PULSE ->
                List.of(
                        new Signal.Ring(profile.ringing().frequencyHz(), time(Quantity.PULSE_DURATION)),
                        pause(Quantity.PULSE_TO_DATA));
            case LINE_REVERSAL -> List.of(pause(Quantity.REVERSAL_TO_ALERT), alert, pause(Quantity.ALERT_TO_DATA));
            case OFF_HOOK -> joined(beep(), List.of(pause(Quantity.MUTE_TO_ALERT), alert));
        };
    }

    /** Returns what follows the data. */
    public List<Signal> ringing() {
        if (alerting == Alerting.OFF_HOOK) {
            return List.of(pause(Quantity.DATA_TO_SPEECH));
        }
        List<Signal> signals = new ArrayList<>(List.of(pause(Quantity.DATA_TO_RING)));
        if (alerting == Alerting.DURING_RINGING) {
            // The data sits within the cadence's own pause, which grows only if it must.
            Duration rest =
                    profile.ringing().pause().minus(time(Quantity.RING_TO_DATA)).minus(Signal.total(data));
            signals.set(0, new Signal.Silence(Collections.max(List.of(rest, time(Quantity.DATA_TO_SECOND_RING)))));
        }
        for (int ring = 0; ring < rings; ring++) {
            if (ring > 0) {
                signals.add(new Signal.Silence(profile.ringing().pause()));
            }
            signals.addAll(profile.ringing().ring());
        }
        return List.copyOf(signals);
    }

    /** Returns all that precedes the data. Off-hook it ends with silences: before, during and after an acknowledgement. */
    public List<Signal> lead() {
        return alerting == Alerting.OFF_HOOK
                ? joined(
                        warning(),
                        List.of(
                                pause(Quantity.ALERT_TO_ACK),
                                pause(Quantity.ACK_DURATION),
                                pause(Quantity.ACK_TO_DATA)))
                : warning();
    }

    /** Returns all that the exchange sends. */
    public List<Signal> signals() {
        return joined(joined(lead(), data), ringing());
    }

    /** Returns the tone that tells a person of a waiting call, and the speech time after it. */
    List<Signal> beep() {
        Duration length = time(Quantity.BEEP_DURATION);
        return length.isZero()
                ? List.of()
                : List.of(Signal.tone(BEEP_HZ, BEEP_LEVEL_DBM0, length), pause(Quantity.BEEP_TO_MUTE));
    }

    Duration time(Quantity quantity) {
        return profile.time(quantity, alerting);
    }

    private Signal pause(Quantity quantity) {
        return new Signal.Silence(time(quantity));
    }

    private static List<Signal> joined(List<Signal> first, List<Signal> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
