/** Minitel, Prestel and telesoftware: terminals, pages and how they look. */
@org.jspecify.annotations.NullMarked
module org.tipring.videotex {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;

    exports org.tipring.videotex;
    exports org.tipring.videotex.audio;
    exports org.tipring.videotex.compose;
    exports org.tipring.videotex.draw;
    exports org.tipring.videotex.entity;
    exports org.tipring.videotex.host;
    exports org.tipring.videotex.minitel;
    exports org.tipring.videotex.minitel.correction;
    exports org.tipring.videotex.minitel.terminal;
    exports org.tipring.videotex.naplps;
    exports org.tipring.videotex.naplps.code;
    exports org.tipring.videotex.naplps.draw;
    exports org.tipring.videotex.naplps.listing;
    exports org.tipring.videotex.naplps.terminal;
    exports org.tipring.videotex.photo;
    exports org.tipring.videotex.prestel;
    exports org.tipring.videotex.sbv;
    exports org.tipring.videotex.screen;
    exports org.tipring.videotex.telesoftware;
    exports org.tipring.videotex.x25;
}
