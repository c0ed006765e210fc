package org.tipring.analyser.videotex;

import java.util.List;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.videotex.telesoftware.Outcome;

/** A telesoftware file, every block of which passed its check. */
public record Download(Outcome.Whole whole) implements Finding {
    @Override
    public String type() {
        return "telesoftware";
    }

    @Override
    public String summary() {
        return "Telesoftware: " + whole.file().name() + ", "
                + whole.file().content().length() + " bytes";
    }

    @Override
    public void describe(Attributes attributes) {
        attributes
                .text("name", whole.file().name())
                .number("length", whole.file().content().length())
                .number("frames", whole.frames());
    }

    @Override
    public List<Attachment> attachments() {
        return List.of(new Attachment(whole.file().safeName(), whole.file()::content));
    }
}
