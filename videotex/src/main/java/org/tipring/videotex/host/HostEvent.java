package org.tipring.videotex.host;

import java.util.Optional;

/** What a host tells its application. */
public sealed interface HostEvent {
    /**
     * The host waits for this page.
     *
     * @param page in lower case; it may be anything that the caller typed
     */
    record Wanted(String page, Optional<Submission> submission) implements HostEvent {}

    /** The host has finished. Send what is queued, and hang up. */
    record Ended(String reason) implements HostEvent {}
}
