package org.tipring.analyser.line;

import org.tipring.analyser.event.Event;

/** Something on one channel that waits for its turn in a conversation. */
sealed interface Heard permits Burst, Codewords, Tones, Heard.Note {
    long start();

    /** An event that needs no dissector. */
    record Note(long start, Event event) implements Heard {}
}
