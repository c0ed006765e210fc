package org.tipring.analyser.smpp;

import java.util.List;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.sms.smpp.SmppPdu;

/** One PDU, and the octets that it was read from. */
public record SmppFinding(SmppPdu pdu, Bytes octets) implements Finding {
    @Override
    public String type() {
        return "smpp";
    }

    @Override
    public String summary() {
        return "SMPP " + pdu.name() + value("source_addr").map(" from "::concat).orElse("")
                + value("destination_addr").map(" to "::concat).orElse("")
                + value("message_id").map(", id "::concat).orElse("")
                + (pdu.status() == 0 ? "" : ", status " + SmppPdu.describeStatus(pdu.status()))
                + pdu.text().map(": "::concat).orElse("");
    }

    @Override
    public void describe(Attributes attributes) {
        attributes
                .text("command", octets.slice(4, 8).toHex())
                .text("name", pdu.name())
                .number("status", pdu.status())
                .number("sequence", pdu.sequence());
        attributes
                .text("from", value("source_addr"))
                .text("to", value("destination_addr"))
                .text("message_id", value("message_id"));
        attributes.text("content", pdu.content().map(Bytes::toHex)).text("text", pdu.text());
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(octets);
    }

    @Override
    public List<Field> fields() {
        return pdu.fields();
    }

    private Optional<String> value(String name) {
        return Optional.ofNullable(pdu.values().get(name)).filter(text -> !text.isEmpty());
    }
}
