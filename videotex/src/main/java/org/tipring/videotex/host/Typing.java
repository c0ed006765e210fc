package org.tipring.videotex.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tipring.videotex.screen.Position;

/** What has been typed into the fields of one frame. */
final class Typing {
    private final List<Blank> fields;
    private final List<StringBuilder> values = new ArrayList<>();
    private int current;

    Typing(List<Blank> fields) {
        this.fields = fields;
        fields.forEach(field -> values.add(new StringBuilder()));
    }

    int count() {
        return fields.size();
    }

    int index() {
        return current;
    }

    /** Moves to a field, going round at either end. */
    void select(int index) {
        current = Math.floorMod(index, fields.size());
    }

    Blank field() {
        return fields.get(current);
    }

    String value() {
        return values.get(current).toString();
    }

    /** Returns where the next character goes. */
    Position cursor() {
        Position start = field().position();
        return new Position(start.row(), start.column() + Math.min(value().length(), field().length() - 1));
    }

    /** Returns the field as it is shown, with dots where there is still room. */
    String shown() {
        String typed = field().kind() == Blank.Kind.SECRET ? "-".repeat(value().length()) : value();
        return typed + ".".repeat(field().length() - typed.length());
    }

    /** Returns the echo of a character, or nothing if the field does not take it. */
    Optional<Character> add(char letter) {
        if (isFull() || (field().kind() == Blank.Kind.DIGITS && (letter < '0' || letter > '9'))) {
            return Optional.empty();
        }
        values.get(current).append(letter);
        return Optional.of(field().kind() == Blank.Kind.SECRET ? '-' : letter);
    }

    boolean isFull() {
        return value().length() == field().length();
    }

    void erase(int count) {
        values.get(current).setLength(Math.max(0, value().length() - count));
    }

    boolean isLacking() {
        return field().required() && value().isBlank();
    }

    /** Moves to the first required field that is empty, and tells whether there is one. */
    boolean selectLacking() {
        OptionalInt first = IntStream.range(0, fields.size())
                .filter(index -> fields.get(index).required()
                        && values.get(index).toString().isBlank())
                .findFirst();
        first.ifPresent(this::select);
        return first.isPresent();
    }

    Submission submission(String page) {
        Map<String, String> open = new LinkedHashMap<>();
        Map<String, String> secret = new LinkedHashMap<>();
        for (int index = 0; index < fields.size(); index++) {
            Blank field = fields.get(index);
            (field.kind() == Blank.Kind.SECRET ? secret : open)
                    .put(field.name(), values.get(index).toString().strip());
        }
        return new Submission(page, open, secret);
    }
}
