package org.tipring.analyser.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.modem.Sampling;

/** One JSON object a line, in ASCII. */
public final class JsonView implements View {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final String file;

    public JsonView(String file) {
        this.file = file;
    }

    @Override
    public String show(Event event) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            describe(event, new JsonAttributes(json));
            json.writeEndObject();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return line.append('\n').toString();
    }

    private void describe(Event event, Attributes attributes) {
        Finding finding = event.finding();
        attributes.text("type", finding.type()).text("file", file);
        if (event.place() instanceof Place.Audio audio) {
            attributes.number("channel", audio.channel());
            attributes
                    .number("start", Sampling.seconds(audio.start()), 3)
                    .number("end", Sampling.seconds(audio.end()), 3);
        } else if (event.place() instanceof Place.Segment segment) {
            attributes
                    .number("start", segment.time().toNanos() / 1e9, 3)
                    .text("source", segment.source())
                    .text("destination", segment.destination());
        } else if (event.place() instanceof Place.Line line) {
            attributes.number("line", line.number());
        } else if (event.place() instanceof Place.Offset offset) {
            attributes.number("offset", offset.bytes());
        }
        finding.describe(attributes.text("hex", finding.bytes().map(Bytes::toHex)));
        describeFields("fields", finding.fields(), attributes);
    }

    private static void describeFields(String key, List<Field> fields, Attributes attributes) {
        if (!fields.isEmpty()) {
            attributes.list(key, fields, (field, item) -> {
                item.text("name", field.name()).text("value", field.value());
                if (field.length() > 0) {
                    item.number("offset", field.offset()).number("length", field.length());
                }
                describeFields("parts", field.parts(), item);
            });
        }
    }
}
