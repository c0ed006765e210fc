package org.tipring.videotex.host;

import java.util.List;
import java.util.Optional;

/** A page that the caller has seen, and which of its frames. */
record Visit(String page, List<HostFrame> frames, int index) {
    HostFrame frame() {
        return frames.get(index);
    }

    Optional<Visit> moved(int by) {
        int wanted = index + by;
        return wanted >= 0 && wanted < frames.size() ? Optional.of(new Visit(page, frames, wanted)) : Optional.empty();
    }
}
