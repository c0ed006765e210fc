package org.tipring.analyser.callerid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallTime;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.Summary;
import org.tipring.callerid.message.Message;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/**
 * A caller ID that passed its checks.
 *
 * @param repairedOffsets the octets for which the receiver's second choice was taken
 */
public record CallerIdFinding(CallerId callerId, List<Integer> repairedOffsets) implements Finding {
    public CallerIdFinding {
        repairedOffsets = List.copyOf(repairedOffsets);
    }

    @Override
    public String type() {
        return "callerid";
    }

    @Override
    public String summary() {
        Summary call = callerId.summary();
        String shown = Stream.of(
                        call.number().or(() -> call.numberAbsence().map(reason -> "number " + reason.label())),
                        call.name().or(() -> call.nameAbsence().map(reason -> "name " + reason.label())),
                        call.time().map(CallTime::toString))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        return "Caller ID: " + (shown.isEmpty() ? callerId.title() : shown)
                + (repairedOffsets.isEmpty() ? "" : " (repaired)");
    }

    @Override
    public void describe(Attributes attributes) {
        Summary call = callerId.summary();
        attributes
                .text("format", callerId.title())
                .text("number", call.number().orElse(""))
                .text("name", call.name().orElse(""))
                .text("number_absent", call.numberAbsence().map(Absence::label))
                .text("name_absent", call.nameAbsence().map(Absence::label))
                .text("datetime", call.time().map(CallTime::toDigits))
                .text("conflict", conflict())
                .flag("repaired", !repairedOffsets.isEmpty());
    }

    @Override
    public Optional<Bytes> bytes() {
        return callerId.frame();
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(callerId.fields());
        repairedOffsets.forEach(offset -> fields.add(Field.of("Repaired", "byte " + offset, offset, 1)));
        conflict().ifPresent(what -> fields.add(Field.of("Conflict", what + "; a strict telephone shows nothing")));
        return fields;
    }

    private Optional<String> conflict() {
        return callerId instanceof Message message ? message.conflict() : Optional.empty();
    }
}
