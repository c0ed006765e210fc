package org.tipring.analyser.biis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.analyser.event.Attributes;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;
import org.tipring.telemetry.biis.frame.Rejection;

/** Explains a frame of dialogue data. */
final class FrameMeaning {
    private final Frame frame;
    private Optional<Packet> packet = Optional.empty();
    private Optional<String> text = Optional.empty();

    /** Why its data cannot be read. That is no damage: a repeat after SREJ holds only part of a frame. */
    private Optional<String> problem = Optional.empty();

    FrameMeaning(Frame frame) {
        this.frame = frame;
        if (frame.type().carriesData()) {
            try {
                Packet content = Packet.in(frame);
                packet = Optional.of(content);
                text = content.compressed() ? Optional.of(content.text()) : ifText(content.text());
            } catch (MalformedException malformed) {
                problem = Optional.of("expected " + malformed.fault().expected() + ", found "
                        + malformed.fault().found());
            }
        }
    }

    /** Returns characters that are all printable ASCII or line ends. */
    static Optional<String> ifText(String characters) {
        return Optional.of(characters).filter(all -> all.matches("[ -~\r\n\t]+"));
    }

    String summary() {
        return frame
                + problem.or(() -> text.map(content -> '"' + content + '"'))
                        .map(more -> ", " + more)
                        .orElse("");
    }

    void describe(Attributes attributes) {
        attributes.text("frame", frame.type().name()).number("adr", frame.get(ControlField.ADR));
        attributes
                .flag("command", frame.has(ControlField.COMMAND))
                .flag("poll_final", frame.has(ControlField.POLL_FINAL));
        if (frame.type() == FrameType.I) {
            attributes.number("ns", frame.get(ControlField.SEND_NUMBER));
        }
        if (frame.type().isNumbered()) {
            attributes.number("nr", frame.get(ControlField.RECEIVE_NUMBER));
        }
        packet.ifPresent(content -> attributes
                .text("data", content.bytes().toHex())
                .number("bits", content.bits().length()));
        attributes.text("text", text).text("problem", problem);
    }

    /** Returns the fields of a frame whose control block is at an offset. */
    List<Field> fields(int offset) {
        List<Field> parts = new ArrayList<>();
        for (ControlField field : controlFields()) {
            int first = (field.firstBit() - 1) / 8;
            int last = (field.firstBit() + field.length() - 2) / 8;
            parts.add(Field.of(name(field), value(field), offset + first, last - first + 1));
        }
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Frame", frame.type() + " (" + frame.type().title() + ")", offset, 6)
                .withParts(parts));
        int data = offset + Codeword.BYTES;
        int length = frame.blocks().size() * Codeword.BYTES;
        packet.ifPresent(content -> fields.add(
                Field.of("Data", content.bytes().toHex() + " (" + content.bits().length() + " bits)", data, length)));
        text.ifPresent(content -> fields.add(Field.of("Text", content, data, length)));
        problem.ifPresent(why -> fields.add(Field.of("Problem", why, data, length)));
        return fields;
    }

    private List<ControlField> controlFields() {
        List<ControlField> fields =
                new ArrayList<>(List.of(ControlField.ADR, ControlField.COMMAND, ControlField.POLL_FINAL));
        if (frame.type().isNumbered()) {
            fields.add(ControlField.RECEIVE_NUMBER);
        }
        fields.addAll(
                switch (frame.type()) {
                    case I ->
                        List.of(
                                ControlField.SEND_NUMBER,
                                ControlField.NDW,
                                ControlField.NLB,
                                ControlField.VERIFIED,
                                ControlField.COMPRESSED);
                    case UI -> List.of(ControlField.NDW, ControlField.NLB, ControlField.NX);
                    case REJ -> List.of(ControlField.IMAP);
                    case SREJ -> List.of(ControlField.CMAP);
                    case SGM -> List.of(ControlField.NMG);
                    case FRMR ->
                        List.of(
                                ControlField.REJECTED_CONT,
                                ControlField.SEND_STATE,
                                ControlField.REJECTED_COMMAND,
                                ControlField.RECEIVE_STATE,
                                ControlField.REASONS);
                    case UNDEFINED -> List.of(ControlField.CONT);
                    case RR, RNR, SABM, DISC, UA, DM -> List.<ControlField>of();
                });
        fields.sort(Comparator.comparingInt(ControlField::firstBit));
        return fields;
    }

    private static String name(ControlField field) {
        return switch (field) {
            case ADR -> "Terminal";
            case COMMAND -> "C/R";
            case POLL_FINAL -> "P/F";
            case SEND_NUMBER -> "N(S)";
            case RECEIVE_NUMBER -> "N(R)";
            case VERIFIED -> "Integrity check";
            case COMPRESSED -> "Radix-40";
            case IMAP -> "Frames wanted";
            case CMAP -> "Blocks wanted";
            case NMG -> "Members";
            case REJECTED_CONT -> "Rejected control";
            case REJECTED_COMMAND -> "Rejected C/R";
            case SEND_STATE -> "V(S)";
            case RECEIVE_STATE -> "V(R)";
            case REASONS -> "Reason";
            case CONT, NDW, NLB, NX -> field.name();
        };
    }

    private String value(ControlField field) {
        int value = frame.get(field);
        return switch (field) {
            case ADR -> value + (value == 0 ? " (test)" : value == Frame.ALL_TERMINALS ? " (all)" : "");
            case COMMAND, REJECTED_COMMAND -> value == 1 ? "command" : "response";
            case VERIFIED, COMPRESSED -> value == 1 ? "yes" : "no";
            case CONT, REJECTED_CONT ->
                Bytes.of(value) + " (" + FrameType.of(value).title() + ")";
            case IMAP ->
                joined(IntStream.range(0, 8)
                        .filter(ahead -> (value & (0x80 >> ahead)) != 0)
                        .mapToObj(ahead -> (frame.get(ControlField.RECEIVE_NUMBER) + ahead) % 8));
            case CMAP -> joined(frame.wanted().stream().map(index -> index + 1));
            case REASONS -> joined(Rejection.of(value).stream().map(Rejection::title));
            default -> Integer.toString(value);
        };
    }

    private static String joined(Stream<?> items) {
        String list = items.map(Object::toString).collect(Collectors.joining(", "));
        return list.isEmpty() ? "none" : list;
    }
}
