package org.tipring.exchange.smgp;

import java.util.concurrent.CompletableFuture;
import org.tipring.gateway.smgp.SmgpBody;

/** A provider's account or another gateway, to which a dialogue can speak. */
interface Peer {
    Style style();

    /** Sends a deliver or a transaction, in the form that this peer takes. */
    CompletableFuture<SmgpBody> ask(SmgpBody request);
}
