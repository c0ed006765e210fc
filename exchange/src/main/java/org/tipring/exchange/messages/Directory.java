package org.tipring.exchange.messages;

import java.util.Optional;

/** Routes that change while the exchange runs. It is asked within a transaction, and must not block. */
public interface Directory {
    /** Returns the outlet for an offer whose numbers are normalised, if it knows one. */
    Optional<String> outletFor(Offer offer);
}
