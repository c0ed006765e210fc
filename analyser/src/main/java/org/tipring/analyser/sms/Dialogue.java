package org.tipring.analyser.sms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.sms.china.China;
import org.tipring.sms.china.ChinaMessages;
import org.tipring.sms.china.Download;
import org.tipring.sms.china.DtmfReplies;
import org.tipring.sms.china.Order;
import org.tipring.sms.china.Reply;
import org.tipring.sms.china.Upload;
import org.tipring.sms.line.Frame;
import org.tipring.sms.message.Joiner;
import org.tipring.sms.protocol1.Acknowledgement;
import org.tipring.sms.protocol1.Protocol1;
import org.tipring.sms.protocol2.Protocol2;
import org.tipring.sms.protocol2.Protocol2Messages;
import org.tipring.sms.protocol2.Response;
import org.tipring.sms.protocol2.TransferMessage;
import org.tipring.sms.tpdu.Direction;
import org.tipring.sms.tpdu.Pdu;

/** Follows one call's frames to the messages in them. A frame that is sent again gives no second message. */
final class Dialogue {
    private static final int MAX_SEGMENTED = 1 << 17;

    private final Consumer<Event> events;
    private final Joiner joiner = new Joiner(TpduDissector.MAX_PARTS);
    private final List<Finding> findings = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private ByteWriter segments = new ByteWriter();
    private @Nullable Frame unacknowledged;
    private int parity;
    private @Nullable Frame lastFromCentre;
    private @Nullable Frame lastFromPhone;
    private @Nullable Order order;

    Dialogue(Consumer<Event> events) {
        this.events = events;
    }

    void accept(SmsProtocol protocol, Frame frame, boolean repaired, Place place) {
        String meaning = switch (protocol) {
            case PROTOCOL_1 -> Protocol1.describe(frame);
            case PROTOCOL_2 -> Protocol2.describe(frame);
            case CHINA -> frame.type() == China.FROM_CENTRE ? "centre" : "telephone";
        };
        try {
            meaning += switch (protocol) {
                case PROTOCOL_1 -> protocol1(frame);
                case PROTOCOL_2 -> protocol2(frame);
                case CHINA -> china(frame);
            };
        } catch (MalformedException malformed) {
            findings.add(new Damaged(
                    "SMS", frame.payload(), "its checksum fits, but its payload does not: " + malformed.getMessage()));
        }
        report(new FrameFinding(protocol, Optional.of(frame), meaning, fields, repaired), place);
    }

    void openProtocol2(Place place) {
        parity = 0;
        unacknowledged = null;
        segments = new ByteWriter();
        report(new FrameFinding(SmsProtocol.PROTOCOL_2, Optional.empty(), "EST", List.of(), false), place);
    }

    /** Takes digits that may be a Chinese telephone's reply to the last command. */
    void acceptDigits(String digits, Place place) {
        Reply reply = order == null ? null : DtmfReplies.decode(order, digits).orElse(null);
        if (reply == null) {
            return;
        }
        try {
            String meaning = "telephone, in DTMF: " + reply(reply);
            order = null;
            report(new FrameFinding(SmsProtocol.CHINA, Optional.empty(), meaning, fields, false), place);
        } catch (MalformedException malformed) {
            report(new Damaged("SMS", reply.data(), malformed.getMessage()), place);
        }
    }

    void finish() {
        joiner.flush().forEach(joined -> events.accept(new Event(new Place.Whole(), new MessageFinding(joined))));
    }

    private void report(Finding first, Place place) {
        findings.add(0, first);
        findings.forEach(finding -> events.accept(new Event(place, finding)));
        findings.clear();
        fields.clear();
    }

