package org.tipring.analyser.videotex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.formats.page.Equipment;
import org.tipring.formats.page.Page;
import org.tipring.formats.render.Renderer;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.PageEncoder;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Screen;

/**
 * What a terminal showed.
 *
 * @param number from 1, within a call or a page
 * @param sinceClear the codes since the screen was last cleared
 */
public record ScreenFinding(int number, Service service, Screen screen, Bytes sinceClear) implements Finding {
    /** Returns a page that draws this screen. Row 0 and redefined characters outlast a clear, so it may be made anew. */
    public Bytes page() {
        boolean whole = Page.of(service, sinceClear)
                .screen(Equipment.DEFAULT)
                .withCursor(Optional.empty())
                .equals(screen);
        return whole || screen.layout() != Layout.MINITEL
                ? sinceClear
                : PageEncoder.encode(screen).concat(screen.photoEntities());
    }

    @Override
    public String type() {
        return "screen";
    }

    @Override
    public String summary() {
        return (service == Service.MINITEL ? "Minitel" : "Prestel") + " screen " + number;
    }

    @Override
    public List<Field> fields() {
        return screen.words().stream().map(row -> Field.of("Text", row)).toList();
    }

    @Override
    public void describe(Attributes attributes) {
        attributes
                .text("service", service.name().toLowerCase(Locale.ROOT))
                .number("screen", number)
                .text("text", String.join("\n", screen.words()));
    }

    @Override
    public List<Attachment> attachments() {
        String name = String.format(Locale.ROOT, "screen-%03d.", number);
        return List.of(
                new Attachment(name + "png", () -> Renderer.DEFAULT.png(screen)),
                new Attachment(name + (service == Service.MINITEL ? "vdt" : "vd"), this::page));
    }
}
