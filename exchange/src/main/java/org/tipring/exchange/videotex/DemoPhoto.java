package org.tipring.exchange.videotex;

import org.tipring.core.Bytes;
import org.tipring.formats.photo.PhotoEncoder;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Profile;

/** The demonstration's photograph, which is computed: telephone wires over hills, at sunset. */
final class DemoPhoto {
    private static final Area AREA = new Area(48, 30, 224, 150);

    /** Twenty seconds at 1200 baud. */
    private static final int BUDGET = 2400;

    private static final int DUSK = 0x1C2860;
    private static final int GLOW = 0xFF9050;
    private static final int SUN = 0xFFF4C0;
    private static final int SHADOW = 0x100C20;

    private DemoPhoto() {}

    static Bytes entities() {
        int width = 2 * AREA.width();
        int height = 2 * AREA.height();
        Picture picture = Picture.of(width, height, (x, y) -> colour((double) x / width, (double) y / height));
        return new PhotoEncoder(Profile.P1, AREA, Translation.NONE, false).encodeWithin(picture, BUDGET);
    }

    /** Takes a place from 0 to 1 each way. */
    private static int colour(double x, double y) {
        double fromSun = Math.hypot(1.5 * (x - 0.68), y - 0.56);
        int colour = mix(mix(DUSK, GLOW, y / 0.65), SUN, Math.pow(0.08 / Math.max(fromSun, 0.08), 2));
        for (int range = 1; range <= 3; range++) {
            double ridge =
                    0.54 + 0.1 * range + 0.04 * Math.sin((9 - range) * x + 2 * range) + 0.01 * Math.sin(23 * x + range);
            colour = y > ridge ? mix(0x904868, SHADOW, (range - 1) / 2.2) : colour;
        }
        boolean pole = Math.abs(x - 0.24) < 0.009 && y > 0.14;
        for (double arm : new double[] {0.2, 0.3}) {
            double along = Math.abs(x - 0.24);
            pole |= along < 0.06 && Math.abs(y - arm) < 0.009;
            pole |= Math.abs(y - arm - 0.45 * along * (1 - along)) < 0.004;
        }
        return pole ? SHADOW : colour;
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xFF;
            mixed |= (int) (start + ((to >> shift & 0xFF) - start) * Math.min(share, 1)) << shift;
        }
        return mixed;
    }
}
