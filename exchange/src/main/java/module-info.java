/** The server: dial plan, services, store and HTTP API. */
@SuppressWarnings("module") // The modules that some packages are kept for are built after this one.
@org.jspecify.annotations.NullMarked
module org.tipring.exchange {
    requires static transitive org.jspecify;
    requires transitive org.tipring.analyser;
    requires transitive org.tipring.transport;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.datatype.jsr310;
    requires com.fasterxml.jackson.dataformat.csv;
    requires com.zaxxer.hikari;
    requires flyway.core;
    requires io.javalin;
    requires io.prometheus.metrics.core;
    requires io.prometheus.metrics.instrumentation.jvm;
    requires io.prometheus.metrics.model;
    requires io.prometheus.writer.text;
    requires java.net.http;
    requires java.sql;
    requires org.jdbi.v3.core;
    requires jsmpp;
    requires org.slf4j;
    requires org.tomlj;

    exports org.tipring.exchange;
    exports org.tipring.exchange.terminal to
            org.tipring.cli;
    exports org.tipring.exchange.gauge to
            org.tipring.cli;
    exports org.tipring.exchange.pages;
    exports org.tipring.exchange.config to
            org.tipring.cli;
}
