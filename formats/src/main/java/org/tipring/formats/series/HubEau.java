package org.tipring.formats.series;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tipring.formats.text.Cells;

/** Rows with the names that Hub'Eau gives them, and two of our own: {@code voie} and {@code unite}. */
final class HubEau {
    private static final List<String> COLUMNS = List.of(
            "code_station",
            "voie",
            "grandeur_hydro",
            "date_obs",
            "resultat_obs",
            "unite",
            "code_statut",
            "code_qualification_obs",
            "code_methode_obs");

    private HubEau() {}

    static void csv(List<Series> series, OutputStream out) throws IOException {
        try (CsvGenerator csv = new CsvFactory().createGenerator(out)) {
            csv.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            csv.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
            csv.setSchema(CsvSchema.builder()
                    .addColumns(COLUMNS, CsvSchema.ColumnType.STRING)
                    .setUseHeader(true)
                    .setLineSeparator("\r\n")
                    .build());
            rows(series, csv, Cells::inert);
        }
    }

    static void json(List<Series> series, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            // An export that fails half-way must not look whole.
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
            json.writeStartArray();
            rows(series, json, text -> text);
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }

    private static void rows(List<Series> all, JsonGenerator row, UnaryOperator<String> safe) throws IOException {
        for (Series series : all) {
            String station = safe.apply(series.station());
            String channel = safe.apply(series.channel());
            String unit = safe.apply(series.unit());
            for (Observation observation : series.observations()) {
                row.writeStartObject();
                row.writeStringField("code_station", station);
                row.writeStringField("voie", channel);
                row.writeStringField("grandeur_hydro", series.quantity().code());
                row.writeStringField("date_obs", observation.time().toString());
                row.writeFieldName("resultat_obs");
                row.writeNumber(observation.value().toPlainString());
                row.writeStringField("unite", unit);
                row.writeNumberField("code_statut", Sandre.RAW);
                row.writeNumberField("code_qualification_obs", Sandre.quality(observation));
                row.writeNumberField("code_methode_obs", Sandre.MEASURED);
                row.writeEndObject();
            }
        }
    }
}
