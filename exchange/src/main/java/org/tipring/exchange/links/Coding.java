package org.tipring.exchange.links;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.MalformedException;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Terms;
import org.tipring.gateway.Piece;
import org.tipring.sms.header.Element;
import org.tipring.sms.message.Body;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.smpp.SmppText;
import org.tipring.sms.smpp.SmppTime;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.UserData;

/**
 * How an SMGP or SGIP link writes messages, and the reading of what comes.
 *
 * @param format {@link Piece#GB} or {@link Piece#UCS2}, for text that is not ASCII
 * @param size the most octets in a part; less than 140 leaves room for a signature that the operator adds
 */
public record Coding(int format, int size) {
    public static Coding read(Table table, int usual) throws ConfigException {
        return new Coding(
                table.get("coding").choice(Map.of("gb18030", Piece.GB, "ucs2", Piece.UCS2), usual),
                table.get("part_size").integer(20, 252, Piece.USUAL_SIZE));
    }

    /** Returns a piece as the centre holds it. */
    public static Payload payload(Piece piece, int protocol) {
        boolean chinese = piece.format() == Piece.GB || piece.format() == Piece.ASCII;
        int coding = !chinese
                ? piece.format() == 3 ? Piece.BINARY : piece.format()
                : piece.part().isPresent() ? Payload.GB_PART.code() : Piece.GB;
        try {
            List<UserData> segments =
                    new SmppText(coding, piece.hasHeader(), piece.octets()).segments(SmppText.DefaultAlphabet.GSM);
            return new Payload(segments, new ProtocolId(protocol));
        } catch (MalformedException malformed) {
            throw new Refusal(Refusal.Reason.BAD_CONTENT, malformed.getMessage());
        }
    }

    /** Returns a number with no plus sign, and with its country code if it is known. */
    public static String international(Party party) {
        return party.address().value().replaceFirst("^1[3-9]\\d{9}$", "86$0");
    }

    public static Terms terms(String schedule, String validity, Optional<String> token) {
        try {
            Instant now = Instant.now();
            Optional<Instant> expires = SmppTime.parse(validity, now);
            if (expires.filter(now::isAfter).isPresent()) {
                throw new Refusal(Refusal.Reason.BAD_TIME, "it has expired");
            }
            return new Terms(SmppTime.parse(schedule, now), expires, false, false, false, token);
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(Refusal.Reason.BAD_TIME, String.valueOf(malformed.getMessage()));
        }
    }

    /** Returns what a text loses, since these gateways take no headers but that of a long message. */
    public static List<String> losses(Message message, boolean hasMailboxes) {
        Content content = message.payload().content();
        return Stream.concat(
                        content.elements().stream()
                                .filter(element -> content.body() instanceof Body.Text)
                                .map(Element::describe),
                        message.to().mailbox().stream()
                                .filter(box -> !hasMailboxes)
                                .mapToObj(box -> "mailbox " + box))
                .toList();
    }

    /** Throws {@link IllegalArgumentException} if it is too long. */
    public List<Piece> pieces(Message message) {
        if (message.payload().content().body() instanceof Body.Text text) {
            return Piece.split(text.text(), format, size, (int) message.id());
        }
        return message.payload().cut((int) message.id()).stream()
                .map(segment -> SmppText.of(segment, SmppText.DefaultAlphabet.GSM))
                .map(coded -> new Piece(coded.dataCoding(), coded.hasHeader(), coded.octets()))
                .toList();
    }
}
