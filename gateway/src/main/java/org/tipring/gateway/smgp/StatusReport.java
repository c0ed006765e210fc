package org.tipring.gateway.smgp;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Beijing;
import org.tipring.gateway.Piece;

/**
 * The content of a deliver that is a report (clause 5.3.3.13).
 *
 * @param submitted yymmddhhmm, as is {@code done}
 * @param state from clause 7.3, or a vendor's own word for a failure
 * @param error three digits, from clause 7.4
 * @param text the message's length in three digits, and then its start
 */
public record StatusReport(MessageId id, String submitted, String done, String state, String error, Bytes text) {
    public static final String DELIVERED = "DELIVRD";

    private static final int TEXT = 20;
    private static final Map<Integer, String> ERRORS = Labels.of("""
            success; unreachable; busy; no such part; invalid user; blacklisted; system error; memory full;
            not an SMS terminal; bad data; data lost; 999=unknown""");

    public static StatusReport of(
            MessageId id, Instant submitted, Instant done, String state, String error, Bytes text) {
        return new StatusReport(
                id,
                Beijing.digits(submitted).substring(2, 12),
                Beijing.digits(done).substring(2, 12),
                state,
                error,
                text);
    }

    /** Returns the text field for a message, without splitting a character. */
    public static Bytes excerpt(Piece piece) {
        String start = piece.text().orElse("");
        start = start.substring(0, Math.min(start.length(), TEXT - 3));
        while (start.getBytes(Piece.GB18030).length > TEXT - 3) {
            start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
        }
        return Bytes.copyOf(
                (Integer.toString(1000 + piece.octets().length()).substring(1) + start).getBytes(Piece.GB18030));
    }

    /**
     * Reads one. The id is ten raw octets, which may look like anything, so labels are sought only after it. Vendors
     * vary their case, and put an underscore or a letter where the spaces belong.
     */
    public static StatusReport decode(Bytes content) throws MalformedException {
        ByteReader reader = new ByteReader(content);
        if (!reader.take(3, "'id:'").toLatin1().equalsIgnoreCase("id:")) {
            throw new MalformedException(0, "'id:'", content.slice(0, 3).toString());
        }
        MessageId id = Layout.read(reader, MessageId::layout);
        String rest = reader.rest().toLatin1();
        String state = value(rest, "stat:", 7);
        if (state.isEmpty()) {
            throw new MalformedException(3 + MessageId.LENGTH, "'stat:'", "none");
        }
        return new StatusReport(
                id,
                value(rest, "submit.date: ?", 10),
                value(rest, "done.date: ?", 10),
                state,
                value(rest, "err:", 3),
                Bytes.ofLatin1(value(rest, "te?xt:", TEXT)));
    }

    public boolean isDelivered() {
        return state.equalsIgnoreCase(DELIVERED);
    }

    public Bytes encode() {
        String labelled = String.format(
                Locale.ROOT,
                " sub:001 dlvrd:%03d submit date:%-10.10s done date:%-10.10s stat:%-7.7s err:%-3.3s text:",
                isDelivered() ? 1 : 0,
                submitted,
                done,
                state,
                error);
        return Bytes.ofLatin1("id:")
                .concat(id.octets())
                .concat(Bytes.ofLatin1(labelled))
                .concat(Bytes.copyOf(Arrays.copyOf(text.toArray(), TEXT)));
    }

    public List<Field> fields() {
        return List.of(
                Field.of("id", id.toString()),
                Field.of("submit date", submitted),
                Field.of("done date", done),
                Field.of("stat", state),
                Field.of("err", error + " " + ERRORS.getOrDefault(Fees.value(error), "the vendor's own")),
                Field.of("text", text.toText(Piece.GB18030)));
    }

    private static String value(String report, String label, int width) {
        Matcher found =
                Pattern.compile("(?is)" + label + "([^\\x00]{0," + width + "})").matcher(report);
        return !found.find()
                ? ""
                : width == TEXT ? found.group(1) : found.group(1).replaceFirst(" .*", "");
    }
}
