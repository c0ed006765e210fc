package org.tipring.formats.naplps;

import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the values of SVG's attributes. One that is malformed is refused with {@link IllegalArgumentException}. */
final class SvgSyntax {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern TRANSFORM = Pattern.compile("(\\w++)\\s*+\\(([^)]*+)\\)");
    private static final double LARGEST = 1e7;

    /** The basic colours of CSS, and a few more. */
    private static final Map<String, Integer> NAMED = Stream.of(
                    ("black=000000 silver=C0C0C0 gray=808080 grey=808080 white=FFFFFF"
                                    + " maroon=800000 red=FF0000 purple=800080 fuchsia=FF00FF magenta=FF00FF green=008000 lime=00FF00"
                                    + " olive=808000 yellow=FFFF00 navy=000080 blue=0000FF teal=008080 aqua=00FFFF cyan=00FFFF"
                                    + " orange=FFA500 gold=FFD700 pink=FFC0CB brown=A52A2A skyblue=87CEEB currentcolor=000000")
                            .split(" ", -1))
            .collect(Collectors.toUnmodifiableMap(
                    entry -> entry.substring(0, entry.indexOf('=')),
                    entry -> HexFormat.fromHexDigits(entry.substring(entry.indexOf('=') + 1))));

    private final String text;
    private final Path2D path = new Path2D.Double();
    private int next;

    private SvgSyntax(String text) {
        this.text = text;
    }

