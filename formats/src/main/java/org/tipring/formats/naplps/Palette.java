package org.tipring.formats.naplps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.videotex.naplps.NaplpsBuilder;

/** At most 16 colours that stand for many. Entry 0 is black, which is what a cleared screen shows. */
final class Palette {
    /** Terminals write their own text in entry 7, which begins white. */
    private static final int LIGHTEST = 7;

    private static final int[] SHIFTS = {16, 8, 0};

    private final List<Integer> entries = new ArrayList<>();

    /** Chooses by cutting the widest group of colours in two at its mean, again and again. */
    Palette(IntStream colours) {
        List<int[]> groups =
                new ArrayList<>(List.of(colours.filter(rgb -> rgb != 0).toArray()));
        while (groups.size() < NaplpsBuilder.COLOURS - 1) {
            int[] widest = Collections.max(groups, Comparator.comparingDouble(group -> spread(group, axis(group))));
            int shift = axis(widest);
            if (spread(widest, shift) == 0) {
                break;
            }
            double middle = mean(widest, shift);
            groups.remove(widest);
            groups.add(IntStream.of(widest)
                    .filter(rgb -> level(rgb, shift) <= middle)
                    .toArray());
            groups.add(IntStream.of(widest)
                    .filter(rgb -> level(rgb, shift) > middle)
                    .toArray());
        }
        entries.add(0);
        groups.stream()
                .filter(group -> group.length > 0)
                .forEach(group -> entries.add(IntStream.of(SHIFTS)
                        .map(shift -> (int) Math.round(mean(group, shift)) << shift)
                        .sum()));
        entries.sort(Comparator.comparingInt(rgb -> distance(rgb, 0)));
        if (entries.size() > LIGHTEST) {
            Collections.swap(entries, LIGHTEST, entries.size() - 1);
        }
    }

    void define(NaplpsBuilder page) {
        for (int address = 1; address < entries.size(); address++) {
            page.define(address, entries.get(address));
        }
    }

    int rgb(int address) {
        return entries.get(address);
    }

    int nearest(int rgb) {
        int best = 0;
        for (int address = 1; address < entries.size(); address++) {
            best = distance(entries.get(address), rgb) < distance(entries.get(best), rgb) ? address : best;
        }
        return best;
    }

    static int level(int rgb, int shift) {
        return rgb >> shift & 0xFF;
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift : SHIFTS) {
            int difference = level(one, shift) - level(other, shift);
            sum += difference * difference;
        }
        return sum;
    }

    private static int axis(int[] group) {
        return IntStream.of(SHIFTS)
                .boxed()
                .max(Comparator.comparingDouble(shift -> spread(group, shift)))
                .orElseThrow();
    }

    private static double mean(int[] group, int shift) {
        return IntStream.of(group).map(rgb -> level(rgb, shift)).average().orElse(0);
    }

    private static double spread(int[] group, int shift) {
        double mean = mean(group, shift);
        return IntStream.of(group)
                .mapToDouble(rgb -> (level(rgb, shift) - mean) * (level(rgb, shift) - mean))
                .sum();
    }
}
