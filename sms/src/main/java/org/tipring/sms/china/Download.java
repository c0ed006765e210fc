package org.tipring.sms.china;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * MT: put this in one of the telephone's stores (clause 6.3.3.2.5). The content is kept as sent, since only two stores
 * have a layout and the standard defines neither its ciphers nor its enhanced format.
 */
public record Download(int flags, int store, Bytes content) implements Order {
    public static final int MESSAGES = 0x02;
    public static final int SUBSCRIPTIONS = 0x03;
    public static final int ENHANCED = 0x02;
    public static final int URGENT = 0x04;
    static final int CODE = 0xB1;
    static final int MAX_TEXT = 140;
    static final int MAX_SENDER = 16;

    private static final int ENCRYPTION = 0x18;

    /** The order of the fields is assumed: the standard gives only xx-xx-xx xx:xx. */
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uu-MM-dd HH:mm", Locale.ROOT);

    /** What the ordinary store holds. Mailbox 0 is shared, and 1 to 3 are personal. */
    public record Letter(String sender, int mailbox, Optional<LocalDateTime> time, String text) {}

    /** What the store of subscriptions holds. */
    public record Bulletin(String provider, String service, String title, String text) {}

    public static Download of(Letter letter, int flags) {
        ByteWriter content = new ByteWriter()
                .bytes(Gb2312.require(letter.sender(), MAX_SENDER, "a sender"))
                .u8(Gb2312.SEPARATOR);
        content.u8('0' + letter.mailbox())
                .bytes(Bytes.ofLatin1(letter.time().map(TIME::format).orElse("00-00-00 00:00")));
        return new Download(
                flags,
                MESSAGES,
                content.bytes(Gb2312.require(letter.text(), MAX_TEXT, "a text")).toBytes());
    }

    public static Download of(Bulletin bulletin) {
        Bytes codes = Gb2312.require(
                String.format(Locale.ROOT, "%-8s%-10s", bulletin.provider(), bulletin.service()),
                18,
                "a provider's code with its service's");
        Bytes title = Gb2312.require(bulletin.title(), 20, "a title").concat(Bytes.of(Gb2312.SEPARATOR));
        return new Download(
                0, SUBSCRIPTIONS, codes.concat(title).concat(Gb2312.require(bulletin.text(), 200, "a text")));
    }

    public boolean isEncrypted() {
        return (flags & ENCRYPTION) != 0;
    }

    /** Reads the content as that of the ordinary store. */
    public Letter letter() throws MalformedException {
        ByteReader reader = new ByteReader(content);
        String sender = Gb2312.readField(reader, "the sender");
        int mailbox = Math.max(0, Character.digit(reader.u8("the mailbox"), 10));
        return new Letter(sender, mailbox, time(reader.take(14, "the time").toLatin1()), Gb2312.decode(reader.rest()));
    }

    /** Reads the content as that of the store of subscriptions. */
    public Bulletin bulletin() throws MalformedException {
        ByteReader reader = new ByteReader(content);
        String provider = reader.take(8, "the provider's code").toLatin1().strip();
        String service = reader.take(10, "the service's code").toLatin1().strip();
        return new Bulletin(provider, service, Gb2312.readField(reader, "the title"), Gb2312.decode(reader.rest()));
    }

    @Override
    public int code() {
        return CODE;
    }

    @Override
    public Bytes body() {
        return Bytes.of(flags, store).concat(content);
    }

    @Override
    public String describe() {
        return "MT, store " + Bytes.of(store) + ((flags & URGENT) != 0 ? ", urgent" : "")
                + ((flags & ENHANCED) != 0 ? ", enhanced format" : "") + (isEncrypted() ? ", encrypted" : "");
    }

    private static Optional<LocalDateTime> time(String text) {
        try {
            return Optional.of(LocalDateTime.parse(text, TIME));
        } catch (DateTimeParseException notATime) {
            return Optional.empty();
        }
    }
}
