package org.tipring.analyser.smpp;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.capture.CaptureListener;
import org.tipring.sms.smpp.SmppPdu;

/** Recognises SMPP by its header, on any port. */
public final class SmppDissector implements Dissector {
    private final Consumer<Event> events;

    public SmppDissector(Consumer<Event> events) {
        this.events = events;
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        Bytes octets = dump.bytes();
        if ((!dump.isHex() && dump.text().isPresent())
                || (!dump.told() && SmppPdu.lengthOf(octets).orElse(Integer.MAX_VALUE) > octets.length())) {
            return false;
        }
        dump.warnOfProblems(line -> false, warnings);
        IntFunction<Place> places = dump.places();
        int used = report(octets, places);
        if (used < octets.length()) {
            explain(octets.slice(used, octets.length()), places.apply(used));
        }
        return true;
    }

    @Override
    public Optional<CaptureListener.SegmentListener> follow(Bytes opening, Function<Duration, Place> places) {
        return SmppPdu.lengthOf(opening).isEmpty() ? Optional.empty() : Optional.of(new Follower(places));
    }

    /** Reports each whole PDU, and returns how many octets they took. */
    private int report(Bytes octets, IntFunction<Place> places) {
        int at = 0;
        while (octets.length() - at >= SmppPdu.HEADER) {
            int length = ByteBuffer.wrap(octets.slice(at, at + 4).toArray()).getInt();
            if (length < SmppPdu.HEADER || length > octets.length() - at) {
                break;
            }
            explain(octets.slice(at, at + length), places.apply(at));
            at += length;
        }
        return at;
    }

    private void explain(Bytes octets, Place place) {
        try {
            events.accept(new Event(place, new SmppFinding(SmppPdu.read(octets), octets)));
        } catch (MalformedException malformed) {
            events.accept(new Event(
                    place,
                    new Damaged("SMPP", octets.slice(0, Math.min(octets.length(), 1024)), malformed.getMessage())));
        }
    }

    /** After a hole it waits for a segment that begins with a header. */
    private final class Follower implements CaptureListener.SegmentListener {
        private final Function<Duration, Place> places;
        private Bytes held = Bytes.EMPTY;
        private Duration last = Duration.ZERO;
        private boolean lost;

        Follower(Function<Duration, Place> places) {
            this.places = places;
        }

        @Override
        public void accept(Bytes data, Duration time) {
            lost &= SmppPdu.lengthOf(data).isEmpty();
            if (!lost) {
                last = time;
                held = held.concat(data);
                held = held.slice(report(held, at -> places.apply(time)), held.length());
                if (held.length() > SmppPdu.MAX_LENGTH) {
                    interrupt();
                }
            }
        }

        @Override
        public void interrupt() {
            if (!held.isEmpty()) {
                explain(held, places.apply(last));
            }
            held = Bytes.EMPTY;
            lost = true;
        }

        @Override
        public boolean isUnderstood() {
            return true;
        }
    }
}
