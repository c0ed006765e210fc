package org.tipring.gateway.smgp.content;

import java.util.List;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.core.Variant;

/** What a provider asks of a user (clauses 7.9 and 7.20). {@link Answers} codes the replies. */
public sealed interface Question {
    /** Returns its title or prompt. */
    String text();

    /** Returns what can be chosen. The terminal numbers them from 1. */
    default List<String> items() {
        return List.of();
    }

    default List<Blank> blanks() {
        return List.of();
    }

    default String kind() {
        return Variant.of(Questions.KINDS, this).name();
    }

    /** Choose one. */
    record Menu(String text, List<String> items) implements Question {}

    /** Yes or no. */
    record Confirm(String text) implements Question {}

    /** Choose any. */
    record Several(String text, List<String> items) implements Question {}

    /** Type one thing. */
    record Input(Blank blank) implements Question {
        @Override
        public String text() {
            return "";
        }

        @Override
        public List<Blank> blanks() {
            return List.of(blank);
        }
    }

    /** Read this, and press OK. */
    record Show(String text) implements Question {}

    /** The dialogue is over. */
    record End() implements Question {
        @Override
        public String text() {
            return "";
        }
    }

    /** Type several things. */
    record Form(String text, List<Blank> blanks) implements Question {
        public static Form layout(Layout<Form> at) throws MalformedException {
            String title = Texts.ended(at, "Title", Form::text);
            int count = at.u8("Count", form -> form.blanks.size());
            at.constant("Separator", Texts.SEPARATOR);
            return new Form(title, at.list(count, Form::blanks, Blank::layout));
        }
    }
}
