package org.tipring.analyser.line;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tipring.analyser.event.Place;
import org.tipring.core.Bytes;
import org.tipring.formats.capture.CaptureListener;

/** Recognises one protocol. An instance serves one conversation or one dump, and may remember what came before. */
public interface Dissector {
    /** The characters of a burst from {@code from} up to {@code to}. */
    record Claim(int from, int to) {}

    /** Reports what it recognises, and returns where. A burst with any claim on it is offered to no other dissector. */
    default List<Claim> hear(Burst burst) {
        return List.of();
    }

    /** Takes tones, which every dissector is given. */
    default void hear(Tones tones) {}

    /** Returns whether it wants FFSK, which is listened for only if some dissector does. */
    default boolean hearsCodewords() {
        return false;
    }

    /** Takes the blocks after an FFSK sync word. */
    default void hear(Codewords codewords) {}

    /** Returns what will read a TCP stream, if it knows the segment that is given. That segment is then given again. */
    default Optional<CaptureListener.SegmentListener> follow(Bytes opening, Function<Duration, Place> places) {
        return Optional.empty();
    }

    /** Says that the conversation is over. */
    default void finish() {}

    /** Reports what it recognises in a dump, and returns whether the dump is dealt with. */
    default boolean read(Dump dump, Consumer<String> warnings) {
        return false;
    }
}
