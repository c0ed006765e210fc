package org.tipring.gateway.smgp.extended;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/**
 * One command of a chart (clause 6.2.6.4).
 *
 * @param values its octets, in the order that its shape names them
 * @param data what follows them: further points, pixels or text
 */
public record Stroke(Shape shape, List<Integer> values, Bytes data) {
    public static final int OVERWRITE = 1;
    public static final int OR = 2;
    public static final int XOR = 3;

    /** The commands, with their codes and the names of their fixed octets. */
    public enum Shape {
        CLEAR(1, "x0 y0 x1 y1"),
        ORIGIN(2, "x y"),
        POINT(3, "mode x y"),
        /** The style is 1 dashed or 2 solid, plus 4 for an arrow at the end and 8 for one at the start. */
        LINE(4, "mode style x0 y0 x1 y1"),
        /** The style is 1 dashed or 2 solid, plus 16 to fill it. */
        RECTANGLE(5, "mode style x y height width"),
        /** Then x, y, width, upper wick, body and lower wick for each. Style 2 is filled. */
        CANDLES(6, "mode style"),
        BITMAP(7, "mode x y width height"),
        /** Then a y for each step of x. The style is 55 hex for dashed and FF for solid. */
        SERIES(8, "mode style x"),
        ELLIPSE(9, "mode style x y a b"),
        /** Then x and y for each corner. */
        POLYGON(10, "mode style"),
        /** The style is 1 for vertical, plus 2 for large or 4 for small. */
        TEXT(11, "mode style x y"),
        /** Then a form, which ends the chart. */
        FORM(12, ""),
        /** It too ends the chart. */
        REFRESH(13, "on seconds");

        private final int code;
        private final String names;

        Shape(int code, String names) {
            this.code = code;
            this.names = names;
        }

        private List<String> names() {
            return names.isEmpty() ? List.of() : List.of(names.split(" "));
        }
    }

    public Stroke {
        values = List.copyOf(values);
        if (values.size() != shape.names().size()) {
            throw new IllegalArgumentException(shape + " takes " + shape.names());
        }
    }

    public static Stroke of(Shape shape, int... octets) {
        int fixed = Math.min(octets.length, shape.names().size());
        return new Stroke(
                shape,
                Arrays.stream(octets, 0, fixed).boxed().toList(),
                Bytes.of(Arrays.copyOfRange(octets, fixed, octets.length)));
    }

    public Stroke with(Bytes tail) {
        return new Stroke(shape, values, tail);
    }

    public int get(String name) {
        return values.get(shape.names().indexOf(name));
    }

    public String describe() {
        String named =
                shape.names().stream().map(name -> name + "=" + get(name)).collect(Collectors.joining(" "));
        return (named + " " + (shape == Shape.TEXT ? data.toText(Piece.GB18030) : data.toHex())).strip();
    }

    static Stroke decode(Item item) throws MalformedException {
        Shape shape = Stream.of(Shape.values())
                .filter(known -> known.code == item.code())
                .findFirst()
                .orElseThrow(() -> new MalformedException(
                        0, "a drawing command", Bytes.of(item.code()).toString()));
        ByteReader reader = new ByteReader(item.data());
        return new Stroke(
                shape,
                reader.take(shape.names().size(), shape.names).stream().boxed().toList(),
                reader.rest());
    }

    Item toItem() {
        return new Item(
                shape.code,
                Bytes.of(values.stream().mapToInt(value -> value).toArray()).concat(data));
    }
}
