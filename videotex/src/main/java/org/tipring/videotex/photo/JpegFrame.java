package org.tipring.videotex.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;

/**
 * What a JPEG says of itself (T.81 B.2.2).
 *
 * @param marker the SOF, whose low four bits name the process
 * @param rgb whether it marks its three components as red, green and blue
 * @param refined whether any scan uses successive approximation
 */
record JpegFrame(int marker, int precision, int width, int height, int components, boolean rgb, boolean refined) {
    private static final int ARITHMETIC = 8;
    private static final int DIFFERENTIAL = 4;

    static Optional<JpegFrame> in(List<Segment> segments) {
        return segments.stream().filter(Segment::isFrame).findFirst().map(header -> of(header, segments));
    }

    boolean isProgressive() {
        return (marker & 3) == 2;
    }

    /** Tells whether a scan of so many components is the whole picture. */
    boolean isOneScan(int scanned) {
        return marker != Segment.DHP && !isProgressive() && scanned == components;
    }

    /** Names what it uses that only the private profile allows (11.2), and that is not decoded. */
    Optional<String> privateProcess() {
        List<String> uses = new ArrayList<>();
        if (marker == Segment.DHP || (marker & DIFFERENTIAL) != 0) {
            uses.add("hierarchical mode");
        }
        if ((marker & 3) == 3) {
            uses.add("lossless coding");
        }
        if (marker != Segment.DHP && (marker & ARITHMETIC) != 0) {
            uses.add("arithmetic coding");
        }
        if (precision != 8) {
            uses.add(precision + "-bit samples");
        }
        if (components != 1 && components != 3) {
            uses.add(components == 4 ? "CMYK" : components + " components");
        }
        return uses.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", uses));
    }

    private static JpegFrame of(Segment header, List<Segment> segments) {
        Bytes body = header.body();
        boolean named = body.length() >= 15 && body.get(6) == 'R' && body.get(9) == 'G' && body.get(12) == 'B';
        boolean adobe = segments.stream()
                .anyMatch(segment -> segment.marker() == Segment.APP14
                        && segment.body().toLatin1().matches("(?s)Adobe.{6}\\x00"));
        boolean refined = segments.stream()
                .anyMatch(segment -> segment.marker() == Segment.SOS
                        && segment.body().get(segment.body().length() - 1) != 0);
        return new JpegFrame(
                header.marker(), body.get(0), header.u16(3), header.u16(1), body.get(5), named || adobe, refined);
    }
}
