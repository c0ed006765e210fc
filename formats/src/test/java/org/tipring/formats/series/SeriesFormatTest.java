package org.tipring.formats.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class SeriesFormatTest {
    private static final Instant NOON = Instant.parse("2024-03-15T12:00:00Z");
    private static final List<Observation> VALUES = List.of(
            new Observation(NOON, new BigDecimal("-0.008")),
            new Observation(NOON.plusSeconds(300), new BigDecimal("8.235"), true));
    private static final Series HEIGHT = new Series("=1+1", "<Pont> & \1", "20", Quantity.HEIGHT, "m", VALUES);

    @Test
    void csvHasHubEausColumnsAndNoFormula() throws IOException {
        String csv = write(SeriesFormat.CSV, HEIGHT);
        assertThat(csv.lines())
                .containsExactly(
                        "code_station,voie,grandeur_hydro,date_obs,resultat_obs,unite,code_statut,code_qualification_obs,code_methode_obs",
                        "'=1+1,20,H,2024-03-15T12:00:00Z,-0.008,m,4,16,0",
                        "'=1+1,20,H,2024-03-15T12:05:00Z,8.235,m,4,12,0");
        assertThat(write(SeriesFormat.CSV)).startsWith("code_station,");
    }

    @Test
    void jsonHasNumbersAsNumbers() throws IOException {
        JsonNode rows = new ObjectMapper().readTree(write(SeriesFormat.JSON, HEIGHT));
        assertThat(rows.at("/1/resultat_obs").doubleValue()).isEqualTo(8.235);
        assertThat(rows.at("/1/code_station").asText()).isEqualTo("=1+1");
    }

    @Test
    void sandreHasMillimetresAndKeepsRainApart() throws Exception {
        Document xml = parse(
                write(SeriesFormat.SANDRE, new Series("031069001", "", "60", Quantity.RAIN, "mm", VALUES), HEIGHT));
        assertThat(texts(xml, "ResObsHydro")).containsExactly("-8", "8235");
        assertThat(texts(xml, "DtObsHydro")).containsExactly("2024-03-15T12:00:00", "2024-03-15T12:05:00");
        assertThat(texts(xml, "QualifObsMeteo")).containsExactly("16", "12");
        assertThatThrownBy(() -> write(SeriesFormat.SANDRE, new Series("A", "", "21", Quantity.OTHER, "V", VALUES)))
                .hasMessageContaining("channel 21");
    }

    @Test
    void waterMlIsWellFormedWhateverTheName() throws Exception {
        Document xml = parse(write(SeriesFormat.WATERML, HEIGHT));
        assertThat(xml.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.opengis.net/waterml/2.0");
        assertThat(texts(xml, "value")).containsExactly("-0.008", "8.235");
        assertThat(texts(xml, "quality")).hasSize(1);
    }

    private static String write(SeriesFormat format, Series... series) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(List.of(series), NOON, out);
        return out.toString(UTF_8);
    }

    private static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    private static List<String> texts(Document xml, String name) {
        var nodes = xml.getElementsByTagNameNS("*", name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }
}
