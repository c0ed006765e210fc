package org.tipring.gateway.smgp;

import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** The response to a submit, a deliver or a forward (clauses 5.3.3.4 and 5.3.3.6). */
public record Acknowledgement(MessageId id, long status) implements SmgpBody {
    static Acknowledgement layout(Layout<Acknowledgement> at) throws MalformedException {
        return new Acknowledgement(
                at.part(Acknowledgement::id, MessageId::layout), SmgpStatus.layout(at, Acknowledgement::status));
    }
}
