package org.tipring.analyser.view;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import org.tipring.analyser.event.Attributes;

/** Writes attributes as members of the open JSON object. */
record JsonAttributes(JsonGenerator json) implements Attributes {
    private interface Value {
        void write() throws IOException;
    }

    @Override
    public Attributes text(String key, String value) {
        return member(key, () -> json.writeString(value));
    }

    @Override
    public Attributes number(String key, long value) {
        return member(key, () -> json.writeNumber(value));
    }

    @Override
    public Attributes number(String key, double value, int decimals) {
        // JSON has no infinity, which a level can be.
        return Double.isFinite(value)
                ? member(
                        key,
                        () -> json.writeNumber(
                                BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)))
                : member(key, json::writeNull);
    }

    @Override
    public Attributes flag(String key, boolean value) {
        return member(key, () -> json.writeBoolean(value));
    }

    @Override
    public <T> Attributes list(String key, List<T> items, BiConsumer<T, Attributes> describer) {
        return member(key, () -> {
            json.writeStartArray();
            for (T item : items) {
                json.writeStartObject();
                describer.accept(item, this);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private Attributes member(String key, Value value) {
        try {
            json.writeFieldName(key);
            value.write();
            return this;
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }
}
