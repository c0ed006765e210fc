/** Turns recordings, captures and dumps into events, and shows events as text or JSON. */
@SuppressWarnings("module") // The modules that some packages are kept for are built after this one.
@org.jspecify.annotations.NullMarked
module org.tipring.analyser {
    requires static transitive org.jspecify;
    requires transitive org.tipring.callerid;
    requires transitive org.tipring.formats;
    requires transitive com.fasterxml.jackson.databind;

    exports org.tipring.analyser;
    exports org.tipring.analyser.event;
    exports org.tipring.analyser.gateway to
            org.tipring.cli;
    exports org.tipring.analyser.line to
            org.tipring.cli;
    exports org.tipring.analyser.naplps to
            org.tipring.exchange;
    exports org.tipring.analyser.report to
            org.tipring.cli,
            org.tipring.exchange;
    exports org.tipring.analyser.sms to
            org.tipring.cli,
            org.tipring.exchange;
    exports org.tipring.analyser.view;
}
