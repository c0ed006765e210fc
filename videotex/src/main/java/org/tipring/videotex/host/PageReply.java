package org.tipring.videotex.host;

import java.util.List;

/** The answer to a request for a page. */
public sealed interface PageReply {
    PageReply MISSING = new Missing();
    PageReply UNAVAILABLE = new Unavailable();

    static PageReply of(HostFrame frame) {
        return new Found(List.of(frame));
    }

    /** The page's frames, in the order in which Suite or # shows them. */
    record Found(List<HostFrame> frames) implements PageReply {
        public Found {
            frames = List.copyOf(frames);
            if (frames.isEmpty()) {
                throw new IllegalArgumentException("a page has at least one frame");
            }
        }
    }

    record Missing() implements PageReply {}

    /** It may exist, but cannot be had now. A form stays on the screen, to be sent again. */
    record Unavailable() implements PageReply {}
}
