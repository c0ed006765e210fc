package org.tipring.formats.series;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** Sandre's hydrometry scenario, version 2. Its schema is not public, so the elements follow the order of real files. */
final class Sandre {
    static final int RAW = 4;
    static final int MEASURED = 0;

    private static final int DOUBTFUL = 12;
    private static final int UNQUALIFIED = 16;
    private static final int CONTINUOUS = 0;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Sandre() {}

    static int quality(Observation observation) {
        return observation.doubtful() ? DOUBTFUL : UNQUALIFIED;
    }

    static void write(List<Series> all, Instant made, Xml xml) throws XMLStreamException, IOException {
        xml.open("hydrometrie", "xmlns", "http://xml.sandre.eaufrance.fr/scenario/hydrometrie/2")
                .open("Scenario")
                .leaf("CodeScenario", "hydrometrie")
                .leaf("VersionScenario", 2)
                .leaf("NomScenario", "Echange de données hydrométriques")
                .leaf("DateHeureCreationFichier", TIME.format(made));
        for (String party : List.of("Emetteur", "Destinataire")) {
            // We do not know the codes of those who exchange the file.
            xml.open(party).leaf("CdIntervenant", 0, "schemeAgencyID", "SANDRE").close(1);
        }
        xml.close(1).open("Donnees");
        Map<Boolean, List<Series>> rain =
                all.stream().collect(Collectors.partitioningBy(series -> series.quantity() == Quantity.RAIN));
        group(rain.getOrDefault(false, List.of()), "Hydro", made, xml);
        group(rain.getOrDefault(true, List.of()), "Meteo", made, xml);
        xml.finish();
    }

    private static void group(List<Series> group, String kind, Instant made, Xml xml) throws XMLStreamException {
        if (group.isEmpty()) {
            return;
        }
        xml.open("SeriesObs" + kind);
        for (Series series : group) {
            boolean rain = series.quantity() == Quantity.RAIN;
            int power = series.quantity().toSandre(series.unit()).orElseThrow();
            xml.open("SerieObs" + kind)
                    .leaf(rain ? "CdSiteMeteo" : codeElement(series.station()), series.station())
                    .leaf(
                            rain ? "CdGrdMeteo" : "GrdSerieObsHydro",
                            series.quantity().code())
                    .leaf("DtProdSerieObs" + kind, TIME.format(made))
                    .open("Obss" + kind);
            for (Observation observation : series.observations()) {
                xml.open("Obs" + kind)
                        .leaf("DtObs" + kind, TIME.format(observation.time()))
                        .leaf(
                                "ResObs" + kind,
                                observation.value().movePointRight(power).toPlainString())
                        .leaf("QualifObs" + kind, quality(observation))
                        .leaf("MethObs" + kind, MEASURED);
                if (!rain) {
                    xml.leaf("ContObsHydro", CONTINUOUS);
                }
                xml.leaf("StObs" + kind, RAW).close(1);
            }
            xml.close(2);
        }
        xml.close(1);
    }

    /** The length of a code says what it names. */
    private static String codeElement(String code) {
        return switch (code.length()) {
            case 8 -> "CdSiteHydro";
            case 12 -> "CdCapteur";
            default -> "CdStationHydro";
        };
    }
}
