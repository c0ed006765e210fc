package org.tipring.analyser.videotex;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Burst;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.correction.CorrectionMonitor;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.Uplink;
import org.tipring.videotex.minitel.terminal.UplinkReader;

/** Follows both directions of one call. */
final class Viewing {
    private final Consumer<Event> events;
    private final Screens screens;
    private final CorrectionMonitor correction = new CorrectionMonitor();
    private final UplinkReader uplink = new UplinkReader();

    Viewing(Optional<Service> told, Consumer<Event> events) {
        this.events = events;
        screens = new Screens(told, events);
    }

    void pages(Words heard, Burst burst) {
        ByteWriter settled = new ByteWriter();
        heard.words().stream().forEach(word -> settled.bytes(correction.accept(word)));
        if (!burst.cutShort()) {
            settled.bytes(correction.pause());
        }
        Place.Audio place = burst.place(0, heard.words().length());
        Bytes codes = settled.toBytes();
        if (!codes.isEmpty()) {
            events.accept(new Event(place, new PageData(codes, heard.repaired(), heard.errors())));
            screens.write(codes, place);
        }
        if (burst.closes()) {
            screens.showChanges();
        } else if (!burst.cutShort()) {
            screens.pause();
        }
    }

    void keys(Words heard, Place place) {
        Bytes codes = EvenParity.strip(heard.words());
        List<Uplink> read = uplink.read(codes);
        if (read.stream().anyMatch(Viewing::onlyFromMinitel)) {
            screens.suspectMinitel();
        }
        if (!read.isEmpty()) {
            events.accept(new Event(place, new Keys(screens.service(), read, codes)));
        }
    }

    void finish() {
        screens.finish();
    }

    private static boolean onlyFromMinitel(Uplink sent) {
        return sent instanceof Uplink.Pressed pressed
                ? pressed.key() instanceof FunctionKey
                : !(sent instanceof Uplink.Garbled);
    }
}
