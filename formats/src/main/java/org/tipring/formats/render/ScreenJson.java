package org.tipring.formats.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Inset;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

/** A screen as one line of JSON. Every cell has code, text, fg and bg; other keys appear only where they apply. */
public final class ScreenJson {
    private static final JsonFactory JSON = new JsonFactory();

    private ScreenJson() {}

    public static String of(Screen screen) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("layout", name(screen.layout()));
            json.writeArrayFieldStart("rows");
            for (List<Cell> row : screen.rows()) {
                json.writeStartArray();
                for (Cell cell : row) {
                    write(cell, json);
                }
                json.writeEndArray();
            }
            json.writeEndArray();
            writePhotos(screen.photos(), json);
            if (screen.cursor().isPresent()) {
                Position cursor = screen.cursor().get();
                json.writeObjectFieldStart("cursor");
                json.writeNumberField("row", cursor.row());
                json.writeNumberField("column", cursor.column());
                json.writeEndObject();
            }
            json.writeEndObject();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return text + "\n";
    }

    private static void writePhotos(List<Inset> photos, JsonGenerator json) throws IOException {
        if (photos.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("photos");
        for (Inset inset : photos) {
            Area place = inset.photo().placement().inDots();
            json.writeStartObject();
            json.writeNumberField("x", place.x());
            json.writeNumberField("y", place.y());
            json.writeNumberField("width", place.width());
            json.writeNumberField("height", place.height());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(Cell cell, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("code", cell.code());
        json.writeStringField("text", cell.glyph().text());
        json.writeNumberField("fg", cell.style().foreground().code());
        json.writeNumberField("bg", cell.style().background().code());
        if (cell.glyph() instanceof Glyph.Mosaic mosaic) {
            json.writeStringField("mosaic", mosaic.separated() ? "separated" : "contiguous");
        } else if (cell.glyph() instanceof Glyph.Redefined redefined) {
            json.writeStringField("dots", redefined.dots().toHex());
        }
        if (cell.part() != Part.WHOLE) {
            json.writeStringField("part", name(cell.part()));
        }
        for (Effect effect : cell.style().effects()) {
            json.writeBooleanField(name(effect), true);
        }
        json.writeEndObject();
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
