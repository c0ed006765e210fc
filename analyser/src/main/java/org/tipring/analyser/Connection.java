package org.tipring.analyser;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Dissector;
import org.tipring.core.Bytes;
import org.tipring.formats.capture.CaptureListener;

/** One direction of a TCP connection. Its first segments are offered to the dissectors, until one knows them. */
final class Connection implements CaptureListener.SegmentListener {
    /** A capture may begin in the middle of a message. */
    private static final int MOST_OFFERS = 8;

    private final List<Dissector> dissectors;
    private final Function<Duration, Place> places;
    private Optional<CaptureListener.SegmentListener> follower = Optional.empty();
    private int offers;

    Connection(List<Dissector> dissectors, String source, String destination) {
        this.dissectors = dissectors;
        places = time -> new Place.Segment(time, source, destination);
    }

    @Override
    public void accept(Bytes data, Duration time) {
        if (follower.isEmpty() && offers < MOST_OFFERS) {
            offers++;
            follower = dissectors.stream()
                    .flatMap(dissector -> dissector.follow(data, places).stream())
                    .findFirst();
        }
        follower.ifPresent(known -> known.accept(data, time));
    }

    @Override
    public void interrupt() {
        follower.ifPresent(CaptureListener.SegmentListener::interrupt);
    }

    @Override
    public boolean isUnderstood() {
        return follower.isPresent();
    }
}
