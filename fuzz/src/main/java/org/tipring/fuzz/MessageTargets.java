package org.tipring.fuzz;

import java.time.Instant;
import java.util.Map;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.dtmf.DtmfCallerId;
import org.tipring.callerid.hayes.ModemReport;
import org.tipring.callerid.japan.JapanMessage;
import org.tipring.callerid.message.Message;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.sgip.HttpForm;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.gateway.smgp.extended.Item;
import org.tipring.modem.rtp.RtpPacket;
import org.tipring.modem.rtp.TelephoneEvent;
import org.tipring.sms.china.Order;
import org.tipring.sms.china.Upload;
import org.tipring.sms.line.Frame;
import org.tipring.sms.message.EmailText;
import org.tipring.sms.protocol2.TransferMessage;
import org.tipring.sms.smpp.SmppTime;
import org.tipring.sms.tpdu.Direction;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.transport.sip.SipTargets;
import org.tipring.transport.socket.SocketTargets;

/** Single messages, past the checksums that would hide them from a fuzzer. Where it is promised, they encode as they came. */
final class MessageTargets {
    private MessageTargets() {}

    static void addTo(Map<String, Target> targets) {
        targets.put(
                "callerid",
                anyOf(
                        MessageTargets::callerId,
                        input -> JapanMessage.decode(input).fields(),
                        input -> ModemReport.parse(input.toLatin1()).forEach(CallerId::summary),
                        input -> DtmfCallerId.parse(input.toLatin1()).ifPresent(CallerId::summary),
                        input -> AonPacket.parse(input.toLatin1()).ifPresent(CallerId::summary)));
        targets.put(
                "sms-line",
                anyOf(
                        input -> same(input, Frame.decode(input).encode()),
                        input -> Order.decode(input).describe(),
                        input -> Upload.decode(input).encode(),
                        input -> EmailText.parse(input.toLatin1()).toText(),
                        input -> TransferMessage.decode(0x10 + input.length() % 8, input)
                                .fields(),
                        input -> Target.refusing(() ->
                                SmppTime.parse(input.toLatin1(), Instant.EPOCH).ifPresent(SmppTime::format))));
        targets.put("tpdu", input -> {
            for (Direction direction : Direction.values()) {
                Target one = bytes -> {
                    Tpdu read = Tpdu.decode(bytes, direction);
                    same(read.encode(), Tpdu.decode(read.encode(), direction).encode());
                };
                one.survive(input);
            }
        });
        targets.put(
                "gateway-content",
                anyOf(
                        input -> Envelope.decode(input).fields(0),
                        input -> Request.decode(input).encode(),
                        input -> Item.decode(input).forEach(Item::encode),
                        input -> StatusReport.decode(input).encode(),
                        input -> HttpForm.parse(input).toPdu().encode(),
                        input -> same(input, SgipPdu.decode(input).encode()),
                        input -> same(
                                input,
                                SmgpPdu.decode(input, pick(Dialect.values(), input))
                                        .encode())));
        targets.put(
                "voip",
                anyOf(
                        input -> RtpPacket.parse(input).map(RtpPacket::payload).ifPresent(TelephoneEvent::parse),
                        SipTargets::sdp,
                        SocketTargets::telnet));
    }

    /** The first byte chooses. */
    static Target anyOf(Target... choices) {
        return input -> {
            if (!input.isEmpty()) {
                choices[input.get(0) % choices.length].take(input.slice(1, input.length()));
            }
        };
    }

    static <T> T pick(T[] choices, Bytes input) {
        return choices[input.length() % choices.length];
    }

    private static void callerId(Bytes input) throws MalformedException {
        if (input.isEmpty() || input.length() > Message.MAX_BODY) {
            return;
        }
        Bytes framed = Bytes.of(input.get(0), input.length() - 1).concat(input.slice(1, input.length()));
        Bytes frame = framed.concat(Bytes.of(Message.checksum(framed)));
        Message message = Message.decode(frame, pick(org.tipring.callerid.message.Dialect.values(), input));
        message.summary();
        message.fields();
        same(frame, message.encode());
        same(
                frame,
                Message.decodeStrictly(frame, org.tipring.callerid.message.Dialect.ETSI)
                        .encode());
    }

    static void same(Bytes expected, Bytes found) {
        if (!expected.equals(found)) {
            throw new AssertionError(expected + " came back as " + found);
        }
    }
}
