package org.tipring.sms.protocol2;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.sms.Address;
import org.tipring.sms.message.Body;
import org.tipring.sms.message.Carried;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.PlainText;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.tpdu.Validity;

/** Builds the messages of annex B.2.1, and converts them to and from the common model. */
public final class Protocol2Messages {
    private static final int MAX_DIGITS = 20;
    private static final int MAX_TEXT = 0xFF00;
    private static final int NOT_DELIVERED = 3;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MMddHHmm", Locale.ROOT);

    private Protocol2Messages() {}

    /** Returns the SUBMITs that a telephone with some capabilities sends. */
    public static Carried<TransferMessage> submits(ShortMessage message, Capabilities phone) {
        PlainText plain = new PlainText(character -> DisplayText.encode(character, phone));
        Party to = message.requireRecipient();
        Options options = message.options();
        List<Parameter> tail = new ArrayList<>(List.of(terminal(Tag.CALLING_TERMINAL, message.from())));
        tail.add(Parameter.of(
                Tag.CALLED_NUMBER,
                Bytes.ofLatin1(plain.digits(to.address(), MAX_DIGITS)
                        .orElseThrow(() -> new IllegalArgumentException("Protocol 2 cannot address " + to)))));
        tail.add(terminal(Tag.CALLED_TERMINAL, message.to()));
        tail.add(Parameter.notification(
                options.reportWanted() ? 1 : 0, options.reportWanted() ? options.reference() : 0));
        if (options.replaceType() > 0) {
            tail.add(Parameter.of(Tag.REPLACE, options.replaceType()));
        }
        options.validity()
                .period()
                .ifPresentOrElse(
                        period -> tail.add(Parameter.of(
                                Tag.VALIDITY, Validity.relative(period).octets())),
                        () -> {
                            if (!options.validity().equals(Validity.NONE)) {
                                plain.lose("the validity, " + options.validity().describe());
                            }
                        });
        return carry(TransferMessage.Kind.SUBMIT, message, plain, MAX_TEXT, true, tail);
    }

    /** Returns the DELIVERYs for a telephone. */
    public static Carried<TransferMessage> deliveries(ShortMessage message, Capabilities phone) {
        PlainText plain = new PlainText(character -> DisplayText.encode(character, phone));
        List<Parameter> tail = origin(message.requireTime(), message.from(), plain);
        if (message.options().replaceType() > 0 && phone.has(Capabilities.Feature.REPLACE)) {
            tail.add(Parameter.of(Tag.REPLACE, message.options().replaceType()));
        } else if (message.options().replaceType() > 0) {
            plain.lose("the replacing of an earlier message");
        }
        return carry(
                TransferMessage.Kind.DELIVERY,
                message,
                plain,
                Math.min(MAX_TEXT, phone.maxLength()),
                phone.has(Capabilities.Feature.DATA),
                tail);
    }

    /** Returns a SUBMIT to an e-mail, postal or telegram address. Several e-mail addresses are parted by semicolons. */
    public static TransferMessage mail(Media media, String address, String text) {
        return message(
                TransferMessage.Kind.SUBMIT,
                media,
                text(text),
                List.of(
                        terminal(Tag.CALLING_TERMINAL, Optional.empty()),
                        Parameter.of(Tag.MAIL_ADDRESS, text(address)),
                        Parameter.notification(0, 0)));
    }

    /** Returns a SUBMIT to a fax machine, which always asks for a report. */
    public static TransferMessage fax(String number, String recipient, String text, int reference) {
        List<Parameter> tail = List.of(
                terminal(Tag.CALLING_TERMINAL, Optional.empty()),
                Parameter.of(Tag.CALLED_NUMBER, Bytes.ofLatin1(number)),
                Parameter.of(Tag.FAX_RECIPIENT, text(recipient)),
                Parameter.notification(1, reference));
        return message(TransferMessage.Kind.SUBMIT, Media.FAX, text(text), tail);
    }

    /** Returns a STATUS REP, whose text the telephone shows. */
    public static TransferMessage statusReport(
            Party recipient, int reference, boolean delivered, String text, OffsetDateTime time) {
        List<Parameter> tail = origin(time, Optional.of(recipient), new PlainText(character -> Optional.empty()));
        tail.add(Parameter.notification(delivered ? 0 : NOT_DELIVERED, reference));
        return message(TransferMessage.Kind.STATUS_REPORT, Media.SMS, text(text), tail);
    }

    /** Returns the message by which a telephone says that it has room again (clause 6.5.3). */
    public static TransferMessage memoryAvailable(int subaddress) {
        List<Parameter> tail = List.of(Parameter.of(Tag.CALLING_TERMINAL, subaddress), Parameter.of(Tag.RESOURCES, 0));
        return new TransferMessage(
                TransferMessage.Kind.TERMINAL_STATUS,
                Stream.concat(identity(), tail.stream()).toList());
    }

