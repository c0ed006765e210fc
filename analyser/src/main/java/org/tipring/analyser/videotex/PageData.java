package org.tipring.analyser.videotex;

import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;

/**
 * What a service sent without a pause.
 *
 * @param codes without parity and error correction
 * @param repaired the words whose parity failed, and for which the next likeliest was taken
 * @param errors the words that are left with the wrong parity
 */
public record PageData(Bytes codes, int repaired, int errors) implements Finding {
    /** More than this is a page, which is better seen as its screen. */
    private static final int LONGEST_QUOTED = 40;

    @Override
    public String type() {
        return "videotex";
    }

    @Override
    public String summary() {
        return "To the terminal, " + codes.length() + (codes.length() == 1 ? " byte" : " bytes")
                + (repaired == 0 ? "" : ", " + repaired + " repaired")
                + (errors == 0 ? "" : ", " + errors + " with bad parity")
                + (codes.length() > LONGEST_QUOTED ? "" : ": " + codes.toLatin1());
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("hex", codes.toHex()).number("repaired", repaired).number("parity_errors", errors);
    }
}
