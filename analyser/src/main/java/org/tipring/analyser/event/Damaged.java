package org.tipring.analyser.event;

import java.util.Optional;
import org.tipring.core.Bytes;

/** A frame that did not pass its checks. */
public record Damaged(String protocol, Bytes frame, String reason) implements Finding {
    @Override
    public String type() {
        return "damaged";
    }

    @Override
    public String summary() {
        return "Damaged " + protocol + " frame: " + reason;
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("protocol", protocol).text("reason", reason);
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(frame);
    }

    @Override
    public Standing standing() {
        return Standing.CONTEXT;
    }
}
