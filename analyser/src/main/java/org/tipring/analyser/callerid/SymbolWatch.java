package org.tipring.analyser.callerid;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Tones;
import org.tipring.callerid.reader.HeardSymbols;
import org.tipring.callerid.reader.SymbolReader;
import org.tipring.modem.LineEvent;
import org.tipring.modem.ToneKind;

/** Finds DTMF and AON caller IDs in a stream of tones. A ring on either side may be what shows a string to be one. */
final class SymbolWatch {
    /** A caller ID, and the channel that it was on. */
    record Found(int channel, HeardSymbols symbols) {
        Place.Audio place() {
            return new Place.Audio(channel, symbols.start(), symbols.end());
        }
    }

    private List<LineEvent.ToneEnded> lastRing = List.of();
    private @Nullable Tones undecided;

    List<Found> hear(Tones tones) {
        if (tones.kind() == ToneKind.RING) {
            lastRing = tones.tones();
        } else if (tones.kind() == ToneKind.DTMF || tones.kind() == ToneKind.MF) {
            undecided = tones;
        }
        Tones run = undecided;
        if (run == null) {
            return List.of();
        }
        List<Found> found = SymbolReader.read(
                        Stream.concat(run.tones().stream(), lastRing.stream()).toList())
                .stream()
                .map(symbols -> new Found(run.channel(), symbols))
                .toList();
        if (!found.isEmpty() || tones.kind() == ToneKind.RING) {
            undecided = null;
        }
        return found;
    }
}
