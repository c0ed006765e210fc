package org.tipring.gateway.sgip;

import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** Asks how far a submission has got (clause 4.4.1). */
public record Trace(Sequence about, String user) implements SgipBody {
    static Trace layout(Layout<Trace> at) throws MalformedException {
        return new Trace(
                at.part(Trace::about, Sequence.layout("SubmitSequence")), at.text("UserNumber", NUMBER, Trace::user));
    }
}
