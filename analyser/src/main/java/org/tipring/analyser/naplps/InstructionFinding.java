package org.tipring.analyser.naplps;

import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.videotex.naplps.listing.Listing;

/** One line of a page's listing. */
public record InstructionFinding(Listing.Line line) implements Finding {
    @Override
    public String type() {
        return "naplps";
    }

    @Override
    public String summary() {
        return line.text();
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("instruction", line.text()).text("hex", line.bytes().toHex());
    }
}
