/** Turns recordings, captures and dumps into events, and shows events as text or JSON. */
@org.jspecify.annotations.NullMarked
module org.tipring.analyser {
    requires static transitive org.jspecify;
    requires transitive org.tipring.callerid;
    requires transitive org.tipring.formats;
    requires transitive com.fasterxml.jackson.databind;

    exports org.tipring.analyser;
    exports org.tipring.analyser.biis;
    exports org.tipring.analyser.callerid;
    exports org.tipring.analyser.event;
    exports org.tipring.analyser.gateway;
    exports org.tipring.analyser.line;
    exports org.tipring.analyser.plq;
    exports org.tipring.analyser.naplps;
    exports org.tipring.analyser.report;
    exports org.tipring.analyser.sbv;
    exports org.tipring.analyser.smpp;
    exports org.tipring.analyser.sms;
    exports org.tipring.analyser.sound;
    exports org.tipring.analyser.videotex;
    exports org.tipring.analyser.view;
}
