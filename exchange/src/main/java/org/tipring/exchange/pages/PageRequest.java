package org.tipring.exchange.pages;

import java.util.Optional;
import org.tipring.transport.Caller;
import org.tipring.videotex.Service;
import org.tipring.videotex.host.Submission;

/**
 * A caller's request for a page.
 *
 * @param page in lower case; it may be anything that the caller typed, so never use it as a path
 * @param call the call's id, by which to keep track of one caller
 * @param form what the caller has just sent, if this is the page that follows a form
 * @param user the identity under which the caller logged in, if the site has users
 */
public record PageRequest(
        Service system, String page, String call, Caller caller, Optional<Submission> form, Optional<String> user) {
    /** Makes one from a caller who has not logged in. */
    public PageRequest(Service system, String page, String call, Caller caller, Optional<Submission> form) {
        this(system, page, call, caller, form, Optional.empty());
    }
}
