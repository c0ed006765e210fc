package org.tipring.formats.naplps;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.tipring.core.Bytes;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.text.Texts;
import org.tipring.videotex.naplps.NaplpsBuilder;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.Repertoire;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Makes a page of a simple SVG drawing: shapes, paths and text in plain colours, in groups and under transforms. */
public final class SvgPage {
    public static final int MAX_LENGTH = 4 << 20;

    private static final int MAX_DEPTH = 64;
    private static final int WHITE = 0xFFFFFF;
    private static final Pattern OPENING = Pattern.compile("(?s)\\s*<(?:[?!].{0,4000}?<)?svg[\\s>]");
    private static final Set<String> SILENT = Set.of("defs", "title", "desc", "metadata");

    /** The properties that are followed, with what they are when nothing sets them. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "fill",
            "black",
            "fill-rule",
            "nonzero",
            "stroke",
            "none",
            "stroke-width",
            "1",
            "stroke-linecap",
            "butt",
            "stroke-linejoin",
            "miter",
            "font-size",
            "16",
            "text-anchor",
            "start",
            "display",
            "inline");

    /** Something to draw once the colours have been chosen. */
    private record Mark(int rgb, Consumer<NaplpsBuilder> drawing) {}

    private final List<Mark> marks = new ArrayList<>();
    private final Set<String> leftOut = new TreeSet<>();
    private Rectangle2D view = new Rectangle2D.Double();

    private SvgPage() {}

    public static boolean isSvg(Bytes file) {
        return OPENING.matcher(Texts.characters(file.slice(0, Math.min(file.length(), 1 << 13))))
                .lookingAt();
    }

    /** Returns the drawing as large as fits, on white as a browser shows it. What it cannot follow is a warning. */
    public static Bytes of(Bytes file, Consumer<String> warnings) throws IOException {
        Element root = parse(file);
        if (Texts.unicode(file).isEmpty()) {
            warnings.accept("it is not Unicode, and was read as Windows-1252");
        }
        SvgPage reader = new SvgPage();
        reader.read(root, DEFAULTS, reader.fit(root));
        if (!reader.leftOut.isEmpty()) {
            warnings.accept(
                    "these were left out: " + reader.leftOut.stream().limit(20).collect(Collectors.joining(", ")));
        }
        Palette palette = new Palette(reader.marks.stream().mapToInt(Mark::rgb).distinct());
        if (reader.marks.stream().anyMatch(mark -> palette.rgb(palette.nearest(mark.rgb())) != mark.rgb())) {
            warnings.accept("it has more than " + NaplpsBuilder.COLOURS + " colours, so some were merged");
        }
        NaplpsBuilder page = new NaplpsBuilder(new Domain(1, 4, false)).reset();
        palette.define(page);
        int ink = -1;
        for (Mark mark : reader.marks) {
            if (palette.nearest(mark.rgb()) != ink) {
                ink = palette.nearest(mark.rgb());
                page.ink(ink);
            }
            mark.drawing().accept(page);
        }
        return page.toBytes();
    }

    /** Nothing outside the file is fetched. */
    private static Element parse(Bytes file) throws IOException {
        if (file.length() > MAX_LENGTH) {
            throw new UnreadableException("it is over the " + (MAX_LENGTH >> 20) + " MiB allowed for SVG");
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(
                            new StringReader(Texts.characters(file).stripLeading())))
                    .getDocumentElement();
        } catch (SAXParseException malformed) {
            throw new UnreadableException("line " + malformed.getLineNumber() + ": " + malformed.getMessage());
        } catch (SAXException | ParserConfigurationException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** Paints the paper, and returns the transform from the drawing to the middle of the screen. */
    private AffineTransform fit(Element root) throws UnreadableException {
        double[] box = SvgSyntax.numbers(root.getAttribute("viewBox"));
        view = box.length == 4
                ? new Rectangle2D.Double(box[0], box[1], box[2], box[3])
                : new Rectangle2D.Double(0, 0, length(root, "width"), length(root, "height"));
        if (view.isEmpty()) {
            throw new UnreadableException("it needs a viewBox, or a width and a height");
        }
        double scale =
                Math.min(Outlines.SCREEN.getWidth() / view.getWidth(), Outlines.SCREEN.getHeight() / view.getHeight());
        AffineTransform transform =
                AffineTransform.getTranslateInstance(Outlines.SCREEN.getCenterX(), Outlines.SCREEN.getCenterY());
        transform.scale(scale, -scale);
        transform.translate(-view.getCenterX(), -view.getCenterY());
        fill(WHITE, transform.createTransformedShape(view));
        return transform;
    }

    private void read(Element element, Map<String, String> inherited, AffineTransform outer) {
        String name = element.getTagName();
        Map<String, String> style = style(element, inherited);
        if (SILENT.contains(name)
                || name.contains(":")
                || property(style, "display").equals("none")) {
            return;
        }
        try {
            AffineTransform transform = new AffineTransform(outer);
            transform.concatenate(SvgSyntax.transform(element.getAttribute("transform")));
            switch (name) {
                case "svg", "g", "a" -> {
                    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
                        if (child instanceof Element inner) {
                            read(inner, style, transform);
                        }
                    }
                }
                case "text" -> text(element, style, transform);
                default -> paint(shape(element), style, transform);
            }
        } catch (IllegalArgumentException unusable) {
            leftOut.add("<" + name + "> (" + unusable.getMessage() + ")");
        }
    }

