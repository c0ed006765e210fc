/** PLQ 2000, which reads river and rain gauges, and BIIS 1200 radio signalling. */
@SuppressWarnings("module") // The modules that some packages are kept for are built after this one.
@org.jspecify.annotations.NullMarked
module org.tipring.telemetry {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;
    requires transitive org.tipring.modem;

    exports org.tipring.telemetry.biis;
    exports org.tipring.telemetry.biis.air;
    exports org.tipring.telemetry.biis.call;
    exports org.tipring.telemetry.biis.code;
    exports org.tipring.telemetry.biis.frame;
    exports org.tipring.telemetry.biis.link;
    exports org.tipring.telemetry.plq;
    exports org.tipring.telemetry.plq.central;
    exports org.tipring.telemetry.plq.link;
    exports org.tipring.telemetry.plq.message;
    exports org.tipring.telemetry.plq.operator to
            org.tipring.exchange;
    exports org.tipring.telemetry.plq.parameter;
    exports org.tipring.telemetry.plq.record;
    exports org.tipring.telemetry.plq.station;
}
