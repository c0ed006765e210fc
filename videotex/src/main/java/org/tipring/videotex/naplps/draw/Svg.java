package org.tipring.videotex.naplps.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.videotex.draw.Markup;

/** Draws the final screen as outlines that scale to any size. Blinking colours blink, and the text can be selected. */
public final class Svg implements Consumer<Drawing> {
    /** The markup that a page may make, in characters. Moving a shape by scrolling counts too. */
    public static final int MAX_LENGTH = 32 << 20;

    private static final int COST_OF_A_MOVE = 4;
    private static final int COST_OF_A_COPY = 160;

    /** A path. One that has been scrolled is moved, and shows only within {@code bounds}. */
    private record Shape(String data, String paint, Box bounds, Optional<Point> moved) {}

    private record Weave(Drawing.Tile tile, int colour) {}

    private final ColourMap colours = new ColourMap();
    private final Transcript transcript = new Transcript();
    private final Map<Weave, Integer> patterns = new HashMap<>();
    private final StringBuilder definitions = new StringBuilder();
    private final BitSet used = new BitSet();
    private List<Shape> shapes = new ArrayList<>();
    private long length;

    /** Blocks of one colour that follow each other along a row are joined, as those of a bitmap do. */
    private Drawing.@Nullable Block run;

    public Svg() {
        block(Box.DISPLAY, 0);
    }

    /** Tells whether it has grown to {@link #MAX_LENGTH}, and so ignores what comes now. */
    public boolean isExhausted() {
        return length > MAX_LENGTH;
    }

    @Override
    public void accept(Drawing drawing) {
        if (isExhausted()) {
            return;
        }
        colours.accept(drawing);
        transcript.accept(drawing);
        if (drawing instanceof Drawing.Block block) {
            join(block);
            return;
        }
        endRun();
        if (drawing instanceof Drawing.Clear clear) {
            shapes.clear();
            block(Box.DISPLAY, clear.colour());
        } else if (drawing instanceof Drawing.Stroke stroke) {
            stroke(stroke.paths(), brush(stroke.pel()), solid(stroke.colour()));
        } else if (drawing instanceof Drawing.Letter letter) {
            stroke(letter.strokes(), brush(letter.pen()).moved(letter.box().origin()), solid(letter.colour()));
        } else if (drawing instanceof Drawing.Fill fill) {
            fill(fill);
        } else if (drawing instanceof Drawing.Stamp stamp) {
            add(new PathData().stencil(stamp.stencil(), stamp.box()), crisp(stamp.colour()), stamp.box());
        } else if (drawing instanceof Drawing.Scroll scroll) {
            scroll(scroll);
        }
    }

