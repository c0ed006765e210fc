package org.tipring.sms.line;

import java.time.Duration;

/**
 * What differs between networks and adapters.
 *
 * @param levelDbm0 of the carrier; some telephones behind VoIP adapters need 3 to 6 dB more than usual
 * @param openingDelay from the answer to the first signal: T10 in ES 201 912, and TD1 in YD/T 1248.2
 * @param roundTrip added to each short wait for a reply, since the timers were chosen for lines with no delay
 */
public record LineSettings(double levelDbm0, Duration openingDelay, Duration roundTrip) {
    /** BT's centre waits 300 ms. */
    public static final LineSettings DEFAULT = new LineSettings(-13.5, Duration.ofMillis(300), Duration.ofMillis(400));
}
