package org.tipring.videotex.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** The data of one photograph as it is gathered, and the making of a standard JPEG file from it. */
final class Assembly {
    /** By PI, from 41 (5.3.2). The standard reserves the codes and defines no more. */
    private static final List<String> OTHER_CODINGS = List.of("T.4", "T.6", "T.82");

    private static final int RGB = 1;

    private final PhotoHeader header;
    private final int identifier;
    private final Tables tables;
    private final boolean readable;
    private final ByteWriter data = new ByteWriter();
    private final SegmentReader jpeg = new SegmentReader();
    private Optional<String> damage = Optional.empty();

    Assembly(PhotoHeader header, int identifier, Tables tables) {
        this.header = header;
        this.identifier = identifier;
        this.tables = tables;
        readable = identifier == Block.JPEG && header.translation().isPresent();
    }

    void accept(Bytes octets) {
        octets.stream().forEach(this::accept);
    }

    /** Takes data without its translation. What follows the JPEG's end is dropped. */
    void accept(int octet) {
        if (data.length() == Photo.MAX_LENGTH) {
            note("all but its first " + Photo.MAX_LENGTH + " bytes are left out");
        } else if (!jpeg.hasEnded()) {
            data.u8(octet);
            if (readable) {
                jpeg.accept(octet);
            }
        }
    }

    /** Records damage. The first is the likeliest to be the cause of the rest. */
    void note(String what) {
        damage = damage.or(() -> Optional.of(what));
    }

    boolean hasEnded() {
        return jpeg.hasEnded();
    }

    /** Returns a copy that has some more data. */
    Assembly followedBy(Bytes more) {
        Assembly longer = new Assembly(header, identifier, tables);
        longer.accept(data.toBytes().concat(more));
        return longer;
    }

    /** Leaves its tables to later pictures, and returns it unless it had nothing else. */
    Optional<Photo> finish() {
        List<Segment> segments = jpeg.segments();
        boolean onlyTables = JpegFrame.in(segments).isEmpty()
                && data.toBytes().toLatin1().endsWith("\u00FF\u00D9")
                && jpeg.hasBegun()
                && jpeg.excess().isEmpty();
        Optional<Photo> photo = data.length() == 0 || onlyTables ? Optional.empty() : Optional.of(photo());
        tables.retain(segments, header);
        return photo;
    }

    Photo photo() {
        List<Segment> segments = withHeight(jpeg.segments());
        JpegFrame frame = JpegFrame.in(segments).orElse(null);
        if (frame == null || segments.stream().noneMatch(segment -> segment.marker() == Segment.SOS)) {
            return new Photo(
                    header,
                    data.toBytes(),
                    frame != null ? frame.width() : Math.max(0, header.integer(ParameterType.PDS, 0)),
                    frame != null ? frame.height() : Math.max(0, header.integer(ParameterType.PDS, 1)),
                    Optional.empty(),
                    false,
                    "",
                    Optional.of(jpeg.excess().orElseGet(this::whyNoPicture)),
                    damage);
        }
        boolean rgb = frame.components() == 3 && (frame.rgb() || header.integer(ParameterType.SCD, 0) == RGB);
        return new Photo(
                header,
                file(segments, frame),
                frame.width(),
                frame.height(),
                rgb || frame.privateProcess().isPresent() ? Optional.empty() : Optional.of(profile(frame)),
                rgb,
                segments.stream()
                        .filter(segment -> segment.marker() == Segment.COM)
                        .map(segment -> segment.body().toLatin1().trim())
                        .collect(Collectors.joining(" ")),
                obstacle(frame),
                damage.or(jpeg::excess)
                        .or(() -> jpeg.hasEnded() ? Optional.empty() : Optional.of("its JPEG has no end marker")));
    }

    private String whyNoPicture() {
        int other = identifier - Block.JPEG - 1;
        if (other >= 0) {
            return "its coding is "
                    + (other < OTHER_CODINGS.size()
                            ? OTHER_CODINGS.get(other)
                            : "PI " + Bytes.of(identifier).toHex())
                    + ", which the standard does not define";
        }
        if (!readable) {
            return "its translation is mode " + header.integer(ParameterType.TME, 0)
                    + ", which the standard does not define";
        }
        if (data.toBytes().startsWith(Bytes.of(Segment.PREFIX & 0x7F, Segment.SOI & 0x7F))) {
            return "it has lost its eighth bits, as on a line with parity";
        }
        return jpeg.hasBegun() ? "its JPEG stops before the first scan" : "its data is not a JPEG";
    }

    private static Optional<String> obstacle(JpegFrame frame) {
        long pixels = (long) frame.width() * frame.height();
        if (pixels == 0 || pixels > Photo.MAX_PIXELS) {
            return Optional.of("it declares " + frame.width() + "x" + frame.height() + " pixels, and 1 to "
                    + Photo.MAX_PIXELS + " are allowed");
        }
        return frame.privateProcess().map(process -> "it uses " + process + ", of the private profile");
    }

    private Profile profile(JpegFrame frame) {
        if (frame.isProgressive()) {
            return frame.refined() ? Profile.P5 : Profile.P4;
        }
        return switch (Density.of(header)) {
            case CIF -> Profile.P1;
            case CCIR_211 -> Profile.P2;
            case CCIR_422 -> Profile.P3;
        };
    }

    /** The tables go ahead of the frame, and so after JFIF's segment, which must be first. */
    private Bytes file(List<Segment> segments, JpegFrame frame) {
        List<Segment> whole = new ArrayList<>(segments);
        if (frame.privateProcess().isEmpty()) {
            whole.addAll(frameIndex(segments), tables.lackedBy(segments, frame, Density.of(header)));
        }
        ByteWriter file = new ByteWriter().u8(Segment.PREFIX).u8(Segment.SOI);
        whole.forEach(segment -> segment.writeTo(file));
        return file.u8(Segment.PREFIX).u8(Segment.EOI).toBytes();
    }

    /** Few programs read a height that follows the scan (T.81 B.2.5), so it moves to the frame's header. */
    private List<Segment> withHeight(List<Segment> segments) {
        if (JpegFrame.in(segments).filter(frame -> frame.height() == 0).isEmpty()) {
            return segments;
        }
        int height = segments.stream()
                .filter(segment ->
                        segment.marker() == Segment.DNL && segment.body().length() == 2)
                .mapToInt(segment -> segment.u16(0))
                .findFirst()
                .orElse(Math.max(0, header.integer(ParameterType.PDS, 1)));
        List<Segment> mended = new ArrayList<>(segments);
        mended.removeIf(segment -> segment.marker() == Segment.DNL);
        int index = frameIndex(mended);
        Bytes body = mended.get(index).body();
        ByteWriter known = new ByteWriter().u8(body.get(0)).u16be(height).bytes(body.slice(3, body.length()));
        mended.set(index, new Segment(mended.get(index).marker(), known.toBytes()));
        return mended;
    }

    private static int frameIndex(List<Segment> segments) {
        return (int) segments.stream().takeWhile(segment -> !segment.isFrame()).count();
    }
}
