package org.tipring.analyser.callerid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Burst;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.analyser.line.Tones;
import org.tipring.callerid.check.Conformance;
import org.tipring.callerid.check.MessageRules;
import org.tipring.callerid.check.Verdict;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.reader.FrameReader;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;

/** Holds each caller ID against a profile, once the ring that follows it has been heard. It claims nothing. */
public final class CheckDissector implements Dissector {
    private static final long REACH = Sampling.samples(Conformance.REACH);
    private static final int MAX_TONES = 512;

    private record Pending(Place.Audio place, Function<List<LineEvent.ToneEnded>, List<Verdict>> check) {}

    private final Profile profile;
    private final Conformance conformance;
    private final Consumer<Event> events;
    private final SymbolWatch symbols = new SymbolWatch();
    private final Deque<LineEvent.ToneEnded> tones = new ArrayDeque<>();
    private @Nullable Pending pending;
    private @Nullable CheckFinding firstFrameless;
    private boolean anyCallerId;

    public CheckDissector(Profile profile, OptionalDouble gainDb, Consumer<Event> events) {
        this.profile = profile;
        this.events = events;
        conformance = new Conformance(profile, gainDb);
    }

    @Override
    public List<Claim> hear(Burst burst) {
        Pending check = new Pending(burst.place(), nearby -> conformance.check(burst.fsk(), nearby));
        if (!FrameReader.read(burst.fsk(), profile.coding().dialect()).isEmpty()) {
            await(check);
        } else if (firstFrameless == null
                && burst.band().equals(FskBand.MAIN)
                && !burst.fsk().characters().isEmpty()) {
            firstFrameless = run(check);
        }
        return List.of();
    }

    @Override
    public void hear(Tones heard) {
        tones.addAll(heard.tones());
        while (tones.size() > MAX_TONES) {
            tones.remove();
        }
        for (SymbolWatch.Found found : symbols.hear(heard)) {
            await(new Pending(found.place(), nearby -> conformance.check(found.symbols(), nearby)));
        }
        if (pending != null
                && (heard.kind() == ToneKind.RING
                        || heard.start() > pending.place().end() + REACH)) {
            conclude();
        }
    }

    @Override
    public void finish() {
        conclude();
        if (!anyCallerId) {
            Finding why = firstFrameless != null
                    ? firstFrameless
                    : new CheckFinding(profile, conformance.checkWithoutData(List.copyOf(tones)));
            events.accept(new Event(new Place.Whole(), why));
        }
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        List<Event> found = CallerIdDissector.find(dump, profile.coding().dialect());
        for (Event event : found) {
            List<Verdict> verdicts = new ArrayList<>();
            verdicts.add(new Verdict(
                    Verdict.Outcome.UNKNOWN,
                    "Timing, levels and frequencies",
                    "not in a dump",
                    "see a recording",
                    profile.alertingClause()));
            if (event.finding() instanceof Damaged damaged) {
                verdicts.add(new Verdict(
                        Verdict.Outcome.BREACH,
                        "Length and checksum",
                        damaged.reason(),
                        "correct",
                        "ETS 300 659-1 5.2"));
            } else if (event.finding() instanceof CallerIdFinding call
                    && call.bytes().isPresent()) {
                verdicts.addAll(MessageRules.check(call.callerId(), profile));
            }
            events.accept(event);
            events.accept(new Event(event.place(), new CheckFinding(profile, verdicts)));
        }
        return !found.isEmpty();
    }

    private void await(Pending check) {
        conclude();
        pending = check;
        anyCallerId = true;
    }

    private void conclude() {
        if (pending != null) {
            events.accept(new Event(pending.place(), run(pending)));
            pending = null;
        }
    }

    private CheckFinding run(Pending check) {
        List<LineEvent.ToneEnded> nearby = tones.stream()
                .filter(tone -> tone.end() > check.place().start() - REACH
                        && tone.start() < check.place().end() + REACH)
                .toList();
        return new CheckFinding(profile, check.check().apply(nearby));
    }
}