    private Map<String, String> style(Element element, Map<String, String> inherited) {
        Map<String, String> style = new HashMap<>(inherited);
        DEFAULTS.keySet().stream()
                .filter(element::hasAttribute)
                .forEach(key -> style.put(key, element.getAttribute(key).strip()));
        for (String declaration : element.getAttribute("style").split(";", -1)) {
            String[] sides = declaration.split(":", 2);
            style.computeIfPresent(sides[0].strip(), (key, old) -> sides.length == 2 ? sides[1].strip() : old);
        }
        Stream.of("opacity", "fill-opacity", "clip-path", "mask", "filter", "stroke-dasharray")
                .filter(element::hasAttribute)
                .forEach(leftOut::add);
        return style;
    }

    private Shape shape(Element element) {
        String name = element.getTagName();
        return switch (name) {
            case "rect" -> {
                double cornerX = length(element, element.hasAttribute("rx") ? "rx" : "ry");
                double cornerY = length(element, element.hasAttribute("ry") ? "ry" : "rx");
                yield new RoundRectangle2D.Double(
                        length(element, "x"),
                        length(element, "y"),
                        length(element, "width"),
                        length(element, "height"),
                        2 * cornerX,
                        2 * cornerY);
            }
            case "circle", "ellipse" -> {
                double across = length(element, name.equals("circle") ? "r" : "rx");
                double down = length(element, name.equals("circle") ? "r" : "ry");
                yield new Ellipse2D.Double(
                        length(element, "cx") - across, length(element, "cy") - down, 2 * across, 2 * down);
            }
            case "line" ->
                new Line2D.Double(
                        length(element, "x1"), length(element, "y1"), length(element, "x2"), length(element, "y2"));
            case "polyline", "polygon" ->
                SvgSyntax.path("M" + element.getAttribute("points") + (name.equals("polygon") ? "z" : ""));
            case "path" -> SvgSyntax.path(element.getAttribute("d"));
            default -> throw new IllegalArgumentException("it is not supported");
        };
    }

    /** A thin line on the screen is drawn with the pel. Any other is filled as the outline of its stroke. */
    private void paint(Shape shape, Map<String, String> style, AffineTransform transform) {
        Path2D placed = new Path2D.Double(shape, transform);
        placed.setWindingRule(
                property(style, "fill-rule").equals("evenodd") ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        colour(property(style, "fill")).ifPresent(rgb -> fill(rgb, placed));
        double width = first(property(style, "stroke-width")) * Math.sqrt(Math.abs(transform.getDeterminant()));
        OptionalInt stroke = colour(property(style, "stroke"));
        if (stroke.isEmpty() || !(width > 0)) {
            return;
        }
        List<double[]> lines = Outlines.lines(placed);
        Rectangle2D bounds = placed.getBounds2D();
        if (width < 1
                && Outlines.SCREEN.contains(bounds.getMinX(), bounds.getMinY())
                && Outlines.SCREEN.contains(bounds.getMaxX(), bounds.getMaxY())) {
            marks.add(new Mark(stroke.getAsInt(), page -> {
                page.pel(width, width);
                lines.forEach(page::line);
                page.pel(0, 0);
            }));
        } else {
            int cap = Math.max(0, List.of("butt", "round", "square").indexOf(property(style, "stroke-linecap")));
            int join = Math.max(0, List.of("miter", "round", "bevel").indexOf(property(style, "stroke-linejoin")));
            fill(stroke.getAsInt(), new BasicStroke((float) width, cap, join, 4).createStrokedShape(placed));
        }
    }

    private void fill(int rgb, Shape shape) {
        Outlines.polygons(shape).forEach(polygon -> marks.add(new Mark(rgb, page -> page.polygon(polygon))));
    }

    /** Text stays upright, in the terminal's own font, at about the size of a sans-serif face. */
    private void text(Element element, Map<String, String> style, AffineTransform transform) {
        String text = element.getTextContent().strip().replaceAll("[\\s\\h]+", " ");
        Repertoire.lacking(text).ifPresent(letter -> leftOut.add("characters that NAPLPS lacks, such as " + letter));
        Point2D base = transform.transform(new Point2D.Double(length(element, "x"), length(element, "y")), null);
        double size = first(property(style, "font-size")) * Math.sqrt(Math.abs(transform.getDeterminant()));
        if (!Outlines.SCREEN.contains(base) || !(size > 0 && size < Outlines.SCREEN.getHeight())) {
            throw new IllegalArgumentException("it is off the screen");
        }
        double before = Math.max(0, List.of("start", "middle", "end").indexOf(property(style, "text-anchor"))) / 2.0;
        colour(property(style, "fill"))
                .ifPresent(rgb -> marks.add(new Mark(rgb, page -> {
                    page.font(Math.max(1, Math.rint(0.66 * size)), 1.15 * size);
                    page.text(
                            Math.max(0, base.getX() - before * page.widthOf(text)),
                            Math.max(0, base.getY() - 0.23 * size),
                            text);
                })));
    }

    private OptionalInt colour(String value) {
        OptionalInt colour = SvgSyntax.colour(value);
        if (colour.isEmpty() && !value.equals("none") && !value.equals("transparent")) {
            leftOut.add("the paint " + value);
        }
        return colour;
    }

    private double length(Element element, String attribute) {
        String value = element.getAttribute(attribute).strip();
        double whole = attribute.contains("y") || attribute.equals("height") ? view.getHeight() : view.getWidth();
        return first(value) * (value.endsWith("%") ? whole / 100 : 1);
    }

    private static double first(String numbers) {
        return DoubleStream.of(SvgSyntax.numbers(numbers)).findFirst().orElse(0);
    }

    private static String property(Map<String, String> style, String name) {
        return style.getOrDefault(name, "");
    }
}
