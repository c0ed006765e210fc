package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Transcript;
import org.tipring.videotex.naplps.listing.Assembler;

/** A page that has been drawn on every back end that a test looks at. */
final class Shown {
    final Raster raster = new Raster(640, 480);
    final Transcript transcript = new Transcript();
    final List<Drawing> drawings = new ArrayList<>();
    final Decoder decoder;

    Shown(Bytes page, Profile profile) {
        decoder = new Decoder(profile, raster.andThen(transcript).andThen(drawings::add));
        decoder.write(page);
        decoder.finish();
    }

    static Shown hex(String hex) {
        return new Shown(Bytes.fromHex(hex), Profile.STANDARD);
    }

    /** Takes a listing with a slash between lines. */
    static Shown of(String listing) throws Assembler.Mistake {
        return new Shown(page(listing), Profile.STANDARD);
    }

    static Bytes page(String listing) throws Assembler.Mistake {
        return Assembler.assemble(listing.replace(" / ", "\n"));
    }

    static List<Point> units(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(index -> Point.ofUnits(coordinates[2 * index], coordinates[2 * index + 1]))
                .toList();
    }

    <T> List<T> all(Class<T> kind) {
        return drawings.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    int address(double x, double y) {
        return raster.address((int) (2.5 * x), 479 - (int) (2.4 * y));
    }

    int rgb(double x, double y) {
        return raster.colours().steady()[address(x, y)];
    }

    int[] pixels() {
        int[] colours = raster.colours().steady();
        return IntStream.range(0, 640 * 480)
                .map(index -> colours[raster.address(index % 640, index / 640)])
                .toArray();
    }
}
