package org.tipring.formats.render;

import java.time.Duration;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.formats.page.Page;
import org.tipring.formats.picture.AnimatedGif;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.Display;
import org.tipring.videotex.draw.Blink;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Screen;

/** Films a page as it arrives at 1200 baud, and for a few seconds afterwards. */
final class Arrival {
    /** A tenth of a second. */
    private static final int BYTES_PER_FRAME = 12;

    /** A page that takes more than a minute keeps its pace, in longer steps. */
    private static final int MOST_FRAMES = 600;

    private static final Duration REST = Duration.ofSeconds(5);

    private final Renderer renderer;
    private final Page page;
    private final Layout layout;
    private final Painter painter;
    private final AnimatedGif gif = new AnimatedGif();

    /** {@code layout} is that of the last screen, which sets the size. */
    Arrival(Renderer renderer, Page page, Layout layout) {
        this.renderer = renderer;
        this.page = page;
        painter = new Painter(renderer.view());
        this.layout = layout;
    }

    Bytes gif() {
        Bytes bytes = page.bytes();
        Display display = renderer.equipment().display(page.service());
        int step = Math.max(BYTES_PER_FRAME, bytes.length() / MOST_FRAMES);
        for (int sent = 0; sent < bytes.length(); sent += step) {
            int end = Math.min(bytes.length(), sent + step);
            add(
                    display.screen(),
                    Blink.at(Display.timeFor(sent), layout),
                    Display.timeFor(end).minus(Display.timeFor(sent)));
            display.write(bytes.slice(sent, end));
        }
        for (Duration rested = Duration.ZERO; rested.compareTo(REST) < 0; rested = rested.plus(Blink.period(layout))) {
            for (Blink phase : Blink.values()) {
                add(display.screen(), phase, phase.length(layout));
            }
        }
        return gif.finish();
    }

    private void add(Screen screen, Blink phase, Duration shownFor) {
        int scale = renderer.scale();
        Picture picture = screen.layout() == layout
                ? painter.picture(screen, Optional.of(phase), scale)
                : painter.picture(screen, Optional.of(phase), 1)
                        .resized(layout.width(), layout.height())
                        .scaled(scale);
        gif.add(picture, shownFor);
    }
}
