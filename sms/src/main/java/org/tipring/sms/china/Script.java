package org.tipring.sms.china;

import java.util.Optional;
import org.tipring.sms.line.Pending;

/** Chooses a centre's commands. */
public interface Script {
    /**
     * Returns the next command, or nothing to end the call. The telephone takes either as word that its last reply was
     * received, so do not answer until an upload is safe.
     *
     * @param reply to the command before; nothing at first
     */
    Pending<Optional<Order>> next(Optional<Reply> reply);
}
