package org.tipring.exchange;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** One real PostgreSQL for all tests, with a database for each. */
public final class Postgres {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static EmbeddedPostgres server;

    private Postgres() {}

    /** Returns the line of configuration for a fresh database of either kind. */
    public static String setting(String kind) throws IOException, SQLException {
        return kind.equals("sqlite") ? "" : "database = '" + freshUrl() + "'\n";
    }

    /** Shuts everyone out of a database, or lets them in again. */
    public static synchronized void setReachable(String url, boolean reachable) throws SQLException {
        String name = url.substring(url.lastIndexOf('/') + 1);
        try (java.sql.Connection connection = server.getPostgresDatabase().getConnection();
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute("alter database " + name + " allow_connections " + reachable);
            statement.execute("select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + name
                    + "' and not " + reachable);
        }
    }

    public static synchronized String freshUrl() throws IOException, SQLException {
        if (server == null) {
            server = EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setPGStartupWait(Duration.ofMinutes(1))
                    .setPort(Loopback.freePort())
                    .start();
        }
        String name = "test" + COUNT.incrementAndGet();
        try (java.sql.Connection connection = server.getPostgresDatabase().getConnection();
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute("create database " + name + " encoding 'UTF8' template template0");
        }
        return "postgresql://postgres@127.0.0.1:" + server.getPort() + "/" + name;
    }
}
