package org.tipring.analyser.biis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.telemetry.biis.CountedBlocks;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.Coding;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Packing;
import org.tipring.telemetry.biis.frame.Frame;

/**
 * A whole message, every block of which passed its check.
 *
 * @param corrected how many bits that took
 */
public record BiisFinding(Message message, Coding coding, int corrected) implements Finding {
    @Override
    public String type() {
        return "biis";
    }

    @Override
    public String summary() {
        return "BIIS " + headline(message) + detail().map(text -> ": " + text).orElse("")
                + (coding == Coding.FEC ? " (FEC)" : "");
    }

    static String headline(Message message) {
        return message.mode().title()
                + (message.mode() == OperatingMode.SYSTEM_CONTROL
                        ? " " + custom(message)
                        : " from " + message.from() + " to " + message.to());
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("mode", message.mode().id());
        attributes
                .number("category", message.mode().category())
                .number("function", message.mode().function());
        attributes
                .text("from", message.from().toString())
                .text("to", message.to().toString());
        attributes
                .flag("external", message.external())
                .flag("fec", coding == Coding.FEC)
                .number("corrected", corrected);
        message.mode().statusNumber().ifPresent(status -> attributes.number("status", status));
        if (message.mode() == OperatingMode.SYSTEM_CONTROL) {
            attributes.text("custom", custom(message));
        }
        attributes.text("number", number());
        if (hasShortData()) {
            attributes.text("data", CountedBlocks.digits(message.body())).text("text", shortText());
        }
        frame().ifPresent(frame -> frame.describe(attributes));
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(message.toBytes());
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        int last = bodyOffset() - Codeword.BYTES;
        if (message.external()) {
            fields.add(Field.of("Addressing", "external", 0, 1));
        }
        OperatingMode mode = message.mode();
        fields.add(Field.of(
                "Operating mode",
                mode.title() + " (CAT " + mode.category() + ", FNC " + mode.function() + ")",
                last,
                1));
        if (mode == OperatingMode.SYSTEM_CONTROL) {
            String fleet = message.from().toString();
            fields.add(Field.of("Fleet", fleet.substring(0, fleet.lastIndexOf('/')), 0, 3));
            fields.add(Field.of("Custom", custom(message), 3, 3));
        } else {
            fields.add(Field.of("From", message.from() + " (" + message.from().regionName() + ")", 0, 5));
            fields.add(Field.of("To", message.to() + " (" + message.to().regionName() + ")", last, 6));
        }
        fields.addAll(bodyFields());
        return fields;
    }

    private List<Field> bodyFields() {
        int length = message.body().size() * Codeword.BYTES;
        List<Field> fields = new ArrayList<>();
        number().ifPresent(number -> fields.add(Field.of("Number", number, bodyOffset(), length)));
        frame().ifPresent(frame -> fields.addAll(frame.fields(bodyOffset())));
        if (hasShortData()) {
            fields.add(Field.of("Data", CountedBlocks.digits(message.body()), bodyOffset(), length));
            shortText().ifPresent(text -> fields.add(Field.of("Text", text, bodyOffset(), length)));
        } else if (message.mode() == OperatingMode.CHANGE_CHANNEL) {
            fields.add(Field.of("Channel", "in the common part, by the network's own rule", bodyOffset() - 7, 2));
        } else if (fields.isEmpty() && length > 0) {
            Bytes data =
                    Packing.bytes(Packing.bits(message.body(), message.body().size() * Codeword.INFORMATION_BITS));
            fields.add(Field.of("Data", data.toHex(), bodyOffset(), length));
        }
        return fields;
    }

    private Optional<String> detail() {
        return number().or(() -> frame().map(FrameMeaning::summary))
                .or(() -> shortText().map(text -> '"' + text + '"'));
    }

    private Optional<FrameMeaning> frame() {
        return Frame.in(message).map(FrameMeaning::new);
    }

    private Optional<String> number() {
        return message.mode() == OperatingMode.TELEPHONE_CALL
                ? Optional.of(CountedBlocks.number(message.body()))
                : Optional.empty();
    }

    private boolean hasShortData() {
        return !message.body().isEmpty()
                && (message.mode() == OperatingMode.SHORT_DATA || message.mode() == OperatingMode.CHANGE_CHANNEL);
    }

    private Optional<String> shortText() {
        return hasShortData()
                ? FrameMeaning.ifText(
                        CountedBlocks.data(message.body()).toLatin1().replaceFirst("\0+$", ""))
                : Optional.empty();
    }

    private int bodyOffset() {
        return Codeword.BYTES * (message.external() ? 2 : 1);
    }

    private static String custom(Message message) {
        return String.format(Locale.ROOT, "%06X", message.custom());
    }
}
