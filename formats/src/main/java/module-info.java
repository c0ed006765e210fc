/** The files that Tipring reads and writes. */
@SuppressWarnings("module") // The modules that some packages are kept for are built after this one.
@org.jspecify.annotations.NullMarked
module org.tipring.formats {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;
    requires transitive org.tipring.gateway;
    requires transitive org.tipring.modem;
    requires transitive org.tipring.sms;
    requires transitive org.tipring.telemetry;
    requires transitive org.tipring.videotex;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.csv;
    requires org.commonmark;
    requires java.desktop;
    requires java.xml;
    requires fmj;
    requires jflac.codec;
    requires jlayer;

    exports org.tipring.formats;
    exports org.tipring.formats.audio;
    exports org.tipring.formats.capture;
    exports org.tipring.formats.ems to
            org.tipring.analyser,
            org.tipring.cli;
    exports org.tipring.formats.naplps;
    exports org.tipring.formats.page;
    exports org.tipring.formats.photo;
    exports org.tipring.formats.picture;
    exports org.tipring.formats.render;
    exports org.tipring.formats.series;
    exports org.tipring.formats.smgp to
            org.tipring.analyser,
            org.tipring.exchange;
    exports org.tipring.formats.sms to
            org.tipring.cli,
            org.tipring.exchange;
    exports org.tipring.formats.text to
            org.tipring.analyser,
            org.tipring.cli,
            org.tipring.exchange;
}
