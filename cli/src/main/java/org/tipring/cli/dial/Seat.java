package org.tipring.cli.dial;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.SafeFiles;
import org.tipring.core.Bytes;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFormat;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.formats.render.RenderFormat;
import org.tipring.formats.render.Renderer;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.draw.TextArt;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.Outcome;

/** What a person or a script at a terminal can do besides pressing keys. */
record Seat(Terminal terminal, Service system, Console console) {
    /** The call did not go as was hoped. */
    static final class Disappointment extends IOException {
        Disappointment(String message) {
            super(message);
        }
    }

    Screen screen() {
        return terminal.screen().join();
    }

    String text() {
        String text = TextArt.plain(screen(), View.DEFAULT);
        return system == Service.NAPLPS ? text.stripTrailing() + "\n" : text;
    }

    Disappointment hungUp() {
        return new Disappointment((terminal.connected().join() ? "the call ended: " : "the call failed: ")
                + terminal.ended().join().reason());
    }

    static void requireSavable(String file) {
        if (RenderFormat.forName(file).isEmpty() && PageFormat.forName(file).isEmpty()) {
            throw new IllegalArgumentException(
                    "a screen is saved as .png, .svg, .html, .txt, .json or a page file such as .vdt");
        }
    }

    /** Returns the screen as the kind of file that a name suggests. */
    Bytes picture(String file) {
        Screen screen = screen();
        Optional<RenderFormat> format = RenderFormat.forName(file);
        if (system == Service.NAPLPS) {
            return switch (format.orElse(RenderFormat.GIF)) {
                case PNG -> PictureFiles.png(terminal.still().join());
                case TEXT -> Bytes.copyOf(text().getBytes(StandardCharsets.UTF_8));
                default ->
                    throw new IllegalArgumentException(
                            "a NAPLPS screen is saved as .png or .txt; --capture keeps the page itself");
            };
        }
        if (format.equals(Optional.of(RenderFormat.PNG))) {
            // A photograph may have more than a pixel to a dot.
            return screen.photos().isEmpty()
                    ? Renderer.DEFAULT.png(terminal.still().join())
                    : Renderer.DEFAULT.png(screen);
        }
        Page page = Page.of(system, PageBuilder.copyOf(screen, system).toBytes().concat(screen.photoEntities()));
        PageFormat stored = PageFormat.forName(file).orElse(PageFormat.MINITEL);
        return format.isPresent()
                ? Renderer.DEFAULT.render(page, screen, format.get(), file)
                : stored == PageFormat.MINITEL ? page.bytes() : stored.write(List.of(page));
    }

    /** Saves a download, and returns where. */
    Path keep(Outcome outcome, Path folder) throws IOException {
        if (outcome instanceof Outcome.Whole whole) {
            return SafeFiles.addTo(folder, whole.file().safeName(), whole.file().content());
        }
        throw new Disappointment("the download failed: " + ((Outcome.Failed) outcome).reason());
    }
}
