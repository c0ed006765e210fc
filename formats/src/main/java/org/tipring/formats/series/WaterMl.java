package org.tipring.formats.series;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** OGC WaterML 2.0, part 1: a collection of measurement time series. */
final class WaterMl {
    private static final String DEFINITIONS = "http://www.opengis.net/def/waterml/2.0/";
    private static final String UNKNOWN = "http://www.opengis.net/def/nil/OGC/0/unknown";

    private WaterMl() {}

    static void write(List<Series> all, Instant made, Xml xml) throws XMLStreamException, IOException {
        xml.open(
                        "wml2:Collection",
                        "xmlns:wml2",
                        "http://www.opengis.net/waterml/2.0",
                        "xmlns:om",
                        "http://www.opengis.net/om/2.0",
                        "xmlns:gml",
                        "http://www.opengis.net/gml/3.2",
                        "xmlns:xlink",
                        "http://www.w3.org/1999/xlink",
                        "gml:id",
                        "collection")
                .open("wml2:metadata")
                .open("wml2:DocumentMetadata", "gml:id", "document")
                .leaf("wml2:generationDate", made)
                .leaf("wml2:generationSystem", "Tipring")
                .close(2);
        for (int index = 0; index < all.size(); index++) {
            member(all.get(index), "series" + (index + 1), made, xml);
        }
        xml.finish();
    }

    private static void member(Series series, String id, Instant made, Xml xml) throws XMLStreamException {
        xml.open("wml2:observationMember")
                .open("om:OM_Observation", "gml:id", id + ".observation")
                // The period is that of the points, which are not known until they have been written.
                .leaf("om:phenomenonTime", "", "xlink:href", "#" + id)
                .open("om:resultTime")
                .open("gml:TimeInstant", "gml:id", id + ".made")
                .leaf("gml:timePosition", made)
                .close(2)
                .leaf("om:procedure", "", "xlink:href", UNKNOWN)
                .leaf("om:observedProperty", "", "xlink:title", property(series))
                .leaf("om:featureOfInterest", "", "xlink:title", (series.station() + " " + series.name()).strip())
                .open("om:result")
                .open("wml2:MeasurementTimeseries", "gml:id", id)
                .open("wml2:defaultPointMetadata")
                .open("wml2:DefaultTVPMeasurementMetadata")
                .leaf("wml2:uom", "", "code", series.unit().isEmpty() ? "1" : series.unit())
                .leaf("wml2:interpolationType", "", "xlink:href", DEFINITIONS + "interpolationType/Continuous")
                .close(2);
        for (Observation observation : series.observations()) {
            xml.open("wml2:point")
                    .open("wml2:MeasurementTVP")
                    .leaf("wml2:time", observation.time())
                    .leaf("wml2:value", observation.value().toPlainString());
            if (observation.doubtful()) {
                xml.open("wml2:metadata")
                        .open("wml2:TVPMeasurementMetadata")
                        .leaf("wml2:quality", "", "xlink:href", DEFINITIONS + "quality/suspect")
                        .close(2);
            }
            xml.close(2);
        }
        xml.close(4);
    }

    private static String property(Series series) {
        return switch (series.quantity()) {
            case HEIGHT -> "Gauge height";
            case FLOW -> "Discharge";
            case RAIN -> "Precipitation";
            case OTHER -> "Channel " + series.channel();
        };
    }
}
