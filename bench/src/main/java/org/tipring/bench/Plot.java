package org.tipring.bench;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Curves of a share against SNR, as SVG. */
final class Plot {
    private static final List<String> COLOURS = List.of("#0b63c5", "#b4500f");
    private static final int LEFT = 60;
    private static final int TOP = 20;
    private static final int WIDTH = 560;
    private static final int HEIGHT = 240;

    private final int lowestDb;
    private final int highestDb;
    private final Map<String, List<double[]>> curves = new LinkedHashMap<>();

    Plot(int lowestDb, int highestDb) {
        this.lowestDb = lowestDb;
        this.highestDb = highestDb;
    }

    void add(String curve, double snrDb, double share) {
        curves.computeIfAbsent(curve, unused -> new ArrayList<>()).add(new double[] {x(snrDb), y(share)});
    }

    String toSvg() {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 310" font-family="sans-serif" font-size="13" text-anchor="middle">
                <rect width="640" height="310" fill="white"/>
                """);
        for (int perCent = 0; perCent <= 100; perCent += 25) {
            svg.append(String.format(
                    Locale.ROOT, "<path d=\"M%d %.0fh%d\" stroke=\"#ddd\"/>", LEFT, y(perCent / 100.0), WIDTH));
            svg.append(label(LEFT - 28, y(perCent / 100.0) + 4, "black", perCent + " %"));
        }
        for (int snrDb = lowestDb; snrDb <= highestDb; snrDb++) {
            svg.append(label(x(snrDb), TOP + HEIGHT + 18, "black", Integer.toString(snrDb)));
        }
        svg.append(label(
                LEFT + WIDTH / 2.0, TOP + HEIGHT + 40, "black", "Messages decoded, against SNR in dB over 0 to 4 kHz"));
        Iterator<String> colours = COLOURS.iterator();
        curves.forEach((name, points) -> {
            String colour = colours.next();
            String path = points.stream()
                    .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point[0], point[1]))
                    .collect(Collectors.joining(" "));
            svg.append("<polyline fill=\"none\" stroke-width=\"2.5\" stroke=\"" + colour + "\" points=\"" + path
                    + "\"/>\n");
            double[] knee = points.stream()
                    .filter(point -> point[1] < y(0.5))
                    .findFirst()
                    .orElse(points.get(0));
            svg.append(label(knee[0] + 30, y(0.55), colour, name));
        });
        return svg.append("</svg>\n").toString();
    }

    private static String label(double x, double y, String colour, String text) {
        return String.format(Locale.ROOT, "<text x=\"%.0f\" y=\"%.0f\" fill=\"%s\">%s</text>%n", x, y, colour, text);
    }

    private double x(double snrDb) {
        return LEFT + WIDTH * (snrDb - lowestDb) / (highestDb - lowestDb);
    }

    private static double y(double share) {
        return TOP + HEIGHT * (1 - share);
    }
}
