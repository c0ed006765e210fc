package org.tipring.exchange.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;

/** Runs SQL off the callers' threads. A write is complete only when it is on disk. */
public final class Store implements AutoCloseable {
    private static final int READERS = 3;

    /** Something to do with a connection. A write may be run more than once, if its first transaction is rolled back. */
    public interface Work<T> {
        T run(Handle sql);
    }

    private final List<HikariDataSource> pools = new ArrayList<>();
    private final Jdbi jdbi;
    private final GroupCommit writer;
    private final ExecutorService readers = Workers.pool("store-read", READERS, 2000);
    private final boolean postgres;

    /** Opens the database, and brings its tables up to date. */
    public Store(Database database) throws IOException {
        postgres = database.isPostgres();
        try {
            // The writer has a connection of its own, and so keeps its cache of pages.
            pools.add(new HikariDataSource(settings(database, READERS)));
            pools.add(new HikariDataSource(settings(database, 1)));
            Flyway.configure(Store.class.getClassLoader())
                    .dataSource(pools.get(0))
                    .locations("classpath:org/tipring/exchange/store")
                    .placeholders(
                            postgres
                                    ? Map.of(
                                            "serial",
                                            "bigserial primary key",
                                            "bytes",
                                            "bytea",
                                            "key",
                                            "text collate \"C\"",
                                            "clustered",
                                            "")
                                    : Map.of(
                                            "serial",
                                            "integer primary key autoincrement",
                                            "bytes",
                                            "blob",
                                            "key",
                                            "text",
                                            "clustered",
                                            "without rowid"))
                    // A database that a later version has changed is refused, not guessed at.
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (RuntimeException failure) {
            pools.forEach(HikariDataSource::close);
            throw new IOException(
                    "cannot open the database " + database + ": "
                            + Stages.explain(failure).lines().limit(3).collect(Collectors.joining(" ")),
                    failure);
        }
        jdbi = jdbi(pools.get(0));
        writer = new GroupCommit(jdbi(pools.get(1)).setStatementBuilderFactory(connection -> new StatementCache()));
    }

    public boolean isPostgres() {
        return postgres;
    }

    /** Runs some work in a transaction, after all that was asked for before it. */
    public <T> CompletableFuture<T> write(Work<T> work) {
        return writer.add(work);
    }

    public <T> CompletableFuture<T> read(Work<T> work) {
        return Workers.submit(readers, () -> jdbi.withHandle(work::run));
    }

    /** Blocks for a result. Never use it on a call's thread. */
    public static <T> T await(CompletableFuture<T> result) throws IOException {
        try {
            return Stages.await(result, Duration.ofSeconds(30));
        } catch (IOException failure) {
            throw new IOException("the database failed: " + Stages.explain(failure), failure);
        }
    }

    /** Reads a column of milliseconds since 1970, which is how every time is stored. */
    public static Optional<Instant> time(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? Optional.empty() : Optional.of(Instant.ofEpochMilli(millis));
    }

    /** PostgreSQL refuses NUL in text. */
    public static String text(String text) {
        return text.replace('\0', '\uFFFD');
    }

    /** Finishes the writes that are waiting. */
    @Override
    public void close() {
        writer.close();
        Workers.drain(readers, Duration.ofSeconds(1));
        pools.forEach(HikariDataSource::close);
    }

    private static Jdbi jdbi(HikariDataSource pool) {
        Jdbi jdbi = Jdbi.create(pool);
        // Otherwise a failure's message would quote the values, which are people's numbers and messages.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi;
    }

    private static HikariConfig settings(Database database, int connections) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("store");
        config.setJdbcUrl(database.url().text());
        config.setMaximumPoolSize(connections);
        config.setConnectionTimeout(2000);
        config.setValidationTimeout(1000);
        database.credentials().ifPresent(login -> {
            config.setUsername(login.user());
            config.setPassword(login.password().text());
        });
        (database.isPostgres()
                        ? Map.of(
                                "socketTimeout",
                                "20",
                                "connectTimeout",
                                "5",
                                "reWriteBatchedInserts",
                                "true",
                                "logServerErrorDetail",
                                "false")
                        : Map.of(
                                "temp_store",
                                "MEMORY",
                                "journal_mode",
                                "WAL",
                                "synchronous",
                                "FULL",
                                "busy_timeout",
                                "5000",
                                "transaction_mode",
                                "IMMEDIATE",
                                "cache_size",
                                connections == 1 ? "-64000" : "-2000",
                                "wal_autocheckpoint",
                                "16000",
                                "jdbc.get_generated_keys",
                                "false"))
                .forEach(config::addDataSourceProperty);
        return config;
    }
}
