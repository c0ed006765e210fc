package org.tipring.gateway.smgp.content;

import java.util.List;
import org.tipring.core.Variant;

/** The layouts of {@link Question}s. */
public final class Questions {
    /** By their codes in the base protocol. */
    public static final List<Variant<? extends Question>> KINDS = List.of(
            new Variant<>(
                    1,
                    "menu",
                    Question.Menu.class,
                    at -> new Question.Menu(
                            Texts.ended(at, "Title", Question.Menu::text), Texts.items(at, Question.Menu::items))),
            new Variant<>(
                    2,
                    "confirm",
                    Question.Confirm.class,
                    at -> new Question.Confirm(Texts.last(at, "Prompt", Question.Confirm::text))),
            new Variant<>(
                    3,
                    "several",
                    Question.Several.class,
                    at -> new Question.Several(
                            Texts.ended(at, "Title", Question.Several::text),
                            Texts.items(at, Question.Several::items))),
            new Variant<>(
                    4,
                    "input",
                    Question.Input.class,
                    at -> new Question.Input(at.part(Question.Input::blank, Blank::layout))),
            new Variant<>(
                    5,
                    "show",
                    Question.Show.class,
                    at -> new Question.Show(Texts.last(at, "Text", Question.Show::text))),
            new Variant<>(6, "end", Question.End.class, at -> new Question.End()),
            new Variant<>(7, "form", Question.Form.class, Question.Form::layout));

    private Questions() {}
}
