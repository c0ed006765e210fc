package org.tipring.videotex.host;

import java.util.List;

/**
 * Fields to fill in, which Prestel calls a response frame.
 *
 * @param then the page that is asked for, with the values, when the form is sent
 */
public record Form(List<Blank> fields, String then) {
    public static final int MAX_FIELDS = 64;

    public Form {
        fields = List.copyOf(fields);
        if (fields.isEmpty() || fields.size() > MAX_FIELDS) {
            throw new IllegalArgumentException("a form has 1 to " + MAX_FIELDS + " fields, not " + fields.size());
        }
        if (fields.stream().map(Blank::name).distinct().count() < fields.size()) {
            throw new IllegalArgumentException("two fields of a form have the same name");
        }
    }
}
