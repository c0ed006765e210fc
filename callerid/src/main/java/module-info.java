/** Caller ID: messages, readers, network profiles, both ends of the line, and the conformance check. */
@org.jspecify.annotations.NullMarked
module org.tipring.callerid {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;
    requires transitive org.tipring.modem;

    exports org.tipring.callerid;
    exports org.tipring.callerid.aon;
    exports org.tipring.callerid.check;
    exports org.tipring.callerid.dtmf;
    exports org.tipring.callerid.hayes;
    exports org.tipring.callerid.japan;
    exports org.tipring.callerid.message;
    exports org.tipring.callerid.profile;
    exports org.tipring.callerid.reader;
    exports org.tipring.callerid.sequence;
}