    /** Returns the document, which a browser shows at a size in pixels. */
    public String document(int width, int height) {
        endRun();
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 640 480\" preserveAspectRatio=\"none\">\n<style>\n");
        used.stream().forEach(colour -> svg.append(style(colour)));
        svg.append("</style>\n<defs>\n").append(definitions).append("</defs>\n");
        for (Shape shape : shapes) {
            String path = "<path " + shape.paint() + " d=\"" + shape.data() + "\"/>";
            svg.append(shape.moved()
                            .map(by -> window(shape.bounds(), by) + path + "</svg>")
                            .orElse(path))
                    .append('\n');
        }
        for (Transcript.Phrase phrase : transcript.phrases()) {
            Box box = phrase.box();
            svg.append("<text fill-opacity=\"0\" x=\"" + PathData.x(box.left()) + "\" y=\""
                    + PathData.y(box.bottom() + box.height() / 5)
                    + "\" font-size=\"" + PathData.number(box.height() * PathData.SCALE_Y * 0.8) + "\" textLength=\""
                    + PathData.x(box.width()) + "\">" + Markup.escape(phrase.text()) + "</text>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private String style(int colour) {
        StringBuilder changes = new StringBuilder();
        int cycle = colours.cycleTenths();
        int steady = colours.steady()[colour];
        int shown = steady;
        for (int tenth = 0; tenth < cycle; tenth++) {
            int now = colours.at(Blink.TENTH.multipliedBy(tenth))[colour];
            changes.append(now == shown ? "" : PathData.number(100.0 * tenth / cycle) + "%{" + fill(now) + "}");
            shown = now;
        }
        String rule = ".c" + colour + "{" + fill(steady);
        return changes.isEmpty()
                ? rule + "}\n"
                : rule + ";animation:b" + colour + " " + PathData.number(cycle / 10.0)
                        + "s step-end infinite}@keyframes b" + colour + "{" + changes + "}\n";
    }

    private static String fill(int rgb) {
        return "fill:#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    /** Opens a viewport that shows a shape moved, and only within a box. */
    private static String window(Box box, Point by) {
        Box source = box.moved(by.times(-1));
        String width = PathData.x(box.width());
        String height = PathData.number(box.height() * PathData.SCALE_Y);
        return "<svg x=\"" + PathData.x(box.left()) + "\" y=\"" + PathData.y(box.top()) + "\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"" + PathData.x(source.left()) + " " + PathData.y(source.top())
                + " " + width + " " + height + "\">";
    }

    private void join(Drawing.Block block) {
        Drawing.Block last = run;
        Box box = block.box();
        if (last != null
                && last.colour() == block.colour()
                && box.equals(new Box(
                        last.box().right(),
                        last.box().bottom(),
                        box.right(),
                        last.box().top()))) {
            run = new Drawing.Block(new Box(last.box().left(), box.bottom(), box.right(), box.top()), block.colour());
        } else {
            endRun();
            run = block;
        }
    }

    private void endRun() {
        if (run != null) {
            block(run.box(), run.colour());
            run = null;
        }
    }

    private void block(Box box, int colour) {
        add(new PathData().box(box), crisp(colour), box);
    }

    private void fill(Drawing.Fill fill) {
        String paint =
                fill.tile().map(tile -> pattern(new Weave(tile, fill.colour()))).orElseGet(() -> solid(fill.colour()));
        Box brush = brush(fill.pel());
        // The inside is drawn from the middle of the brush, so that it overlaps the outline and smoothing shows no
        // seam.
        Point middle = brush.origin().plus(brush.size().times(0.5));
        List<Point> inside = fill.outline().stream().map(middle::plus).toList();
        add(new PathData().polygon(inside), paint + " fill-rule=\"evenodd\"", Box.around(inside));
        List<Point> closed = new ArrayList<>(fill.outline());
        closed.add(closed.get(0));
        stroke(List.of(closed), brush, paint);
    }

    private void stroke(List<List<Point>> paths, Box brush, String paint) {
        if (!paths.isEmpty()) {
            PathData data = new PathData();
            paths.forEach(path -> data.sweep(path, brush));
            Box bounds = Box.around(paths.stream().flatMap(List::stream).toList());
            add(
                    data,
                    paint,
                    Box.of(bounds.origin().plus(brush.origin()), bounds.size().plus(brush.size())));
        }
    }

    private static Box brush(Point pel) {
        return Box.of(
                Point.ZERO,
                new Point(
                        Math.abs(pel.x()) < PathData.PIXEL.x() ? PathData.PIXEL.x() : pel.x(),
                        Math.abs(pel.y()) < PathData.PIXEL.y() ? PathData.PIXEL.y() : pel.y()));
    }

    private String solid(int colour) {
        used.set(colour);
        return "class=\"c" + colour + "\"";
    }

    private String crisp(int colour) {
        return solid(colour) + " shape-rendering=\"crispEdges\"";
    }

    private String pattern(Weave weave) {
        if (!patterns.containsKey(weave)) {
            Point size = brush(weave.tile().size()).size();
            Box tile = Box.of(new Point(0, Box.DISPLAY.top()), new Point(size.x(), -size.y()));
            String markup = "<pattern id=\"p" + patterns.size()
                    + "\" patternUnits=\"userSpaceOnUse\" y=\"480\" width=\"" + PathData.x(size.x())
                    + "\" height=\"" + PathData.number(size.y() * PathData.SCALE_Y) + "\"><path "
                    + solid(weave.colour()) + " d=\""
                    + new PathData().stencil(weave.tile().stencil(), tile) + "\"/></pattern>\n";
            definitions.append(markup);
            length += markup.length();
            patterns.put(weave, patterns.size());
        }
        return "fill=\"url(#p" + patterns.get(weave) + ")\"";
    }

    private void add(PathData data, String paint, Box bounds) {
        Shape shape = new Shape(data.toString(), paint, bounds, Optional.empty());
        length += shape.data().length() + paint.length();
        if (!shape.data().isEmpty()) {
            shapes.add(shape);
        }
    }

    /** What lies partly in the box stays where it is, under a cover, and a copy of it moves. */
    private void scroll(Drawing.Scroll scroll) {
        List<Shape> before = shapes;
        shapes = new ArrayList<>(before.stream()
                .filter(shape -> !scroll.box().contains(shape.bounds()))
                .toList());
        block(scroll.box(), scroll.colour());
        for (Shape shape : before) {
            Box shown = shape.bounds().within(scroll.box()).moved(scroll.by()).within(scroll.box());
            length += COST_OF_A_MOVE;
            if (!shown.isEmpty()) {
                length += scroll.box().contains(shape.bounds())
                        ? 0
                        : COST_OF_A_COPY + shape.data().length();
                shapes.add(new Shape(
                        shape.data(),
                        shape.paint(),
                        shown,
                        Optional.of(shape.moved().orElse(Point.ZERO).plus(scroll.by()))));
            }
        }
    }
}
