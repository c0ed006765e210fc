package org.tipring.analyser.sbv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.videotex.x25.PadMessage;

/** An X.29 message. */
public record PadFinding(PadMessage message) implements Finding {
    static Finding of(Bytes qualified) {
        try {
            return new PadFinding(PadMessage.read(qualified));
        } catch (MalformedException malformed) {
            return new Damaged("X.29", qualified, malformed.getMessage());
        }
    }

    @Override
    public String type() {
        return "x29";
    }

    @Override
    public String summary() {
        return "X.29 " + message.name();
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("name", message.name());
        attributes.list(
                "parameters",
                message.settings(),
                (setting, item) -> item.number("reference", setting.number())
                        .number("value", setting.value())
                        .flag("refused", setting.isRefused()));
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(message.toBytes());
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (PadMessage.Setting setting : message.settings()) {
            String value = (setting.isRefused() ? "refused, reason " : "") + setting.value();
            fields.add(Field.of(setting.number() + " " + setting.name(), value, 1 + 2 * fields.size(), 2));
        }
        return fields;
    }
}
