package org.tipring.formats.naplps;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.AnimatedGif;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.naplps.Decoder;
import org.tipring.videotex.naplps.draw.Blink;
import org.tipring.videotex.naplps.draw.ColourMap;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Raster;

/** Films a page as it arrives at 1200 bit/s, with its waits, and then its blinking for a few seconds. */
final class Film {
    /** In a tenth of a second. */
    private static final int BYTES_A_FRAME = 12;

    /** A page that would take more than half a minute to arrive is sent faster. */
    private static final int MOST_ARRIVING_FRAMES = 300;

    /** The pixels of a thousand frames of a VGA. After that the film skips to the end. */
    private static final long MOST_PIXELS = 1000L * Raster.VGA_WIDTH * Raster.VGA_HEIGHT;

    private static final int REST_TENTHS = 50;

    private final Bytes page;
    private final Raster raster;
    private final Decoder decoder;
    private final AnimatedGif gif = new AnimatedGif();
    private final long mostFrames;
    private @Nullable Picture frame;
    private int[] colours = new int[0];
    private boolean painted = true;
    private long frames;
    private long tenths;
    private boolean skipped;

    Film(NaplpsRenderer renderer, Bytes page) {
        this.page = page;
        raster = new Raster(renderer.width(), renderer.height());
        mostFrames = MOST_PIXELS / Math.max(Raster.VGA_WIDTH * Raster.VGA_HEIGHT, renderer.width() * renderer.height());
        decoder = new Decoder(renderer.profileFor(page), this::draw);
    }

    Bytes gif(Consumer<String> warnings) {
        long arriving = Math.min(MOST_ARRIVING_FRAMES, mostFrames / 2);
        int step = (int) Math.max(BYTES_A_FRAME, page.length() / arriving + 1);
        for (int sent = 0; sent < page.length(); sent += step) {
            show(1);
            decoder.write(page.slice(sent, Math.min(page.length(), sent + step)));
        }
        decoder.finish();
        // The end is always shown, with whole cycles of its blinking.
        frames = Math.min(frames, mostFrames - Math.min(mostFrames / 2, ColourMap.SIZE));
        long cycle = Math.max(1, raster.colours().cycleTenths());
        show((REST_TENTHS + cycle - 1) / cycle * cycle);
        decoder.warnings().forEach(warnings);
        if (raster.isExhausted()) {
            warnings.accept(NaplpsRenderer.OVERPAINTED);
        }
        if (skipped) {
            warnings.accept("it has more than " + mostFrames + " frames at this size, so some were left out");
        }
        return gif.finish();
    }

    private void draw(Drawing drawing) {
        if (drawing instanceof Drawing.Wait pause) {
            show(pause.time().dividedBy(Blink.TENTH));
        } else {
            raster.accept(drawing);
            painted = true;
        }
    }

    /** Lets time pass. A new frame is made only when something has changed. */
    private void show(long durationTenths) {
        for (long end = tenths + durationTenths; tenths < end; tenths++) {
            int[] now = raster.colours().at(Blink.TENTH.multipliedBy(tenths));
            if (frame == null || painted || !Arrays.equals(now, colours)) {
                if (frames == mostFrames) {
                    skipped = true;
                    return;
                }
                frames++;
                frame = NaplpsRenderer.picture(raster, now);
                colours = now;
                painted = false;
            }
            gif.add(frame, Blink.TENTH);
        }
    }
}
