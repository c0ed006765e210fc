package org.tipring.callerid.check;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tipring.callerid.dtmf.DtmfCallerId;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.profile.Quantity;
import org.tipring.callerid.reader.FrameReader;
import org.tipring.callerid.reader.HeardFrame;
import org.tipring.callerid.reader.HeardSymbols;
import org.tipring.callerid.sequence.OffHookExchange;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Partial;
import org.tipring.modem.ToneCode;
import org.tipring.modem.ToneKind;

/** Checks deliveries against one profile. */
public final class Conformance {
    /** Tones further than this from the data belong to something else. BT's silences may last 5 s. */
    public static final Duration REACH = Duration.ofMillis(5500);

    private final Profile profile;
    private final OptionalDouble gainDb;

    /**
     * Makes a check.
     *
     * @param gainDb how much louder the recording is than the line; without it, levels are shown but not judged
     */
    public Conformance(Profile profile, OptionalDouble gainDb) {
        this.profile = profile;
        this.gainDb = gainDb;
    }

    /** Checks a burst of FSK, given the tones within {@link #REACH} of it in both directions of the line. */
    public List<Verdict> check(FskBurst burst, List<LineEvent.ToneEnded> tones) {
        FskBurst.Preamble preamble = burst.preamble();
        Scorecard card = sequence(new Surroundings(burst.start(), burst.end(), tones), preamble.seizureBits() > 0);
        FskMeasurement heard = burst.measurement();
        card.measure(Quantity.MARK_FREQUENCY, heard.markHz());
        card.measure(Quantity.SPACE_FREQUENCY, heard.spaceHz());
        card.measure(Quantity.BIT_RATE, heard.baud());
        card.level(Quantity.FSK_LEVEL, heard.levelDbm0());
        card.measure(Quantity.FSK_TWIST, Math.abs(heard.twistDb()));
        card.measure(Quantity.FSK_PURITY, heard.snrDb());
        card.measure(Quantity.SEIZURE_BITS, preamble.seizureBits());
        card.measure(Quantity.MARK_BITS, preamble.markBits());
        List<HeardFrame> frames = FrameReader.read(burst, profile.coding().dialect());
        if (frames.isEmpty()) {
            card.add(Verdict.of(false, "Frame", "none in the carrier", "a caller ID message", "ETS 300 659-1 5.2"));
        }
        frames.forEach(frame -> checkFrame(card, burst, frame));
        return card.verdicts();
    }

    /** Checks a caller ID that was sent as DTMF. */
    public List<Verdict> check(HeardSymbols symbols, List<LineEvent.ToneEnded> tones) {
        Scorecard card = new Scorecard(profile, Alerting.DURING_RINGING, gainDb);
        card.add(Verdict.of(
                profile == Profile.ETSI && symbols.callerId() instanceof DtmfCallerId,
                "Signalling",
                symbols.callerId().title(),
                profile == Profile.ETSI ? "FSK or DTMF" : "FSK",
                profile.alertingClause()));
        List<LineEvent.ToneEnded> digits = symbols.tones();
        if (symbols.callerId() instanceof DtmfCallerId) {
            long shortest = digits.stream()
                    .mapToLong(digit -> digit.end() - digit.start())
                    .min()
                    .orElseThrow();
            card.time(Quantity.DIGIT_DURATION, 0, shortest);
            IntStream.range(1, digits.size())
                    .mapToLong(index ->
                            digits.get(index).start() - digits.get(index - 1).end())
                    .min()
                    .ifPresent(gap -> card.time(Quantity.DIGIT_GAP, 0, gap));
            card.measure(
                    Quantity.DIGIT_FREQUENCY_ERROR,
                    digits.stream().mapToDouble(Conformance::errorPerCent).max().orElseThrow());
            card.measure(
                    Quantity.DIGIT_TWIST,
                    digits.stream().mapToDouble(Conformance::twistDb).max().orElseThrow());
            new Surroundings(symbols.start(), symbols.end(), tones)
                    .ringAfter()
                    .ifPresent(ring -> card.time(Quantity.DATA_TO_SECOND_RING, symbols.end(), ring.start()));
        }
        return card.verdicts();
    }

    /** Explains a line on which there were tones but no data. */
    public List<Verdict> checkWithoutData(List<LineEvent.ToneEnded> tones) {
        Surroundings around = new Surroundings(Long.MAX_VALUE, Long.MAX_VALUE, tones);
        Alerting alerting = around.alerting(profile, false).orElse(Alerting.DURING_RINGING);
        Scorecard card = new Scorecard(profile, alerting, gainDb);
        around.lastBefore(ToneKind.ALERT).ifPresent(alert -> checkAlert(card, alert));
        if (alerting == Alerting.OFF_HOOK && around.acknowledgement().isEmpty()) {
            card.unknown(Quantity.ALERT_TO_ACK, "none heard; without one, an exchange sends no data off-hook");
        }
        String heard = around.lastBefore(ToneKind.RING).isPresent() ? "ringing, but no data" : "no data";
        card.add(Verdict.of(false, "Caller ID", heard, "a message", profile.alertingClause()));
        return card.verdicts();
    }

