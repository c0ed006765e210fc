/** Samples to bits and tones and back. */
@org.jspecify.annotations.NullMarked
module org.tipring.modem {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;

    exports org.tipring.modem;
    exports org.tipring.modem.codec;
    exports org.tipring.modem.ffsk;
    exports org.tipring.modem.line;
    exports org.tipring.modem.link;
    exports org.tipring.modem.rtp;
    exports org.tipring.modem.simulation;
    exports org.tipring.modem.v22;
}
