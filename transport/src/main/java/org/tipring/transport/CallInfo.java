package org.tipring.transport;

import java.util.Optional;

/**
 * What is known of a call when it begins.
 *
 * @param id unique, and in order of time
 * @param bearer such as {@code sip} or {@code tcp}
 * @param remote the far end's address
 * @param account the one whose password the caller proved to have
 */
public record CallInfo(
        String id,
        boolean incoming,
        String bearer,
        String remote,
        Caller caller,
        String dialled,
        Optional<String> account) {
    public CallInfo {
        dialled = Caller.clean(dialled);
    }

    public static CallInfo incoming(String bearer, String remote, Caller caller, String dialled) {
        return new CallInfo(Ids.next(), true, bearer, remote, caller, dialled, Optional.empty());
    }

    public static CallInfo outgoing(String bearer, String remote, Caller caller, String dialled) {
        return new CallInfo(Ids.next(), false, bearer, remote, caller, dialled, Optional.empty());
    }

    public CallInfo withAccount(Optional<String> name) {
        return new CallInfo(id, incoming, bearer, remote, caller, dialled, name);
    }
}
