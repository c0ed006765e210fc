package org.tipring.callerid.check;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;

/** The tones around a stretch of data, which show how it was announced. */
record Surroundings(long start, long end, List<LineEvent.ToneEnded> tones) {
    /** A longer ring is the first of the cadence and not a pulse. The shortest cadence has 400 ms. */
    private static final long LONGEST_PULSE = Sampling.samples(Duration.ofMillis(350));

    Optional<LineEvent.ToneEnded> lastBefore(ToneKind kind) {
        return tones.stream()
                .filter(tone -> tone.kind() == kind && tone.start() < start)
                .max(Comparator.comparingLong(LineEvent.ToneEnded::start));
    }

    Optional<LineEvent.ToneEnded> ringAfter() {
        return tones.stream()
                .filter(tone -> tone.kind() == ToneKind.RING && tone.start() >= start)
                .min(Comparator.comparingLong(LineEvent.ToneEnded::start));
    }

    /** Returns the digit between the alert and the data. */
    Optional<LineEvent.ToneEnded> acknowledgement() {
        return lastBefore(ToneKind.ALERT)
                .flatMap(alert -> lastBefore(ToneKind.DTMF).filter(digit -> digit.start() > alert.start()));
    }

    /** Returns the sequence that was used, or nothing if no warning was heard. */
    Optional<Alerting> alerting(Profile profile, boolean seized) {
        Optional<LineEvent.ToneEnded> ring = lastBefore(ToneKind.RING);
        Optional<LineEvent.ToneEnded> alert = lastBefore(ToneKind.ALERT);
        if (alert.isPresent()
                && (ring.isEmpty() || ring.get().start() < alert.get().start())) {
            if (acknowledgement().isPresent() || (!seized && ringAfter().isEmpty())) {
                return Optional.of(Alerting.OFF_HOOK);
            }
            // The two sound alike.
            boolean plain = profile.alertings().contains(Alerting.ALERT_TONE)
                    || !profile.alertings().contains(Alerting.LINE_REVERSAL);
            return Optional.of(plain ? Alerting.ALERT_TONE : Alerting.LINE_REVERSAL);
        }
        return ring.map(last -> last.end() - last.start() <= LONGEST_PULSE
                        || (profile.alertings().get(0) == Alerting.RING_PULSE
                                && last.end() - last.start() < 2 * LONGEST_PULSE)
                ? Alerting.RING_PULSE
                : Alerting.DURING_RINGING);
    }
}
