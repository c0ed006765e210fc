package org.tipring.analyser.sbv;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Dump;
import org.tipring.analyser.sound.SoundDissector;
import org.tipring.analyser.videotex.VideotexDissector;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.page.Entities;
import org.tipring.videotex.Service;

/** Keeps the videotex data of one direction of a call, and reports its sounds and screens when the call ends. */
final class Content {
    /** A clear screen, a cursor address or an attribute. What a plain PAD says has none. */
    private static final Pattern DRAWING = Pattern.compile("[\\f\\x1F\\e]");

    private final XotDissector dissector;
    private ByteWriter data = new ByteWriter();
    private Place place = new Place.Whole();
    private boolean fromTerminal;

    Content(XotDissector dissector) {
        this.dissector = dissector;
    }

    void add(Bytes octets, Place where) {
        place = where;
        data.bytes(octets);
        dissector.keep(this, octets.length());
    }

    /** Says that this is the caller's side, whose keys are not to be drawn. */
    void comesFromTerminal() {
        fromTerminal = true;
    }

    void finishAt(Place where) {
        place = where;
        finish();
    }

    void finish() {
        Bytes whole = data.toBytes();
        data = new ByteWriter();
        dissector.forget(this, whole.length());
        Consumer<Event> placed = event -> dissector.report(place, event.finding());
        Bytes page = new SoundDissector(Optional.empty(), placed).lift(whole);
        if (!fromTerminal && DRAWING.matcher(page.toLatin1()).find()) {
            new VideotexDissector(Optional.of(Entities.areIn(page) ? Service.MINITEL : Service.guess(page)), placed)
                    .read(new Dump(page, Optional.empty(), List.of(), List.of(), "", true), warning -> {});
        }
    }
}
