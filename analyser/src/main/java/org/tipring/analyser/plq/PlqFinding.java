package org.tipring.analyser.plq;

import java.util.List;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.telemetry.plq.message.Envelope;
import org.tipring.telemetry.plq.message.MessageText;

/**
 * One message.
 *
 * @param contents what it carries, or with the last of several what they all do
 */
public record PlqFinding(Envelope envelope, Bytes octets, List<Field> contents) implements Finding {
    public PlqFinding {
        contents = List.copyOf(contents);
    }

    @Override
    public String type() {
        return "plq";
    }

    @Override
    public String summary() {
        return "PLQ 2000, " + envelope.from() + " to " + envelope.to() + ": " + MessageText.of(envelope.message());
    }

    @Override
    public void describe(Attributes attributes) {
        attributes
                .text("kind", MessageText.kind(envelope.message()))
                .text("from", envelope.from().toString())
                .text("to", envelope.to().toString())
                .list(
                        "contents",
                        contents,
                        (field, item) -> item.text("name", field.name()).text("value", field.value()));
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(octets);
    }

    @Override
    public List<Field> fields() {
        return contents;
    }
}
