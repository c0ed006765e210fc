package org.tipring.exchange.calls;

import java.time.Duration;

/**
 * Something that the exchange did in a call, for its timeline.
 *
 * @param start seconds from the answer, as in the analyser's events
 */
record Note(String type, double start, String summary) {
    static Note of(Duration sinceAnswer, String summary) {
        return new Note("note", sinceAnswer.toMillis() / 1000.0, summary);
    }
}
