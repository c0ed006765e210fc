package org.tipring.analyser.line;

import java.util.List;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMode;

/** Characters that fit no protocol. */
public record SerialData(FskMode mode, Bytes words, int framingErrors) implements Finding {
    /** Shorter data may have even parity by chance. */
    private static final int PARITY_EVIDENCE = 6;

    static SerialData of(Burst burst, int from, int to) {
        long errors = burst.fsk().characters().subList(from, to).stream()
                .filter(FskCharacter::framingError)
                .count();
        return new SerialData(
                burst.fsk().measurement().mode(), burst.fsk().bytes().slice(from, to), (int) errors);
    }

    /** Returns "7E1" or "7O1" if nearly every word has that parity, and otherwise "8N1". */
    public String format() {
        long odd =
                words.stream().filter(word -> Integer.bitCount(word) % 2 == 1).count();
        if (words.length() < PARITY_EVIDENCE || words.stream().allMatch(word -> word < 0x80)) {
            return "8N1";
        }
        return 20 * odd < words.length() ? "7E1" : 20 * (words.length() - odd) < words.length() ? "7O1" : "8N1";
    }

    public String text() {
        int mask = format().equals("8N1") ? 0xFF : 0x7F;
        return Bytes.of(words.stream().map(word -> word & mask).toArray()).toLatin1();
    }

    @Override
    public String type() {
        return "serial";
    }

    @Override
    public String summary() {
        String errors = framingErrors == 0 ? "" : ", " + framingErrors + " with framing errors";
        return "Serial data, " + format() + ", " + words.length() + (words.length() == 1 ? " byte" : " bytes") + errors;
    }

    @Override
    public List<Field> fields() {
        return List.of(Field.of("Text", text(), 0, words.length()));
    }

    @Override
    public void describe(Attributes attributes) {
        attributes
                .text("mode", mode.name())
                .text("format", format())
                .text("text", text())
                .number("framing_errors", framingErrors);
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(words);
    }
}
