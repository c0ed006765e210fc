package org.tipring.analyser.callerid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Burst;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.analyser.line.Tones;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.hayes.ModemReport;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.reader.FrameReader;
import org.tipring.callerid.reader.HeardFrame;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.FskBurst;
import org.tipring.modem.v22.Band;

/** Finds every form of caller ID. */
public final class CallerIdDissector implements Dissector {
    private final Optional<Dialect> dialect;
    private final Consumer<Event> events;
    private final SymbolWatch symbols = new SymbolWatch();

    /** With no profile, the modem's tones choose between the ETSI and Bellcore meanings of a parameter. */
    public CallerIdDissector(Optional<Profile> profile, Consumer<Event> events) {
        this.dialect = profile.map(known -> known.coding().dialect());
        this.events = events;
    }

    @Override
    public List<Claim> hear(Burst burst) {
        if (Band.of(burst.band()).isPresent()) {
            return List.of();
        }
        FskBurst fsk = burst.fsk();
        List<Claim> claims = new ArrayList<>();
        for (HeardFrame frame : FrameReader.read(
                fsk, dialect.orElse(Dialect.usualFor(fsk.measurement().mode())))) {
            events.accept(new Event(burst.place(frame.from(), frame.to()), finding(frame)));
            claims.add(new Claim(frame.from(), frame.to()));
        }
        return claims;
    }

    @Override
    public void hear(Tones tones) {
        for (SymbolWatch.Found found : symbols.hear(tones)) {
            events.accept(
                    new Event(found.place(), new CallerIdFinding(found.symbols().callerId(), List.of())));
        }
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        List<Event> found = find(dump, dialect.orElse(Dialect.ETSI));
        found.forEach(events);
        if (found.size() == FrameReader.MAX_FRAMES) {
            warnings.accept("only its first " + FrameReader.MAX_FRAMES + " frames are read; split it");
        }
        if (!found.isEmpty()) {
            dump.warnOfProblems(line -> line.matches("(?i)\\s*(RING|OK|AT.*|\\w+\\s*=.*)\\s*"), warnings);
        }
        return !found.isEmpty();
    }

    static List<Event> find(Dump dump, Dialect dialect) {
        List<CallerId> reported = dump.text().map(ModemReport::parse).orElse(List.of());
        boolean tagged = reported.stream().anyMatch(ModemReport.class::isInstance);
        List<HeardFrame> frames = tagged ? List.of() : FrameReader.read(dump.bytes(), dialect);
        if (frames.isEmpty()
                && reported.isEmpty()
                && dump.told()
                && (dump.isHex() || dump.text().isEmpty())) {
            frames = asOneFrame(dump.bytes(), dialect);
        }
        if (frames.isEmpty()) {
            return reported.stream()
                    .map(call -> new Event(new Place.Whole(), new CallerIdFinding(call, List.of())))
                    .toList();
        }
        IntFunction<Place> places = dump.places();
        return frames.stream()
                .map(frame -> new Event(places.apply(frame.from()), finding(frame)))
                .toList();
    }

    /** Bytes that the user says are a frame deserve an explanation of what is wrong with them. */
    private static List<HeardFrame> asOneFrame(Bytes bytes, Dialect dialect) {
        if (bytes.length() > Message.MAX_BODY + Message.OVERHEAD) {
            return List.of();
        }
        String reason;
        try {
            reason = "the checksum fits, but not the contents ("
                    + Message.decode(bytes, dialect).title() + ")";
        } catch (MalformedException malformed) {
            reason = malformed.getMessage();
        }
        return List.of(new HeardFrame.Damaged(0, bytes.length(), bytes, reason));
    }

    private static Finding finding(HeardFrame frame) {
        return frame instanceof HeardFrame.Good good
                ? new CallerIdFinding(good.callerId(), good.repairedOffsets())
                : new Damaged("caller ID", frame.bytes(), ((HeardFrame.Damaged) frame).reason());
    }
}
