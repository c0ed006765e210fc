package org.tipring.sms.china;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * MOD: ask the user something (clauses 6.3.3.2.7 to 6.3.3.2.9).
 *
 * @param returnMode 1 for a plain answer; the others need ciphers that the standard does not define
 */
public record Prompt(int type, int returnMode, Bytes content) implements Order {
    /** The answer is the item's number, from 1. */
    public static final int MENU = 1;

    /** The answer is 0 for yes and 1 for no. */
    public static final int CONFIRM = 2;

    /** The answer is a count and then the items' numbers. */
    public static final int CHOICES = 3;

    /** The answer is a length and then the text. */
    public static final int INPUT = 4;

    /** Flags of an input, beside its shortest length in the low four bits. */
    public static final int HIDDEN = 0x10;

    public static final int LETTERS = 0x20;
    static final int CODE = 0xB3;
    static final int PLAIN = 1;

    private static final int MAX_CONTENT = 250;

    public Prompt {
        if (content.length() > MAX_CONTENT) {
            throw new IllegalArgumentException(
                    "a prompt holds at most " + MAX_CONTENT + " octets, not " + content.length());
        }
    }

    /** Returns a {@link #MENU} or a list of {@link #CHOICES}. */
    public static Prompt of(int type, String title, List<String> items) {
        ByteWriter content =
                new ByteWriter().bytes(text(title)).u8(Gb2312.SEPARATOR).u8(items.size());
        items.forEach(item -> content.u8(Gb2312.SEPARATOR).bytes(text(item)));
        return new Prompt(type, PLAIN, content.toBytes());
    }

    public static Prompt confirm(String question) {
        return new Prompt(CONFIRM, PLAIN, text(question));
    }

    public static Prompt input(String question, int longest, int flags) {
        return new Prompt(INPUT, PLAIN, text(question).concat(Bytes.of(Gb2312.SEPARATOR, longest, flags)));
    }

    public String title() {
        return fields().get(0);
    }

    public List<String> items() {
        List<String> fields = fields();
        return type == MENU || type == CHOICES ? fields.subList(Math.min(2, fields.size()), fields.size()) : List.of();
    }

    @Override
    public int code() {
        return CODE;
    }

    @Override
    public Bytes body() {
        return Bytes.of(type, returnMode).concat(content);
    }

    @Override
    public boolean needsUser() {
        return true;
    }

    @Override
    public String describe() {
        String kind = Map.of(MENU, "menu", CONFIRM, "confirmation", CHOICES, "choices", INPUT, "input")
                .getOrDefault(type, "type " + type);
        return "MOD, " + kind + ": " + title() + (items().isEmpty() ? "" : " " + items());
    }

    private List<String> fields() {
        return Stream.of(content.toLatin1().split("\\xFF", -1))
                .map(field -> Gb2312.decode(Bytes.ofLatin1(field)))
                .toList();
    }

    private static Bytes text(String text) {
        return Gb2312.require(text, MAX_CONTENT, "a prompt");
    }
}
