package org.tipring.analyser.sbv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.videotex.sbv.Establish;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.x25.CallSetup;
import org.tipring.videotex.x25.Packet;
import org.tipring.videotex.x25.Packets;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.Reason;

/** One X.25 packet, and the octets that it was read from. */
public record PacketFinding(Packet packet, Bytes octets) implements Finding {
    /** More than this is a page, which is better seen as its screen. */
    private static final int LONGEST_QUOTED = 40;

    @Override
    public String type() {
        return "x25";
    }

    @Override
    public String summary() {
        return "X.25 " + name() + details();
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("name", name()).number("logical_channel", Packets.channel(octets));
        if (packet instanceof Packet.CallRequest request) {
            attributes
                    .text("called", request.setup().called())
                    .text("calling", request.setup().calling());
            attributes.text(
                    "application", Establish.in(request.setup()).parameters().application());
        } else if (packet instanceof Packet.Data data) {
            attributes
                    .flag("q", data.qualified())
                    .flag("m", data.more())
                    .number("ps", data.sent())
                    .number("pr", data.expected());
            attributes.text("data", data.data().toHex());
        } else if (packet instanceof Packet.Receive receive) {
            attributes.number("pr", receive.expected());
        }
        reason().ifPresent(
                        reason -> attributes.number("cause", reason.cause()).number("diagnostic", reason.diagnostic()));
    }

    /** Data and its acknowledgements are many, and their summaries say all. */
    @Override
    public Optional<Bytes> bytes() {
        return packet instanceof Packet.Data || packet instanceof Packet.Receive
                ? Optional.empty()
                : Optional.of(octets);
    }

    @Override
    public List<Field> fields() {
        if (packet instanceof Packet.CallRequest request) {
            return fields(request.setup());
        }
        return packet instanceof Packet.CallAccepted accepted ? fields(accepted.setup()) : List.of();
    }

    private List<Field> fields(CallSetup setup) {
        List<Field> fields = new ArrayList<>();
        setup.facilities().all().forEach(facility -> fields.add(Field.of(facility.name(), facility.meaning())));
        Bytes userData = setup.userData();
        int start = octets.length() - userData.length();
        int identifier = Math.min(userData.length(), PadMessage.PROTOCOL_IDENTIFIER.length());
        if (identifier > 0) {
            fields.add(Field.of(
                    "Protocol identifier", userData.slice(0, identifier).toString(), start, identifier));
            fields.addAll(Parameters.inUserData(userData).fields(start + identifier));
        }
        return fields;
    }

    private String name() {
        if (packet instanceof Packet.Receive receive) {
            return receive.ready() ? "RR" : "RNR";
        }
        return packet instanceof Packet.Other other
                ? "packet type " + Bytes.of(other.type())
                : packet.getClass()
                        .getSimpleName()
                        .replaceAll("(?<=.)(?=[A-Z])", " ")
                        .toLowerCase(Locale.ROOT);
    }

    private String details() {
        if (packet instanceof Packet.CallRequest request) {
            CallSetup call = request.setup();
            return (call.calling().isEmpty() ? "" : " from " + call.calling())
                    + (call.called().isEmpty() ? "" : " to " + call.called())
                    + Establish.in(call)
                            .parameters()
                            .application()
                            .map(", application "::concat)
                            .orElse("");
        } else if (packet instanceof Packet.Data data) {
            int length = data.data().length();
            return " " + data.sent() + ", expecting " + data.expected() + (data.qualified() ? ", Q" : "")
                    + (data.more() ? ", M" : "") + ", " + length + (length == 1 ? " byte" : " bytes")
                    + (data.qualified() || length > LONGEST_QUOTED
                            ? ""
                            : ": " + data.data().toLatin1());
        } else if (packet instanceof Packet.Receive receive) {
            return ", expecting " + receive.expected();
        } else if (packet instanceof Packet.Clear clear) {
            return ": " + clear.reason().describeClearing()
                    + Parameters.inUserData(clear.userData())
                            .result()
                            .map(result -> ", " + result.label())
                            .orElse("");
        } else if (packet instanceof Packet.Reset reset) {
            return ": " + reset.reason().describeResetting();
        }
        return packet.equals(new Packet.Interrupt(SbvChannel.END_IMMEDIATE)) ? ": SBV_End_Immediate" : "";
    }

    private Optional<Reason> reason() {
        if (packet instanceof Packet.Clear clear) {
            return Optional.of(clear.reason());
        }
        return packet instanceof Packet.Reset reset ? Optional.of(reset.reason()) : Optional.empty();
    }
}