    private Scorecard sequence(Surroundings around, boolean seized) {
        Optional<Alerting> heard = around.alerting(profile, seized);
        Alerting alerting = heard.orElse(seized ? profile.alertings().get(0) : Alerting.OFF_HOOK);
        Scorecard card = new Scorecard(profile, alerting, gainDb);
        String allowed = profile.alertings().stream().map(Alerting::label).collect(Collectors.joining("; "));
        if (heard.isEmpty()) {
            // An adapter's audio holds no ringing current, so its absence proves nothing. An alert would be heard.
            boolean needsAlert = alerting == Alerting.OFF_HOOK || alerting == Alerting.LINE_REVERSAL;
            card.add(new Verdict(
                    needsAlert ? Verdict.Outcome.BREACH : Verdict.Outcome.UNKNOWN,
                    "Sequence",
                    "no ring or alert before the data",
                    allowed,
                    profile.alertingClause()));
            return card;
        }
        card.add(Verdict.of(
                profile.alertings().contains(alerting),
                "Sequence",
                alerting.label(),
                allowed,
                profile.alertingClause()));
        if (alerting == Alerting.DURING_RINGING || alerting == Alerting.RING_PULSE) {
            checkRing(card, around, alerting);
        } else {
            checkAlerting(card, around, alerting);
        }
        if (alerting != Alerting.OFF_HOOK) {
            Quantity toRing =
                    alerting == Alerting.DURING_RINGING ? Quantity.DATA_TO_SECOND_RING : Quantity.DATA_TO_RING;
            around.ringAfter()
                    .ifPresentOrElse(
                            ring -> card.time(toRing, around.end(), ring.start()),
                            () -> card.unknown(toRing, "no ringing heard after the data"));
        }
        return card;
    }

    private static void checkRing(Scorecard card, Surroundings around, Alerting alerting) {
        LineEvent.ToneEnded ring = around.lastBefore(ToneKind.RING).orElseThrow();
        if (alerting == Alerting.RING_PULSE) {
            card.time(Quantity.PULSE_DURATION, ring.start(), ring.end());
        }
        card.time(
                alerting == Alerting.RING_PULSE ? Quantity.PULSE_TO_DATA : Quantity.RING_TO_DATA,
                ring.end(),
                around.start());
    }

    private void checkAlerting(Scorecard card, Surroundings around, Alerting alerting) {
        LineEvent.ToneEnded alert = around.lastBefore(ToneKind.ALERT).orElseThrow();
        if (alerting != Alerting.OFF_HOOK && profile.alertings().contains(Alerting.LINE_REVERSAL)) {
            card.unknown(Quantity.REVERSAL_TO_ALERT, "audio cannot show a line reversal");
        }
        checkAlert(card, alert);
        if (alerting != Alerting.OFF_HOOK) {
            card.time(Quantity.ALERT_TO_DATA, alert.end(), around.start());
            return;
        }
        LineEvent.ToneEnded ack = around.acknowledgement().orElse(null);
        if (ack == null) {
            card.unknown(Quantity.ALERT_TO_ACK, "none heard; the terminal's direction may not be recorded");
            return;
        }
        card.add(Verdict.of(
                OffHookExchange.isAcknowledgement(ack.kind(), ack.symbol(), profile),
                "Acknowledgement",
                "DTMF " + ack.symbol(),
                profile == Profile.BELLCORE ? "DTMF D or A" : "DTMF D",
                profile.limit(Quantity.ACK_DURATION, alerting).orElseThrow().clause()));
        card.time(Quantity.ALERT_TO_ACK, alert.end(), ack.start());
        card.time(Quantity.ACK_DURATION, ack.start(), ack.end());
        card.time(Quantity.ACK_TO_DATA, ack.end(), around.start());
    }

    private static void checkAlert(Scorecard card, LineEvent.ToneEnded alert) {
        Partial low = alert.partials().get(0);
        Partial high = alert.partials().get(1);
        card.measure(Quantity.ALERT_LOW_FREQUENCY, low.frequencyHz());
        card.measure(Quantity.ALERT_HIGH_FREQUENCY, high.frequencyHz());
        card.time(Quantity.ALERT_DURATION, alert.start(), alert.end());
        card.level(Quantity.ALERT_LEVEL, (low.levelDbm0() + high.levelDbm0()) / 2);
        card.measure(Quantity.ALERT_TWIST, twistDb(alert));
    }

    private void checkFrame(Scorecard card, FskBurst burst, HeardFrame frame) {
        card.measure(
                Quantity.PAUSE_BITS,
                IntStream.range(frame.from() + 1, frame.to())
                        .map(burst::idleBitsBefore)
                        .max()
                        .orElse(0));
        card.measure(Quantity.TRAILING_BITS, burst.idleBitsBefore(frame.to()));
        String found = "correct";
        if (frame instanceof HeardFrame.Damaged damaged) {
            found = damaged.reason();
        } else if (frame instanceof HeardFrame.Good good && good.isRepaired()) {
            found = "correct only after repair, which a telephone does not attempt";
        }
        card.add(Verdict.of(found.equals("correct"), "Length and checksum", found, "correct", "ETS 300 659-1 5.2"));
        if (frame instanceof HeardFrame.Good good) {
            MessageRules.check(good.callerId(), profile).forEach(card::add);
        }
    }

    private static double twistDb(LineEvent.ToneEnded pair) {
        return Math.abs(
                pair.partials().get(0).levelDbm0() - pair.partials().get(1).levelDbm0());
    }

    private static double errorPerCent(LineEvent.ToneEnded digit) {
        ToneCode.Pair nominal = ToneCode.DTMF.pair(digit.symbol());
        double low = digit.partials().get(0).frequencyHz() / nominal.lowHz();
        double high = digit.partials().get(1).frequencyHz() / nominal.highHz();
        return 100 * Math.max(Math.abs(low - 1), Math.abs(high - 1));
    }
}
