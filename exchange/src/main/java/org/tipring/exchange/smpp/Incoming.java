package org.tipring.exchange.smpp;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.AbstractSmCommand;
import org.jsmpp.bean.MessageRequest;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.TypeOfNumber;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.messages.Numbering;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Terms;
import org.tipring.exchange.messages.Ticket;
import org.tipring.sms.message.Party;
import org.tipring.sms.smpp.Receipt;
import org.tipring.sms.smpp.SmppText;
import org.tipring.sms.smpp.SmppTime;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.UserData;

/** Makes offers of what comes in submit_sm, deliver_sm and data_sm. */
record Incoming(AbstractSmCommand pdu, SmppText.DefaultAlphabet alphabet) {
    private static final int UDH_INDICATOR = 0x40;
    private static final int MESSAGE_TYPE = 0x3C;

    static Party party(byte type, @Nullable String address) {
        String text = Objects.requireNonNullElse(address, "");
        // Many clients call every number international, extensions and national numbers too.
        boolean international = type == TypeOfNumber.INTERNATIONAL.value() && text.matches("[1-9]\\d{6,}");
        return Party.of(Numbering.sender(international ? "+" + text : text));
    }

    static Optional<Instant> time(@Nullable String text, int statusIfWrong) {
        try {
            return SmppTime.parse(Objects.requireNonNullElse(text, ""), Instant.now());
        } catch (IllegalArgumentException malformed) {
            throw new SmppError(statusIfWrong);
        }
    }

    static Terms terms(@Nullable String schedule, @Nullable String validity, boolean replaces) {
        return new Terms(
                time(schedule, SMPPConstant.STAT_ESME_RINVSCHED),
                time(validity, SMPPConstant.STAT_ESME_RINVEXPIRY),
                false,
                replaces,
                false,
                Optional.empty());
    }

    static List<UserData> segments(SmppText text, SmppText.DefaultAlphabet alphabet) {
        try {
            List<UserData> segments = text.segments(alphabet);
            if (segments.size() > 200) {
                throw new Refusal(Refusal.Reason.BAD_CONTENT, "it is too long");
            }
            return segments;
        } catch (MalformedException malformed) {
            throw new Refusal(Refusal.Reason.BAD_CONTENT, String.valueOf(malformed.getMessage()));
        }
    }

    boolean isReceipt() {
        return (pdu.getEsmClass() & MESSAGE_TYPE) != 0
                || parameter(OptionalParameter.Tag.RECEIPTED_MESSAGE_ID).isPresent();
    }

    Optional<Receipt> receipt() {
        return Receipt.read(
                content().toLatin1().replace("\0", "").replace('\u0011', '_'),
                parameter(OptionalParameter.Tag.RECEIPTED_MESSAGE_ID)
                        .map(id -> id.toLatin1().replace("\0", "")),
                number(OptionalParameter.Tag.MESSAGE_STATE));
    }

    Offer offer(Origin origin) {
        if (pdu.getDestAddress() == null || !pdu.getDestAddress().matches("\\+?[0-9*#]{1,20}")) {
            throw new Refusal(Refusal.Reason.BAD_ADDRESS, "the recipient must be a number");
        }
        MessageRequest request = pdu instanceof MessageRequest full ? full : new MessageRequest();
        Ticket.Reports reports = switch (pdu.getRegisteredDelivery() & 3) {
            case 0 -> Ticket.Reports.NONE;
            case 2 -> Ticket.Reports.FAILURE;
            default -> Ticket.Reports.ALL;
        };
        return new Offer(
                origin,
                party(pdu.getSourceAddrTon(), pdu.getSourceAddr()),
                party(pdu.getDestAddrTon(), pdu.getDestAddress()),
                new Payload(segments(text(), alphabet), new ProtocolId(request.getProtocolId() & 0xFF)),
                0,
                reports,
                terms(
                        request.getScheduleDeliveryTime(),
                        request.getValidityPeriod(),
                        request.getReplaceIfPresent() != 0));
    }

    /** Parts and ports may be given as parameters, which become a header. Where both come, the header wins. */
    private SmppText text() {
        int coding = pdu.getDataCoding() & 0xFF;
        if ((pdu.getEsmClass() & UDH_INDICATOR) != 0) {
            return new SmppText(coding, true, content());
        }
        ByteWriter header = new ByteWriter();
        number(OptionalParameter.Tag.SAR_MSG_REF_NUM)
                .ifPresent(reference -> header.u16be(0x0804)
                        .u16be(reference)
                        .u8(number(OptionalParameter.Tag.SAR_TOTAL_SEGMENTS).orElse(0))
                        .u8(number(OptionalParameter.Tag.SAR_SEGMENT_SEQNUM).orElse(0)));
        number(OptionalParameter.Tag.DESTINATION_PORT)
                .ifPresent(port -> header.u16be(0x0504)
                        .u16be(port)
                        .u16be(number(OptionalParameter.Tag.SOURCE_PORT).orElse(0)));
        return header.length() == 0
                ? new SmppText(coding, false, content())
                : new SmppText(
                        coding,
                        true,
                        Bytes.of(header.length()).concat(header.toBytes()).concat(content()));
    }

    private Bytes content() {
        return parameter(OptionalParameter.Tag.MESSAGE_PAYLOAD)
                .orElseGet(() -> pdu instanceof MessageRequest request && request.getShortMessage() != null
                        ? Bytes.copyOf(request.getShortMessage())
                        : Bytes.EMPTY);
    }

    private Optional<Integer> number(OptionalParameter.Tag tag) {
        return parameter(tag).map(value -> value.stream().reduce(0, (sum, octet) -> sum << 8 | octet));
    }

    private Optional<Bytes> parameter(OptionalParameter.Tag tag) {
        return Stream.ofNullable(pdu.getOptionalParameters())
                .flatMap(Stream::of)
                .filter(parameter -> parameter.tag == tag.code())
                .findFirst()
                .map(OptionalParameter::serialize)
                .map(whole -> Bytes.copyOf(whole, 4, whole.length - 4));
    }
}
