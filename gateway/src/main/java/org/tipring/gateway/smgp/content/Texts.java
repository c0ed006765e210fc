package org.tipring.gateway.smgp.content;

import java.util.List;
import java.util.function.Function;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/** The ways in which contents hold text. */
final class Texts {
    static final int SEPARATOR = 0xFF;

    private Texts() {}

    static <T> String ended(Layout<T> at, String name, Function<T, String> field) throws MalformedException {
        return at.textBefore(name, Piece.GB18030, SEPARATOR, field);
    }

    static <T> String last(Layout<T> at, String name, Function<T, String> field) throws MalformedException {
        return at.textToEnd(name, Piece.GB18030, field);
    }

    /** So many texts, each after a separator. The count is read by position, since it can itself be FF. */
    static <T> List<String> items(Layout<T> at, Function<T, List<String>> field) throws MalformedException {
        return at.list(at.u8("Count", owner -> field.apply(owner).size()), field, item -> {
            item.constant("Separator", SEPARATOR);
            return item.textUpTo("Item", Piece.GB18030, SEPARATOR, text -> text);
        });
    }
}