    /**
     * Returns the message in a SUBMIT or a DELIVERY. A mail address is put before the text, as in TS 23.040 clause 3.8.
     *
     * @param now gives the year and the zone, which are not sent
     */
    public static Optional<ShortMessage> read(TransferMessage message, Optional<OffsetDateTime> now) {
        if (message.kind() != TransferMessage.Kind.SUBMIT && message.kind() != TransferMessage.Kind.DELIVERY) {
            return Optional.empty();
        }
        String mail = message.find(Tag.MAIL_ADDRESS)
                .map(address -> DisplayText.decode(address) + " ")
                .orElse("");
        Content content = message.find(Tag.DATA)
                .map(Content::of)
                .orElse(Content.of(
                        mail + DisplayText.decode(message.find(Tag.TEXT).orElse(Bytes.EMPTY))));
        Bytes notify = message.find(Tag.NOTIFY).orElse(Bytes.of(0, 0, 0));
        Validity validity = message.octet(Tag.VALIDITY)
                .map(Validity::period)
                .map(Validity::relative)
                .orElse(Validity.NONE);
        Options options = new Options(
                notify.get(1) | notify.get(2) << 8,
                notify.get(0) != 0,
                validity,
                message.octet(Tag.REPLACE).orElse(0) & 7,
                OptionalInt.empty());
        Optional<OffsetDateTime> time =
                now.flatMap(clock -> message.find(Tag.TIME).flatMap(digits -> nearest(digits.toLatin1(), clock)));
        return Optional.of(new ShortMessage(
                party(message, Tag.CALLING_NUMBER, Tag.CALLING_TERMINAL),
                party(message, Tag.CALLED_NUMBER, Tag.CALLED_TERMINAL),
                content,
                time,
                options));
    }

    private static Carried<TransferMessage> carry(
            TransferMessage.Kind kind,
            ShortMessage message,
            PlainText plain,
            int maxLength,
            boolean takesData,
            List<Parameter> tail) {
        message.options().messageClass().ifPresent(number -> plain.lose("class " + number));
        if (takesData
                && message.content().body() instanceof Body.Data data
                && data.octets().length() <= maxLength) {
            message.content().elements().forEach(element -> plain.lose(element.describe()));
            return plain.carried(List.of(message(kind, Media.DATA, data.octets(), tail)));
        }
        return plain.carried(plain.pieces(message.content(), maxLength).stream()
                .map(text -> message(kind, Media.SMS, text, tail))
                .toList());
    }

    private static TransferMessage message(TransferMessage.Kind kind, Media media, Bytes body, List<Parameter> tail) {
        Stream<Parameter> head = Stream.concat(Stream.of(Parameter.of(Tag.MEDIA, media.code())), identity());
        return new TransferMessage(
                kind,
                Stream.of(head, Stream.of(Parameter.of(media == Media.DATA ? Tag.DATA : Tag.TEXT, body)), tail.stream())
                        .flatMap(part -> part)
                        .toList());
    }

    /** Zeros are allowed for both. */
    private static Stream<Parameter> identity() {
        return Stream.of(
                Parameter.of(Tag.FIRMWARE, Bytes.copyOf(new byte[6])),
                Parameter.of(Tag.PROVIDER, Bytes.copyOf(new byte[3])));
    }

    private static List<Parameter> origin(OffsetDateTime time, Optional<Party> from, PlainText plain) {
        Parameter number = from.flatMap(party -> plain.digits(party.address(), MAX_DIGITS))
                .map(digits -> Parameter.of(Tag.CALLING_NUMBER, Bytes.ofLatin1(digits)))
                .orElse(Parameter.of(Tag.NO_CALLING_NUMBER, from.isPresent() ? 'O' : 'P'));
        return new ArrayList<>(List.of(
                Parameter.of(Tag.TIME, Bytes.ofLatin1(TIME.format(time))),
                number,
                terminal(Tag.CALLING_TERMINAL, from)));
    }

    private static Parameter terminal(Tag tag, Optional<Party> party) {
        return Parameter.of(
                tag, Math.max(1, party.map(known -> known.mailbox().orElse(1)).orElse(1)));
    }

    /** Terminal 1 is the default, and so is no mailbox. */
    private static Optional<Party> party(TransferMessage message, Tag number, Tag terminal) {
        int box = message.octet(terminal).orElse(1) & 0x0F;
        return message.find(number)
                .map(Bytes::toLatin1)
                .filter(digits -> digits.matches("\\+?[0-9*#]+"))
                .map(digits ->
                        new Party(Address.of(digits), box > 1 && box <= 9 ? OptionalInt.of(box) : OptionalInt.empty()));
    }

    private static Bytes text(String text) {
        return DisplayText.encode(text, Capabilities.DEFAULT)
                .orElseThrow(() -> new IllegalArgumentException("Protocol 2 lacks a character of '" + text + "'"));
    }

    private static Optional<OffsetDateTime> nearest(String digits, OffsetDateTime now) {
        List<OffsetDateTime> times = new ArrayList<>();
        for (int year = now.getYear() - 1; year <= now.getYear() + 1; year++) {
            try {
                times.add(LocalDateTime.parse(year + digits.replaceFirst("(..)(..)(..)(..)", "-$1-$2T$3:$4"))
                        .atOffset(now.getOffset()));
            } catch (DateTimeParseException notInThatYear) {
                // 29 February, or no date at all.
            }
        }
        return times.stream()
                .min(Comparator.comparing(time -> Duration.between(time, now).abs()));
    }
}
