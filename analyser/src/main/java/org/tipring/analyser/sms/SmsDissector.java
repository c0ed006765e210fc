package org.tipring.analyser.sms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Burst;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.analyser.line.Tones;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.FrameFinder;
import org.tipring.sms.protocol1.Protocol1;
import org.tipring.sms.protocol2.Protocol2;

/** Finds the frames of fixed-line SMS, in either direction and on any channel. */
public final class SmsDissector implements Dissector {
    private static final long LONGEST_ECHO = Sampling.samples(Duration.ofMillis(400));
    private static final double ECHO_LOSS_DB = 6;
    private static final int MAX_DIGITS = 2048;

    /** For so long after a good frame, any short burst is taken for a damaged one. */
    private static final long CALL_SPAN = Sampling.samples(Duration.ofSeconds(8));

    private final Consumer<Event> events;
    private final Dialogue dialogue;
    private final List<LineEvent.ToneEnded> digits = new ArrayList<>();
    private int digitsChannel;
    private @Nullable Burst lastBurst;
    private @Nullable Frame lastFrame;

    public SmsDissector(Consumer<Event> events) {
        this.events = events;
        dialogue = new Dialogue(events);
    }

    @Override
    public List<Claim> hear(Burst burst) {
        FskBurst fsk = burst.fsk();
        if (!burst.band().equals(FskBand.MAIN)
                || !burst.opens()
                || fsk.characters().isEmpty()) {
            return List.of();
        }
        passDigitsBefore(burst.start());
        List<Claim> whole = List.of(new Claim(0, fsk.characters().size()));
        boolean seized =
                fsk.bytes().stream().limit(30).filter(word -> word == 0x55).count() * 10
                        >= FrameFinder.LONG_SEIZURE_BITS;
        List<Claim> claims = new ArrayList<>();
        for (FrameFinder.Found found :
                FrameFinder.find(fsk, type -> SmsProtocol.of(type, seized).isPresent())) {
            SmsProtocol protocol = SmsProtocol.of(found.frame().type(), seized && found.from() > 10)
                    .orElse(null);
            if (protocol != null) {
                claims.add(new Claim(claims.isEmpty() ? 0 : found.from(), found.to()));
                accept(protocol, found, burst);
            }
        }
        if (claims.isEmpty()
                && FrameFinder.isBarePreamble(fsk)
                && FrameFinder.data(fsk).stream().filter(word -> word != 0x55).count() <= 1) {
            dialogue.openProtocol2(burst.place());
            return whole;
        }
        if (claims.isEmpty() && burst.closes() && isDamaged(burst)) {
            events.accept(new Event(burst.place(), damaged(FrameFinder.data(fsk))));
            return whole;
        }
        return claims;
    }

    @Override
    public void hear(Tones tones) {
        if (tones.kind() == ToneKind.DTMF) {
            // A long upload comes as several runs, so only a pause shows that the last reply is over.
            if (!digits.isEmpty()
                    && tones.start() - digits.get(digits.size() - 1).end() > LONGEST_ECHO) {
                passDigitsBefore(tones.start());
            }
            tones.tones().stream().limit(MAX_DIGITS - digits.size()).forEach(digits::add);
            digitsChannel = tones.channel();
        }
    }

    @Override
    public void finish() {
        passDigitsBefore(Long.MAX_VALUE);
        dialogue.finish();
    }

    /** Reads frames that follow one another, each perhaps after a seizure. */
    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        Bytes bytes = dump.bytes();
        IntFunction<Place> places = dump.places();
        boolean second = false;
        boolean any = false;
        for (int at = 0; at < bytes.length(); ) {
            if (bytes.get(at) == 0x55) {
                at++;
                continue;
            }
            Bytes octets = bytes.slice(
                    at,
                    Math.min(bytes.length(), at + Frame.OVERHEAD + (at + 1 < bytes.length() ? bytes.get(at + 1) : 0)));
            Frame frame = frame(octets).orElse(null);
            second |= frame != null
                    && (!Protocol1.isKnown(frame.type())
                            || frame.payload().length() > Protocol1.MAX_PAYLOAD
                            || frame.type() == Protocol2.INFO_MT);
            SmsProtocol protocol =
                    frame == null ? null : SmsProtocol.of(frame.type(), second).orElse(null);
            if (frame != null && protocol != null) {
                dialogue.accept(protocol, frame, false, places.apply(at));
            } else if (any || (dump.told() && (dump.isHex() || dump.text().isEmpty()))) {
                events.accept(new Event(places.apply(at), damaged(octets)));
            } else {
                return false;
            }
            any = true;
            at += octets.length();
        }
        if (any) {
            dump.warnOfProblems(line -> false, warnings);
            dialogue.finish();
        }
        return any;
    }

    /** On a channel of its own, one run of a telephone's digits can answer several of the centre's frames. */
    private void passDigitsBefore(long time) {
        List<LineEvent.ToneEnded> before =
                digits.stream().filter(digit -> digit.start() < time).toList();
        if (!before.isEmpty()) {
            Tones reply = new Tones(digitsChannel, before, false);
            digits.subList(0, before.size()).clear();
            dialogue.acceptDigits(reply.symbols(), reply.place());
        }
    }

    private void accept(SmsProtocol protocol, FrameFinder.Found found, Burst burst) {
        boolean echo = lastBurst != null
                && found.frame().equals(lastFrame)
                && burst.start() - lastBurst.start() < LONGEST_ECHO
                && (burst.start() < lastBurst.fsk().end()
                        || burst.fsk().measurement().levelDbm0()
                                < lastBurst.fsk().measurement().levelDbm0() - ECHO_LOSS_DB);
        lastBurst = burst;
        lastFrame = found.frame();
        // An echo, or the same sound on another channel, shows as a carrier and no more.
        if (!echo) {
            dialogue.accept(protocol, found.frame(), found.repaired(), burst.place(found.from(), found.to()));
        }
    }

    private boolean isDamaged(Burst burst) {
        Bytes data = FrameFinder.data(burst.fsk());
        boolean shaped = data.length() >= Frame.OVERHEAD
                && SmsProtocol.of(data.get(0), false).isPresent()
                && Math.abs(data.get(1) + Frame.OVERHEAD - data.length()) <= 4;
        boolean inCall = lastBurst != null
                && burst.start() - lastBurst.fsk().end() < CALL_SPAN
                && data.length() <= Frame.MAX_PAYLOAD + 30;
        return shaped || (inCall && !data.isEmpty());
    }

    private static Optional<Frame> frame(Bytes octets) {
        try {
            return Optional.of(Frame.decode(octets));
        } catch (MalformedException malformed) {
            return Optional.empty();
        }
    }

    private static Damaged damaged(Bytes octets) {
        try {
            int type = Frame.decode(octets).type();
            return new Damaged(
                    "SMS",
                    octets,
                    SmsProtocol.of(type, false).isEmpty()
                            ? "unknown frame type " + Bytes.of(type)
                            : "it was not heard clearly enough to trust");
        } catch (MalformedException malformed) {
            return new Damaged("SMS", octets, malformed.getMessage());
        }
    }
}
