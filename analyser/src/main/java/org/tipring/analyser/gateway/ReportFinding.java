package org.tipring.analyser.gateway;

import java.util.List;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.gateway.smgp.StatusReport;

/** An SMGP status report on its own, as logs show them. */
public record ReportFinding(StatusReport report, Bytes octets) implements Finding {
    @Override
    public String type() {
        return "smgp-report";
    }

    @Override
    public String summary() {
        return "SMGP report of " + report.id() + ": " + report.state();
    }

    @Override
    public void describe(Attributes attributes) {
        attributes
                .text("message_id", report.id().toString())
                .text("state", report.state())
                .text("error", report.error());
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(octets);
    }

    @Override
    public List<Field> fields() {
        return report.fields();
    }
}
