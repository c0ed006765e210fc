package org.tipring.analyser.gateway;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.gateway.Piece;
import org.tipring.gateway.sgip.Deliver;
import org.tipring.gateway.sgip.Report;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Submit;

/** One SGIP PDU. */
public record SgipFinding(SgipPdu pdu) implements Finding {
    @Override
    public String type() {
        return "sgip";
    }

    @Override
    public String summary() {
        PduFields fields = new PduFields(pdu.fields());
        return "SGIP " + pdu.name()
                + fields.values("Login Name").map(" of "::concat).orElse("")
                + from(fields).map(" from "::concat).orElse("")
                + to(fields).map(" to "::concat).orElse("")
                + fields.values("Result").map(", result "::concat).orElse("")
                + (pdu.body() instanceof Report report ? " on " + report.user() + ": " + report.describe() : "")
                + piece().flatMap(Piece::text).map(": "::concat).orElse("");
    }

    @Override
    public void describe(Attributes attributes) {
        PduFields fields = new PduFields(pdu.fields());
        attributes
                .text("command", String.format(Locale.ROOT, "%08X", pdu.command()))
                .text("name", pdu.name());
        attributes
                .text("sequence", pdu.sequence().toString())
                .text("from", from(fields))
                .text("to", to(fields));
        attributes.text("content", fields.content().map(Field::value)).text("text", piece().flatMap(Piece::text));
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(pdu.encode());
    }

    @Override
    public List<Field> fields() {
        return new PduFields(pdu.fields())
                .explaining(piece().map(piece -> SmgpContent.of(piece).fields()).orElse(List.of()));
    }

    private Optional<String> from(PduFields fields) {
        return piece().flatMap(any -> fields.values(pdu.body() instanceof Submit ? "SPNumber" : "UserNumber"));
    }

    private Optional<String> to(PduFields fields) {
        return piece().flatMap(any -> fields.values(pdu.body() instanceof Submit ? "UserNumber" : "SPNumber"));
    }

    private Optional<Piece> piece() {
        if (pdu.body() instanceof Submit submit) {
            return Optional.of(submit.piece());
        }
        return pdu.body() instanceof Deliver deliver ? Optional.of(deliver.piece()) : Optional.empty();
    }
}
