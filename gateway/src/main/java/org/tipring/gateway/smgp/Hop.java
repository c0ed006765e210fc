package org.tipring.gateway.smgp;

import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** The codes of the gateways between which something is forwarded, and of the centre that it came from. */
public record Hop(String destination, String source, String centre) {
    public Hop reversed() {
        return new Hop(source, destination, centre);
    }

    static Hop layout(Layout<Hop> at) throws MalformedException {
        return new Hop(
                at.text("DestSMGWNo", 6, Hop::destination),
                at.text("SrcSMGWNo", 6, Hop::source),
                at.text("SrcSMCNo", 6, Hop::centre));
    }
}
