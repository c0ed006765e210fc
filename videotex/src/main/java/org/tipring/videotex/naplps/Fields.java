package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The unprotected fields (X3.110 6.2.6). */
final class Fields {
    private final Cursor cursor;
    private final Colours colours;
    private final Output output;
    private final List<UnprotectedField> fields = new ArrayList<>();

    Fields(Cursor cursor, Colours colours, Output output) {
        this.cursor = cursor;
        this.colours = colours;
        this.output = output;
    }

    /** Returns them in the order in which they are sent: by their origins, from the top and then from the left. */
    List<UnprotectedField> inOrder() {
        return fields.stream()
                .sorted(Comparator.<UnprotectedField>comparingDouble(
                                field -> -field.origin().y())
                        .thenComparingDouble(field -> field.origin().x()))
                .toList();
    }

    void unprotect() {
        protect();
        if (fields.size() == Decoder.MAX_FIELDS) {
            output.warn("it has more than " + Decoder.MAX_FIELDS + " unprotected fields, so the rest stay protected");
            return;
        }
        fields.add(new UnprotectedField(
                cursor.fieldOrigin(),
                cursor.fieldSize(),
                cursor.style().size(),
                colours.drawing(),
                colours.background(),
                ""));
    }

    void protect() {
        output.spend(fields.size());
        fields.removeIf(field -> !field.box().within(cursor.field()).isEmpty());
    }

    void protectAll() {
        fields.clear();
    }

    /** Notes a character that is drawn at the cursor, if the active field is unprotected. */
    void written(String character) {
        for (int index = 0; index < fields.size(); index++) {
            UnprotectedField field = fields.get(index);
            if (field.box().equals(cursor.field())
                    && field.box().contains(cursor.style().field(cursor.origin()))
                    && field.text().length() < field.capacity()) {
                fields.set(index, field.withText(field.text() + character));
            }
        }
    }

    /** Replaces what a field holds, and tells whether there is such a field. */
    boolean replace(UnprotectedField edited) {
        for (int index = 0; index < fields.size(); index++) {
            if (fields.get(index).box().equals(edited.box())) {
                fields.set(index, edited);
                return true;
            }
        }
        return false;
    }
}
