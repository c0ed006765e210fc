package org.tipring.analyser.gateway;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.Submit;

/**
 * One SMGP PDU.
 *
 * @param assumed whether its dialect is a guess
 */
public record SmgpFinding(SmgpPdu pdu, boolean assumed) implements Finding {
    @Override
    public String type() {
        return "smgp";
    }

    @Override
    public String summary() {
        PduFields fields = new PduFields(pdu.fields());
        return "SMGP " + pdu.name()
                + (pdu.body() instanceof Submit
                        ? " (" + (assumed ? "taken for " : "") + "dialect "
                                + pdu.dialect().label() + ")"
                        : "")
                + fields.values("ClientID").map(" of "::concat).orElse("")
                + fields.values("SrcTermID").map(" from "::concat).orElse("")
                + fields.values("DestTermID").map(" to "::concat).orElse("")
                + fields.values("Status").map(", status "::concat).orElse("")
                + content(fields).text().map(": "::concat).orElse("");
    }

    @Override
    public void describe(Attributes attributes) {
        PduFields fields = new PduFields(pdu.fields());
        attributes
                .text("command", String.format(Locale.ROOT, "%08X", pdu.command()))
                .text("name", pdu.name())
                .number("sequence", pdu.sequence());
        if (pdu.body() instanceof Submit) {
            attributes.text("dialect", pdu.dialect().label()).flag("assumed", assumed);
        }
        attributes.text("from", fields.values("SrcTermID")).text("to", fields.values("DestTermID"));
        attributes.text("message_id", fields.values("MsgID", "Message_id"));
        attributes
                .text("content", fields.content().map(Field::value))
                .text("text", content(fields).text());
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(pdu.encode());
    }

    @Override
    public List<Field> fields() {
        PduFields fields = new PduFields(pdu.fields());
        return fields.explaining(content(fields).fields());
    }

    @Override
    public List<Attachment> attachments() {
        return content(new PduFields(pdu.fields())).files().entrySet().stream()
                .map(file -> new Attachment("smgp-" + pdu.sequence() + "." + file.getKey(), file.getValue()))
                .toList();
    }

    private SmgpContent content(PduFields fields) {
        return SmgpContent.of(pdu.body(), fields.content().map(Field::offset).orElse(0));
    }
}
