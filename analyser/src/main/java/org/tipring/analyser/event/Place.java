package org.tipring.analyser.event;

import java.time.Duration;

/** Where in the input something was found. */
public sealed interface Place {
    /**
     * A stretch of one channel.
     *
     * @param channel from 1
     * @param start in samples at 8 kHz, whatever the recording's rate
     */
    record Audio(int channel, long start, long end) implements Place {}

    /** A TCP segment, at a time from the start of its capture. */
    record Segment(Duration time, String source, String destination) implements Place {}

    /** A line of text, from 1. */
    record Line(int number) implements Place {}

    /** A byte of a binary file, from 0. */
    record Offset(int bytes) implements Place {}

    /** The input as a whole. */
    record Whole() implements Place {}
}
