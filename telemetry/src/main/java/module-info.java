/** PLQ 2000, which reads river and rain gauges, and BIIS 1200 radio signalling. */
@org.jspecify.annotations.NullMarked
module org.tipring.telemetry {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;
    requires transitive org.tipring.modem;
}
