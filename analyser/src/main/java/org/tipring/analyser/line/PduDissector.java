package org.tipring.analyser.line;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.capture.CaptureListener;

/** Recognises PDUs that begin with their length in four octets: in dumps, and in TCP streams on any port. */
public abstract class PduDissector implements Dissector {
    /** Explains the PDUs of one dump or one stream, and may remember what came before. */
    public interface Reader {
        Finding read(Bytes pdu) throws MalformedException;
    }

    private final String protocol;
    private final int header;
    private final int maxLength;
    private final Consumer<Event> events;

    protected PduDissector(String protocol, int header, int maxLength, Consumer<Event> events) {
        this.protocol = protocol;
        this.header = header;
        this.maxLength = maxLength;
        this.events = events;
    }

    /** Tells whether some octets begin with one of this protocol's PDUs, and not another's. */
    protected abstract boolean recognises(Bytes start);

    protected abstract Reader reader();

    /** Returns the first PDU, if all of it is there. */
    protected final Optional<Bytes> first(Bytes octets, int at) {
        int length = octets.length() - at < header
                ? 0
                : ByteBuffer.wrap(octets.slice(at, at + 4).toArray()).getInt();
        return length < header || length > octets.length() - at
                ? Optional.empty()
                : Optional.of(octets.slice(at, at + length));
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        Bytes octets = dump.bytes();
        if ((!dump.isHex() && dump.text().isPresent())
                || (!dump.told() && !(recognises(octets) && first(octets, 0).isPresent()))) {
            return false;
        }
        dump.warnOfProblems(line -> false, warnings);
        IntFunction<Place> places = dump.places();
        Reader reader = reader();
        int used = report(reader, octets, places);
        if (used < octets.length()) {
            explain(reader, octets.slice(used, octets.length()), places.apply(used));
        }
        return true;
    }

    @Override
    public Optional<CaptureListener.SegmentListener> follow(Bytes opening, Function<Duration, Place> places) {
        return recognises(opening) ? Optional.of(new Follower(places)) : Optional.empty();
    }

    /** Reports each whole PDU, and returns how many octets they took. */
    private int report(Reader reader, Bytes octets, IntFunction<Place> places) {
        int at = 0;
        for (Optional<Bytes> pdu = first(octets, at); pdu.isPresent(); pdu = first(octets, at)) {
            explain(reader, pdu.get(), places.apply(at));
            at += pdu.get().length();
        }
        return at;
    }

    private void explain(Reader reader, Bytes octets, Place place) {
        try {
            events.accept(new Event(place, reader.read(octets)));
        } catch (MalformedException malformed) {
            events.accept(new Event(
                    place,
                    new Damaged(protocol, octets.slice(0, Math.min(octets.length(), 1024)), malformed.getMessage())));
        }
    }

    /** After a hole it waits for a segment that begins with a PDU. */
    private final class Follower implements CaptureListener.SegmentListener {
        private final Reader reader = reader();
        private final Function<Duration, Place> places;
        private Bytes held = Bytes.EMPTY;
        private Duration last = Duration.ZERO;
        private boolean lost;

        Follower(Function<Duration, Place> places) {
            this.places = places;
        }

        @Override
        public void accept(Bytes data, Duration time) {
            lost = lost && !recognises(data);
            if (!lost) {
                last = time;
                held = held.concat(data);
                held = held.slice(report(reader, held, at -> places.apply(time)), held.length());
                if (held.length() > maxLength) {
                    interrupt();
                }
            }
        }

        @Override
        public void interrupt() {
            if (!held.isEmpty()) {
                explain(reader, held, places.apply(last));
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