    static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(match -> bounded(match.group()))
                .toArray();
    }

    /** Returns {@code 0xRRGGBB}, or nothing if it is no colour that is known here. */
    static OptionalInt colour(String value) {
        String name = value.strip().toLowerCase(Locale.ROOT);
        if (name.matches("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})")) {
            String digits = name.length() < 7 ? name.substring(1).replaceAll("(.)", "$1$1") : name.substring(1);
            return OptionalInt.of(HexFormat.fromHexDigits(digits, 0, 6));
        }
        if (name.startsWith("rgb") && numbers(name).length >= 3) {
            return OptionalInt.of(DoubleStream.of(numbers(name))
                    .limit(3)
                    .mapToInt(level ->
                            (int) Math.max(0, Math.min(0xFF, Math.round(name.contains("%") ? level * 2.55 : level))))
                    .reduce(0, (rgb, level) -> rgb << 8 | level));
        }
        return NAMED.containsKey(name) ? OptionalInt.of(NAMED.get(name)) : OptionalInt.empty();
    }

    static AffineTransform transform(String text) {
        AffineTransform whole = new AffineTransform();
        for (Matcher step = TRANSFORM.matcher(text); step.find(); ) {
            double[] given = numbers(step.group(2));
            double[] values = Arrays.copyOf(given, 6);
            switch (step.group(1)) {
                case "matrix" -> whole.concatenate(new AffineTransform(values));
                case "translate" -> whole.translate(values[0], values[1]);
                case "scale" -> whole.scale(values[0], values[given.length > 1 ? 1 : 0]);
                case "rotate" -> whole.rotate(Math.toRadians(values[0]), values[1], values[2]);
                case "skewX" -> whole.shear(Math.tan(Math.toRadians(values[0])), 0);
                case "skewY" -> whole.shear(0, Math.tan(Math.toRadians(values[0])));
                default -> throw new IllegalArgumentException("there is no transform " + step.group(1));
            }
        }
        return whole;
    }

    static Path2D path(String data) {
        SvgSyntax reader = new SvgSyntax(data);
        reader.readPath();
        return reader.path;
    }

    private void readPath() {
        char command = ' ';
        Point2D control = new Point2D.Double();
        while (skipSeparators()) {
            char previous = Character.toUpperCase(command);
            // Numbers with no command before them repeat the last, except that those after a move are lines.
            command = Character.isLetter(text.charAt(next))
                    ? text.charAt(next++)
                    : previous == 'Z' ? ' ' : previous == 'M' ? (char) (command - 1) : command;
            char kind = Character.toUpperCase(command);
            if (path.getCurrentPoint() == null && kind != 'M') {
                throw mistake("a move");
            }
            Point2D at = Objects.requireNonNullElse(path.getCurrentPoint(), new Point2D.Double());
            boolean smooth = (kind == 'S' ? "CS" : "QT").indexOf(previous) >= 0;
            Point2D mirrored =
                    smooth ? new Point2D.Double(2 * at.getX() - control.getX(), 2 * at.getY() - control.getY()) : at;
            control = readSegment(kind, command == kind ? new Point2D.Double() : at, at, mirrored);
        }
    }

    /** Returns the segment's last control point. */
    private Point2D readSegment(char kind, Point2D base, Point2D at, Point2D mirrored) {
        switch (kind) {
            case 'M' -> path.moveTo(base.getX() + number(), base.getY() + number());
            case 'L' -> path.lineTo(base.getX() + number(), base.getY() + number());
            case 'H' -> path.lineTo(base.getX() + number(), at.getY());
            case 'V' -> path.lineTo(at.getX(), base.getY() + number());
            case 'Z' -> path.closePath();
            case 'A' -> readArc(base, at);
            case 'C', 'S' -> {
                Point2D first = kind == 'C' ? point(base) : mirrored;
                Point2D second = point(base);
                path.curveTo(
                        first.getX(),
                        first.getY(),
                        second.getX(),
                        second.getY(),
                        base.getX() + number(),
                        base.getY() + number());
                return second;
            }
            case 'Q', 'T' -> {
                Point2D control = kind == 'Q' ? point(base) : mirrored;
                path.quadTo(control.getX(), control.getY(), base.getX() + number(), base.getY() + number());
                return control;
            }
            default -> throw mistake("a command");
        }
        return at;
    }

    /** Finds the centre where the ellipse is a circle of radius 1 and the chord's middle is the origin. */
    private void readArc(Point2D base, Point2D from) {
        double radiusX = Math.abs(number());
        double radiusY = Math.abs(number());
        double tilt = Math.toRadians(number());
        boolean large = flag();
        boolean clockwise = flag();
        Point2D to = point(base);
        if (radiusX > 0 && radiusY > 0 && !to.equals(from)) {
            Point2D half = AffineTransform.getRotateInstance(-tilt)
                    .transform(new Point2D.Double((from.getX() - to.getX()) / 2, (from.getY() - to.getY()) / 2), null);
            double growth = Math.max(1, Math.hypot(half.getX() / radiusX, half.getY() / radiusY));
            double x = half.getX() / radiusX / growth;
            double y = half.getY() / radiusY / growth;
            double reach = (large == clockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1));
            double start = Math.atan2(y + reach * x, x - reach * y);
            double sweep = Math.atan2(-y + reach * x, -x - reach * y) - start;
            sweep += clockwise == sweep > 0 ? 0 : clockwise ? 2 * Math.PI : -2 * Math.PI;
            AffineTransform place =
                    AffineTransform.getTranslateInstance((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2);
            place.rotate(tilt);
            place.scale(radiusX * growth, radiusY * growth);
            Arc2D arc = new Arc2D.Double(
                    reach * y - 1, -reach * x - 1, 2, 2, -Math.toDegrees(start), -Math.toDegrees(sweep), Arc2D.OPEN);
            if (Math.abs(reach) < LARGEST) {
                appendCurves(arc.getPathIterator(place), to);
                return;
            }
        }
        path.lineTo(to.getX(), to.getY());
    }

    /** The ends are kept exact, since a line of almost no length at either would turn a stroke's cap. */
    private void appendCurves(PathIterator curves, Point2D end) {
        double[] curve = new double[6];
        for (curves.next(); !curves.isDone(); ) {
            curves.currentSegment(curve);
            curves.next();
            Point2D to = curves.isDone() ? end : new Point2D.Double(curve[4], curve[5]);
            path.curveTo(curve[0], curve[1], curve[2], curve[3], to.getX(), to.getY());
        }
    }

    private Point2D point(Point2D base) {
        return new Point2D.Double(base.getX() + number(), base.getY() + number());
    }

    private double number() {
        skipSeparators();
        Matcher number = NUMBER.matcher(text).region(next, text.length());
        if (!number.lookingAt()) {
            throw mistake("a number");
        }
        next = number.end();
        return bounded(number.group());
    }

    /** A flag needs nothing between it and the next number. */
    private boolean flag() {
        if (!skipSeparators() || "01".indexOf(text.charAt(next)) < 0) {
            throw mistake("0 or 1");
        }
        return text.charAt(next++) == '1';
    }

    /** Tells whether there is more. */
    private boolean skipSeparators() {
        while (next < text.length() && (text.charAt(next) == ',' || Character.isWhitespace(text.charAt(next)))) {
            next++;
        }
        return next < text.length();
    }

    private IllegalArgumentException mistake(String expected) {
        return new IllegalArgumentException("expected " + expected + " at character " + (next + 1) + " of its path");
    }

    private static double bounded(String number) {
        return Math.max(-LARGEST, Math.min(LARGEST, Double.parseDouble(number)));
    }
}
