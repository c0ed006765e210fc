package org.tipring.analyser.sbv;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.Bytes;
import org.tipring.formats.capture.CaptureListener;
import org.tipring.videotex.sbv.TelematicCommand;

/** Recognises XOT on any port, by a segment that is nothing but whole packets. In a dump it also knows a bare command. */
public final class XotDissector implements Dissector {
    /** Of all the calls in a capture, this much waits to be drawn. */
    private static final int MAX_CONTENT = 16 << 20;

    private final Consumer<Event> events;
    private final Set<Content> undrawn = new LinkedHashSet<>();
    private long kept;

    public XotDissector(Consumer<Event> events) {
        this.events = events;
    }

    @Override
    public Optional<CaptureListener.SegmentListener> follow(Bytes opening, Function<Duration, Place> places) {
        return XotStream.isPackets(opening) ? Optional.of(new XotStream(this, places)) : Optional.empty();
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        Bytes octets = dump.bytes();
        if (octets.startsWith(new TelematicCommand(0, Bytes.EMPTY).toBytes().slice(0, 2))) {
            report(dump.places().apply(0), CommandFinding.of(octets));
        } else if (XotStream.isPackets(octets) || (dump.told() && !octets.isEmpty())) {
            XotStream stream = new XotStream(this, time -> new Place.Whole());
            stream.read(octets, new Place.Whole());
            stream.interrupt();
        } else {
            return false;
        }
        dump.warnOfProblems(line -> false, warnings);
        return true;
    }

    void report(Place place, Finding finding) {
        events.accept(new Event(place, finding));
    }

    /** Counts what a call has kept, and has every call draw its pages when that is too much. */
    void keep(Content content, int octets) {
        undrawn.add(content);
        kept += octets;
        if (kept > MAX_CONTENT) {
            List.copyOf(undrawn).forEach(Content::finish);
        }
    }

    void forget(Content content, int octets) {
        undrawn.remove(content);
        kept -= octets;
    }
}
