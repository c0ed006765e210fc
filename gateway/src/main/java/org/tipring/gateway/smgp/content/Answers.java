package org.tipring.gateway.smgp.content;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/**
 * The two codings of a user's answer. An answer does not say what kind it is, so its reader must remember the question.
 * Its entries are the numbers chosen, {@code yes} or {@code no}, or what was typed in each blank.
 */
public enum Answers {
    /** Clause 5.3.4.2.2.2. Typed text has a length in front, and every entry of a form a separator after it. */
    BASE,
    /** Clause 6.2.7.2, which has neither. */
    EXTENDED;

    /** Throws {@link IllegalArgumentException}, in words for the user, if the entries do not answer the question. */
    public Bytes encode(Question question, List<String> entries) {
        int wanted = question instanceof Question.Menu || question instanceof Question.Confirm
                ? 1
                : question.blanks().size();
        if (entries.size() != wanted && wanted > 0) {
            throw new IllegalArgumentException("give " + wanted + (wanted == 1 ? " answer" : " answers"));
        }
        if (question instanceof Question.Confirm) {
            if (!entries.get(0).matches("(?i)y(es)?|no?")) {
                throw new IllegalArgumentException("answer yes or no");
            }
            return Bytes.of(entries.get(0).matches("(?i)y.*") ? 0 : 1);
        }
        if (question instanceof Question.Menu || question instanceof Question.Several) {
            Bytes chosen = Bytes.of(entries.stream()
                    .mapToInt(entry -> choice(question, entry))
                    .distinct()
                    .toArray());
            return question instanceof Question.Menu
                    ? chosen
                    : Bytes.of(chosen.length()).concat(chosen);
        }
        if (question instanceof Question.Input input) {
            return counted(input.blank().encode(entries.get(0)));
        }
        if (question instanceof Question.Form form) {
            ByteWriter typed = new ByteWriter().u8(wanted);
            for (int index = 0; index < wanted; index++) {
                typed.bytes(form.blanks().get(index).encode(entries.get(index)));
                if (this == BASE || index < wanted - 1) {
                    typed.u8(Texts.SEPARATOR);
                }
            }
            return counted(typed.toBytes());
        }
        return Bytes.of(0);
    }

    public List<String> decode(Question question, Bytes answer) throws MalformedException {
        ByteReader reader = new ByteReader(answer);
        if (question instanceof Question.Confirm) {
            return List.of(reader.u8("yes or no") == 0 ? "yes" : "no");
        }
        if (question instanceof Question.Menu || question instanceof Question.Several) {
            int count = question instanceof Question.Menu ? 1 : reader.u8("the number of choices");
            Bytes chosen = reader.take(count, "the choices");
            if (chosen.stream()
                    .anyMatch(choice -> choice < 1 || choice > question.items().size())) {
                throw new MalformedException(
                        0, "choices from 1 to " + question.items().size(), chosen.toString());
            }
            return chosen.stream().mapToObj(Integer::toString).toList();
        }
        if (!(question instanceof Question.Input || question instanceof Question.Form)) {
            return List.of();
        }
        ByteReader typed = this == BASE ? reader.section(reader.u8("the length"), "what was typed") : reader;
        int count = question instanceof Question.Form ? typed.u8("the number of entries") : 1;
        List<String> entries = new ArrayList<>();
        while (entries.size() < count) {
            entries.add(
                    typed.take(typed.distanceTo(Texts.SEPARATOR), "an entry").toText(Piece.GB18030));
            typed.take(entries.size() < count ? 1 : 0, "a separator");
        }
        return entries;
    }

    private Bytes counted(Bytes typed) {
        return this == BASE ? Bytes.of(typed.length()).concat(typed) : typed;
    }

    private static int choice(Question question, String entry) {
        if (!entry.matches("[1-9]\\d{0,2}")
                || Integer.parseInt(entry) > question.items().size()) {
            throw new IllegalArgumentException(
                    "choose from 1 to " + question.items().size());
        }
        return Integer.parseInt(entry);
    }
}
