package org.tipring.analyser.sms;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.formats.ems.EmsFiles;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.message.Body;
import org.tipring.sms.message.Joined;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;

/** A whole message, or as much of it as there was. */
public record MessageFinding(Joined joined) implements Finding {
    static MessageFinding of(ShortMessage message) {
        return new MessageFinding(new Joined(message, 1, List.of()));
    }

    @Override
    public String type() {
        return "sms";
    }

    @Override
    public String summary() {
        ShortMessage message = joined.message();
        String parties = message.from().map(from -> " from " + from).orElse("")
                + message.to().map(to -> " to " + to).orElse("");
        String parts = joined.parts() == 1
                ? ""
                : ", " + joined.parts() + " parts"
                        + (joined.missing().isEmpty() ? "" : ", missing " + joined.missing());
        String kind = message.content().body() instanceof Body.Compressed
                ? " bytes compressed by TS 23.042, kept whole"
                : " bytes of data";
        String body = data().map(octets -> octets.length() + kind)
                .orElse(message.content().text());
        return "Message" + parties + parts + (body.isEmpty() ? ", with no text" : ": " + body);
    }

    @Override
    public void describe(Attributes attributes) {
        ShortMessage message = joined.message();
        attributes
                .text("from", number(message.from()))
                .text("to", number(message.to()))
                .text("text", message.content().text())
                .text("data", data().map(Bytes::toHex))
                .text("time", message.time().map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format))
                .number("parts", joined.parts())
                .flag("complete", joined.missing().isEmpty());
    }

    @Override
    public List<Field> fields() {
        return joined.message().content().elements().stream()
                .map(element -> Field.of("With", element.describe()))
                .toList();
    }

    @Override
    public List<Attachment> attachments() {
        List<Attachment> files = new ArrayList<>();
        for (PlacedObject placed : joined.message().content().elements(PlacedObject.class)) {
            String stem = placed.object().getClass().getSimpleName().toLowerCase(Locale.ROOT);
            EmsFiles.files(placed.object())
                    .forEach((extension, content) -> files.add(new Attachment(stem + "." + extension, content)));
        }
        data().filter(octets -> !octets.isEmpty())
                .ifPresent(octets -> files.add(new Attachment("data.bin", () -> octets)));
        return files;
    }

    private Optional<Bytes> data() {
        Body body = joined.message().content().body();
        return body instanceof Body.Data data
                ? Optional.of(data.octets())
                : body instanceof Body.Compressed packed ? Optional.of(packed.octets()) : Optional.empty();
    }

    private static String number(Optional<Party> party) {
        return party.map(known -> known.address().toString()).orElse("");
    }
}
