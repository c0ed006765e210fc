package org.tipring.telemetry.plq.operator;

import java.util.List;
import java.util.Optional;

/** Lines to read, and then either a menu or a form. The texts may have been set by anyone, so escape them. */
public record OperatorPage(String title, List<String> lines, List<Item> menu, Optional<Questions> form) {
    /** A line of a menu, and the page that it leads to. */
    public record Item(String label, String page) {}

    /** A field of a form. */
    public record Question(String label, int length, boolean secret) {}

    /** A form. Its answers are given, in order, when the page {@code then} is asked for. */
    public record Questions(List<Question> questions, String then) {
        public Questions {
            questions = List.copyOf(questions);
        }
    }

    public OperatorPage {
        lines = List.copyOf(lines);
        menu = List.copyOf(menu);
    }

    static OperatorPage of(String title, List<String> lines, List<Item> menu) {
        return new OperatorPage(title, lines, menu, Optional.empty());
    }

    static OperatorPage asking(String title, List<String> lines, String then, Question... questions) {
        return new OperatorPage(title, lines, List.of(), Optional.of(new Questions(List.of(questions), then)));
    }
}