    private String protocol1(Frame frame) throws MalformedException {
        Bytes payload = frame.payload();
        if ((frame.type() | Protocol1.COMPLETE) == Protocol1.DATA) {
            if (isRepeat(frame)) {
                return ", again";
            }
            Bytes whole = join(frame, frame.type() == Protocol1.DATA);
            if (!whole.isEmpty()) {
                Pdu pdu = transferLayer(whole);
                findings.add(new TpduFinding(pdu, whole));
                joiner.add(pdu.tpdu()).forEach(joined -> findings.add(new MessageFinding(joined)));
            }
        } else if (frame.type() != Protocol1.ERROR) {
            unacknowledged = null;
            segments = frame.type() == Protocol1.ACK ? segments : new ByteWriter();
            if (!payload.isEmpty()) {
                Pdu pdu = Pdu.read(payload, payload.get(0) % 2 == 1 ? Direction.TO_PHONE : Direction.TO_CENTRE);
                findings.add(new TpduFinding(pdu, payload));
            }
        }
        return frame.type() == Protocol1.NACK
                ? ", "
                        + new Acknowledgement(false, payload)
                                .failure()
                                .orElseThrow()
                                .describe()
                : "";
    }

    /** DATA never holds a report, so only type 2 leaves the direction in doubt. */
    private static Pdu transferLayer(Bytes tpdu) throws MalformedException {
        int type = tpdu.get(0) & 3;
        return type == 2 ? Pdu.guess(tpdu) : Pdu.read(tpdu, type == 1 ? Direction.TO_CENTRE : Direction.TO_PHONE);
    }

    private String protocol2(Frame frame) throws MalformedException {
        if (Protocol2.isAck(frame.type()) && (frame.type() % 2 != parity || unacknowledged == null)) {
            parity = frame.type() % 2;
            unacknowledged = null;
        }
        if (Protocol2.isInfo(frame.type()) && isRepeat(frame)) {
            return ", again";
        }
        Bytes whole = Protocol2.isInfo(frame.type()) ? join(frame, frame.type() < Protocol2.MORE) : frame.payload();
        if (whole.isEmpty()) {
            return "";
        }
        TransferMessage message = TransferMessage.decode(frame.type(), whole);
        // Offsets can point into this frame only if it holds the whole message.
        message.fields()
                .forEach(field -> fields.add(
                        whole.equals(frame.payload())
                                ? Field.of(field.name(), field.value(), 2 + field.offset(), field.length())
                                : Field.of(field.name(), field.value())));
        Protocol2Messages.read(message, Optional.empty())
                .map(MessageFinding::of)
                .ifPresent(findings::add);
        return ", "
                + message.response()
                        .map(Response::describe)
                        .orElse(message.kind().name().replace('_', ' '));
    }

    private String china(Frame frame) throws MalformedException {
        fields.add(Field.of(
                "Sequence number",
                frame.payload().slice(0, Math.min(1, frame.payload().length())).toHex(),
                2,
                1));
        if (frame.type() == China.FROM_PHONE) {
            boolean again = frame.equals(lastFromPhone);
            lastFromPhone = frame;
            Optional<Reply> reply = Reply.decode(China.message(frame));
            return again ? ", again" : ": " + (reply.isPresent() ? reply(reply.get()) : "acknowledgement");
        }
        boolean again = frame.equals(lastFromCentre);
        lastFromCentre = frame;
        order = Order.decode(China.message(frame));
        if (order instanceof Download download && !again) {
            ChinaMessages.read(download).map(MessageFinding::of).ifPresent(findings::add);
        }
        return ": " + order.describe();
    }

    private String reply(Reply reply) throws MalformedException {
        if (reply.data().isEmpty()) {
            return reply.describe();
        }
        if (order instanceof Order.Fetch) {
            ChinaMessages.read(Upload.decode(reply.data()))
                    .forEach(message -> findings.add(MessageFinding.of(message)));
            return "upload";
        }
        return reply.describe() + ", " + (order instanceof Order.Query ? "service " : "answer ")
                + reply.data().toHex();
    }

    private boolean isRepeat(Frame frame) {
        boolean again = frame.equals(unacknowledged);
        unacknowledged = frame;
        return again;
    }

    /** Returns the whole message once its last segment has come, and until then nothing. */
    private Bytes join(Frame frame, boolean last) {
        if (segments.length() < MAX_SEGMENTED) {
            segments.bytes(frame.payload());
        }
        Bytes whole = last ? segments.toBytes() : Bytes.EMPTY;
        segments = last ? new ByteWriter() : segments;
        return whole;
    }
}
