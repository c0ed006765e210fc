package org.tipring.formats.photo;

import java.util.List;
import java.util.stream.IntStream;
import org.tipring.videotex.photo.ParameterType;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoHeader;
import org.tipring.videotex.photo.Value;

/**
 * The colours that a photograph's samples stand for (ETS 300 177 7.3.4).
 *
 * <p>The defaults are Y, Cr, Cb at the levels of CCIR 601. But every real page is plain JFIF, with Y, Cb, Cr from 0 to
 * 255, so the standard's order and levels apply only where a header sends CMO or LAS.
 */
final class Signal {
    private static final int[] JFIF_ORDER = {0, 2, 1};

    private final boolean rgb;
    private final int components;

    /** For each component in the order of SCD, its place among a pixel's samples. */
    private final int[] places;

    /** For each component, the level from 0 to 255 of each sample. */
    private final double[][] levels;

    Signal(Photo photo, int components) {
        this.components = components;
        rgb = photo.rgb();
        places = places(photo.header());
        levels = IntStream.range(0, components)
                .mapToObj(component -> levels(photo.header(), component))
                .toArray(double[][]::new);
    }

    int rgb(int[] samples, int at) {
        double first = level(0, samples, at);
        if (components == 1) {
            return pack(first, first, first);
        }
        double second = level(1, samples, at);
        double third = level(2, samples, at);
        if (rgb) {
            return pack(first, second, third);
        }
        double red = second - 128;
        double blue = third - 128;
        return pack(first + 1.402 * red, first - 0.714136 * red - 0.344136 * blue, first + 1.772 * blue);
    }

    private double level(int component, int[] samples, int at) {
        return levels[component][samples[at + places[component]]];
    }

    private int[] places(PhotoHeader header) {
        List<Integer> order = header.values(ParameterType.CMO).stream()
                .map(value -> (int) value.number())
                .toList();
        int[] sent = IntStream.rangeClosed(1, components).map(order::indexOf).toArray();
        if (order.size() == components && IntStream.of(sent).allMatch(place -> place >= 0)) {
            return sent;
        }
        return components == 1 || rgb ? new int[] {0, 1, 2} : JFIF_ORDER;
    }

    private double[] levels(PhotoHeader header, int component) {
        List<Value> assigned = header.values(ParameterType.LAS);
        boolean difference = component > 0 && !rgb;
        int precision = header.integer(ParameterType.CDP, component);
        double low = 0;
        double high = precision >= 1 && precision < 8 ? (1 << precision) - 1 : 255;
        if (!assigned.isEmpty() && assigned.get(0).type() == Value.ENUMERATION) {
            low = 16;
            high = difference ? 240 : 235;
        } else if (assigned.size() >= 2) {
            int pair = 2 * Math.min(component, assigned.size() / 2 - 1);
            low = assigned.get(pair).number();
            high = assigned.get(pair + 1).number();
        }
        double gain = high > low ? 255 / (high - low) : 1;
        double origin = difference ? Math.ceil((low + high) / 2) : low;
        return IntStream.range(0, 256)
                .mapToDouble(sample -> (sample - origin) * gain + (difference ? 128 : 0))
                .toArray();
    }

    private static int pack(double red, double green, double blue) {
        return clamp(red) << 16 | clamp(green) << 8 | clamp(blue);
    }

    private static int clamp(double level) {
        return (int) Math.max(0, Math.min(level + 0.5, 255));
    }
}
