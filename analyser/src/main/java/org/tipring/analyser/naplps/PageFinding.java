package org.tipring.analyser.naplps;

import java.util.List;
import java.util.Locale;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.formats.naplps.NaplpsRenderer;
import org.tipring.formats.picture.PictureFiles;

/**
 * What a host sent from one clearing of the screen to the next.
 *
 * @param number from 1, within a call
 * @param lines the text that it left on the screen
 */
public record PageFinding(int number, Bytes page, List<String> lines) implements Finding {
    public PageFinding {
        lines = List.copyOf(lines);
    }

    @Override
    public String type() {
        return "naplps-page";
    }

    @Override
    public String summary() {
        return "NAPLPS page " + number + ", " + page.length() + " bytes";
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.number("page", number).text("text", String.join("\n", lines)).text("hex", page.toHex());
    }

    @Override
    public List<Field> fields() {
        return lines.stream().map(line -> Field.of("", line)).toList();
    }

    @Override
    public List<Attachment> attachments() {
        String name = String.format(Locale.ROOT, "page-%03d.", number);
        return List.of(
                new Attachment(
                        name + "png", () -> PictureFiles.png(NaplpsRenderer.DEFAULT.picture(page, warning -> {}))),
                new Attachment(name + "nap", () -> page));
    }
}
