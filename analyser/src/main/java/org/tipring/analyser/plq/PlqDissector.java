package org.tipring.analyser.plq;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Burst;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.Bytes;
import org.tipring.formats.capture.CaptureListener;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskCharacter;
import org.tipring.telemetry.plq.SerialFormat;
import org.tipring.telemetry.plq.message.MessageReader;
import org.tipring.telemetry.plq.message.MessageScanner;

/** Recognises PLQ 2000 by a message whose every block has the right redundancy. */
public final class PlqDissector implements Dissector {
    /** Blocks without redundancy cannot be recognised, so they have to be named. */
    public static final String BARE = "plq-bare";

    /** One direction of a call. */
    private record Direction(int channel, FskBand band) {}

    private final SerialFormat format;
    private final Consumer<Event> events;
    private final Eavesdropper eavesdropper = new Eavesdropper();
    private final Map<Direction, Follower> directions = new LinkedHashMap<>();

    public PlqDissector(Optional<String> kind, Consumer<Event> events) {
        format = kind.equals(Optional.of(BARE)) ? SerialFormat.BARE : SerialFormat.CODEWORDS;
        this.events = events;
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        Bytes octets = dump.bytes();
        if ((!dump.isHex() && dump.text().isPresent()) || (!dump.told() && !opens(octets))) {
            return false;
        }
        dump.warnOfProblems(line -> false, warnings);
        IntFunction<Place> places = dump.places();
        MessageScanner scanner = new MessageScanner(format);
        List<MessageReader.Result> results = new ArrayList<>(scanner.read(octets));
        results.addAll(scanner.finish());
        int offset = 0;
        for (MessageReader.Result result : results) {
            report(result, places.apply(offset));
            offset += result.bytes().length();
        }
        return true;
    }

    @Override
    public Optional<CaptureListener.SegmentListener> follow(Bytes opening, Function<Duration, Place> places) {
        if (!opens(opening)) {
            return Optional.empty();
        }
        Follower follower = new Follower();
        return Optional.of(new CaptureListener.SegmentListener() {
            @Override
            public void accept(Bytes data, Duration time) {
                follower.take(data, length -> places.apply(time));
            }

            @Override
            public void interrupt() {
                follower.finish();
            }

            @Override
            public boolean isUnderstood() {
                return follower.recognised;
            }
        });
    }

    @Override
    public List<Claim> hear(Burst burst) {
        Follower follower =
                directions.computeIfAbsent(new Direction(burst.channel(), burst.band()), fresh -> new Follower());
        List<FskCharacter> characters = burst.fsk().characters();
        for (FskCharacter character : characters) {
            long each = character.end() - character.start();
            follower.take(
                    Bytes.of(character.word() & 0xFF),
                    length -> new Place.Audio(
                            burst.channel(), Math.max(0, character.end() - length * each), character.end()));
        }
        boolean ours = follower.recognised;
        if (burst.closes()) {
            follower.finish();
            follower.recognised = false;
        }
        return ours ? List.of(new Claim(0, characters.size())) : List.of();
    }

    @Override
    public void finish() {
        directions.values().forEach(Follower::finish);
    }

    /** PLQ 2000's signals are custom modes of BIIS. If a sound block that starts no message follows, it is BIIS's data. */
    private boolean opens(Bytes octets) {
        List<MessageReader.Result> first =
                new MessageReader(format).read(octets.slice(0, Math.min(octets.length(), 1024)));
        return !first.isEmpty()
                && first.get(0) instanceof MessageReader.Intact
                && !(first.size() == 2 && first.get(1) instanceof MessageReader.Broken next && next.hasNoFunction());
    }

    private void report(MessageReader.Result result, Place place) {
        Finding finding = result instanceof MessageReader.Broken broken
                ? new Damaged("plq", broken.bytes(), broken.fault().toString())
                : eavesdropper.explain((MessageReader.Intact) result);
        events.accept(new Event(place, finding));
    }

    /** A stream that comes in pieces. Damage in it is reported only once it is known to be PLQ 2000. */
    private final class Follower {
        final MessageScanner scanner = new MessageScanner(format);
        IntFunction<Place> places = length -> new Place.Whole();
        boolean recognised;

        void take(Bytes data, IntFunction<Place> endingHere) {
            places = endingHere;
            scanner.read(data).forEach(this::pass);
        }

        void finish() {
            scanner.finish().forEach(this::pass);
        }

        private void pass(MessageReader.Result result) {
            recognised |= result instanceof MessageReader.Intact;
            if (recognised) {
                report(result, places.apply(result.bytes().length()));
            }
        }
    }
}
