package org.tipring.videotex.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Takes a JPEG apart as it arrives, from its SOI to its EOI, and passes over what damage has put between segments. */
final class SegmentReader {
    /** Ours. A progressive picture has about ten scans, and each costs a pass over every pixel. */
    static final int MAX_SCANS = 64;

    private static final int MAX_SEGMENTS = 1024;

    private final List<Segment> segments = new ArrayList<>();
    private ByteWriter gathered = new ByteWriter();
    private State state = State.BEFORE;
    private boolean prefixed;
    private int marker;
    private int length;
    private Bytes scanHeader = Bytes.EMPTY;
    private int scans;
    private boolean onlyScan;
    private Optional<String> excess = Optional.empty();

    private enum State {
        BEFORE,
        BETWEEN,
        LENGTH_HIGH,
        LENGTH_LOW,
        BODY,
        CODED,
        ENDED
    }

    void accept(int octet) {
        switch (state) {
            case BEFORE, BETWEEN, CODED -> seekMarker(octet);
            case LENGTH_HIGH -> {
                length = octet << 8;
                state = State.LENGTH_LOW;
            }
            case LENGTH_LOW -> {
                length |= octet;
                state = length > 2 ? State.BODY : State.BETWEEN;
            }
            case BODY -> {
                if (gathered.u8(octet).length() == length - 2) {
                    endBody();
                }
            }
            case ENDED -> {}
        }
    }

    boolean hasBegun() {
        return state != State.BEFORE;
    }

    boolean hasEnded() {
        return state == State.ENDED;
    }

    /** Says what was left out, if a limit was passed. */
    Optional<String> excess() {
        return excess;
    }

    /** Returns the whole segments, and as much as has come of a scan. */
    List<Segment> segments() {
        List<Segment> all = new ArrayList<>(segments);
        if (state == State.CODED && gathered.length() > 0) {
            all.add(new Segment(Segment.SOS, scanHeader, gathered.toBytes()));
        }
        return all;
    }

    private void seekMarker(int octet) {
        boolean marked = prefixed && octet != Segment.PREFIX;
        prefixed = octet == Segment.PREFIX;
        if (state == State.BEFORE) {
            state = marked && octet == Segment.SOI ? State.BETWEEN : state;
        } else if (marked && opensSegment(octet)) {
            begin(octet);
        } else if (state == State.CODED && marked && (octet == 0 || isRestart(octet))) {
            gathered.u8(Segment.PREFIX).u8(octet);
        } else if (state == State.CODED && !marked && !prefixed) {
            gathered.u8(octet);
        }
    }

    /** A false marker within a damaged scan would have the rest of the picture taken for its body. */
    private boolean opensSegment(int code) {
        if (state == State.CODED && onlyScan) {
            return code == Segment.EOI || code == Segment.DNL;
        }
        return code >= 0xC0 && !isRestart(code) && code != Segment.SOI && (code < 0xF0 || code == Segment.COM);
    }

    private void begin(int code) {
        if (state == State.CODED) {
            keep(new Segment(Segment.SOS, scanHeader, gathered.toBytes()));
        }
        gathered = new ByteWriter();
        marker = code;
        // Tables may come in an image of their own (T.81 B.5), ahead of the picture that uses them.
        state = code != Segment.EOI ? State.LENGTH_HIGH : scans > 0 ? State.ENDED : State.BETWEEN;
    }

    private void endBody() {
        Bytes body = gathered.toBytes();
        gathered = new ByteWriter();
        state = State.BETWEEN;
        if (marker != Segment.SOS) {
            keep(new Segment(marker, body));
        } else if (++scans <= MAX_SCANS) {
            state = State.CODED;
            scanHeader = body;
            onlyScan = JpegFrame.in(segments)
                    .filter(frame -> frame.isOneScan(body.get(0)))
                    .isPresent();
        } else {
            excess = Optional.of("all but its first " + MAX_SCANS + " scans are left out");
        }
    }

    private void keep(Segment segment) {
        if (segments.size() < MAX_SEGMENTS) {
            segments.add(segment);
        } else {
            excess = Optional.of("all but its first " + MAX_SEGMENTS + " segments are left out");
        }
    }

    private static boolean isRestart(int code) {
        return code >> 3 == 0xD0 >> 3;
    }
}
