package org.tipring.sms.china;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;
import org.tipring.sms.message.Carried;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.PlainText;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.tpdu.Validity;

/** Converts downloads and uploads to and from the common model. */
public final class ChinaMessages {
    private static final int MAX_MAILBOX = 3;
    private static final int MAX_NUMBER = 20;

    /** No zone is sent, and China has one. */
    private static final ZoneOffset ZONE = ZoneOffset.ofHours(8);

    private ChinaMessages() {}

    /** Returns the downloads for a telephone. Class 0, to be shown at once, becomes urgency. */
    public static Carried<Download> downloads(ShortMessage message) {
        PlainText plain = new PlainText(Gb2312::encode);
        String sender = message.from()
                .map(Party::address)
                .flatMap(address -> address.type() == Address.Type.ALPHANUMERIC
                                && address.value().matches("[ -~]+")
                        ? Optional.of(address.value())
                        : plain.digits(address, Download.MAX_SENDER))
                .orElse("");
        int mailbox = mailbox(message.to(), plain);
        int flags = message.options().messageClass().orElse(1) == 0 ? Download.URGENT : 0;
        Optional<LocalDateTime> time =
                Optional.of(message.requireTime().withOffsetSameInstant(ZONE).toLocalDateTime());
        loseReplacement(message, plain);
        return plain.carried(plain.pieces(message.content(), Download.MAX_TEXT).stream()
                .map(text -> Download.of(new Download.Letter(sender, mailbox, time, Gb2312.decode(text)), flags))
                .toList());
    }

    public static Carried<Upload> uploads(ShortMessage message) {
        PlainText plain = new PlainText(Gb2312::encode);
        Party to = message.requireRecipient();
        String number = plain.digits(to.address(), MAX_NUMBER)
                .filter(digits -> digits.matches("\\d+"))
                .orElseThrow(() -> new IllegalArgumentException("YD/T 1248.2 cannot address " + to));
        int mailbox = mailbox(message.to(), plain);
        List<String> recipients = List.of(mailbox == 0 ? number : number + "*" + mailbox);
        loseReplacement(message, plain);
        message.options().messageClass().ifPresent(code -> plain.lose("class " + code));
        if (!message.options().validity().equals(Validity.NONE)) {
            plain.lose("the validity, " + message.options().validity().describe());
        }
        int flags = message.options().reportWanted() ? Upload.RECEIPT_WANTED : 0;
        return plain.carried(plain.pieces(message.content(), Download.MAX_TEXT).stream()
                .map(text -> new Upload(flags, recipients, text))
                .toList());
    }

    /** Returns the message in a download; nothing if it is encrypted, or for a store with no layout. */
    public static Optional<ShortMessage> read(Download download) throws MalformedException {
        if (download.isEncrypted()
                || (download.store() != Download.MESSAGES && download.store() != Download.SUBSCRIPTIONS)) {
            return Optional.empty();
        }
        Options options = (download.flags() & Download.URGENT) == 0 ? Options.NONE : Options.NONE.withClass(0);
        if (download.store() == Download.SUBSCRIPTIONS) {
            Download.Bulletin bulletin = download.bulletin();
            return Optional.of(new ShortMessage(
                    sender(bulletin.provider()),
                    Optional.empty(),
                    Content.of(bulletin.title() + "\n" + bulletin.text()),
                    Optional.empty(),
                    options));
        }
        Download.Letter letter = download.letter();
        Optional<Party> to = letter.mailbox() == 0
                ? Optional.empty()
                : Optional.of(new Party(Address.of(""), OptionalInt.of(letter.mailbox())));
        return Optional.of(new ShortMessage(
                sender(letter.sender()),
                to,
                Content.of(letter.text()),
                letter.time().map(time -> time.atOffset(ZONE)),
                options));
    }

    /** Returns one message for each recipient. One in the enhanced format, which is not defined, is kept as data. */
    public static List<ShortMessage> read(Upload upload) {
        Content content = (upload.flags() & Upload.ENHANCED) == 0
                ? Content.of(Gb2312.decode(upload.text()))
                : Content.of(upload.text());
        Options options = Options.NONE.withReport((upload.flags() & Upload.RECEIPT_WANTED) != 0);
        return upload.recipients().stream()
                .map(recipient -> recipient.split("\\*", -1))
                .map(parts -> new Party(
                        Address.of(parts[0]),
                        parts.length > 1 && !parts[1].equals("0")
                                ? OptionalInt.of(Integer.parseInt(parts[1]))
                                : OptionalInt.empty()))
                .map(to -> new ShortMessage(Optional.empty(), Optional.of(to), content, Optional.empty(), options))
                .toList();
    }

    private static Optional<Party> sender(String text) {
        String name = text.replaceAll("[^\\w +*#.-]", "?");
        String fitting = name.substring(0, Math.min(name.length(), name.matches("\\+?[0-9*#]+") ? MAX_NUMBER : 11));
        return text.isEmpty() ? Optional.empty() : Optional.of(Party.of(Address.of(fitting)));
    }

    private static int mailbox(Optional<Party> party, PlainText plain) {
        int mailbox = party.map(known -> known.mailbox().orElse(0)).orElse(0);
        if (mailbox > MAX_MAILBOX) {
            plain.lose("mailbox " + mailbox + ": it goes to the shared one");
        }
        return mailbox > MAX_MAILBOX ? 0 : mailbox;
    }

    private static void loseReplacement(ShortMessage message, PlainText plain) {
        if (message.options().replaceType() > 0) {
            plain.lose("the replacing of an earlier message");
        }
    }
}
