/** SMGP and SGIP, which join a message centre to content providers in China. */
@org.jspecify.annotations.NullMarked
module org.tipring.gateway {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;

    exports org.tipring.gateway;
    exports org.tipring.gateway.sgip;
    exports org.tipring.gateway.smgp;
    exports org.tipring.gateway.smgp.content;
    exports org.tipring.gateway.smgp.extended;
    exports org.tipring.gateway.smgp.terminal;
}
