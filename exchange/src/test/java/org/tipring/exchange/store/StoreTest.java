package org.tipring.exchange.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Postgres;

class StoreTest {
    @TempDir
    Path folder;

    private Database database(String kind) throws Exception {
        return kind.equals("sqlite")
                ? Database.sqlite(folder.resolve("a b?c%20.db"))
                : Database.postgres(Postgres.freshUrl());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void oneBadWriteDoesNotSpoilItsGroup(String kind) throws Exception {
        try (Store store = new Store(database(kind))) {
            List<CompletableFuture<Integer>> writes = IntStream.range(0, 200)
                    .mapToObj(number -> store.write(sql -> sql.execute(
                            "insert into bindings values (?, 'hunter2', '', '', 0)",
                            "" + (number == 150 ? 149 : number))))
                    .toList();
            Loopback.get(writes.get(199));
            assertThat(writes)
                    .filteredOn(CompletableFuture::isCompletedExceptionally)
                    .containsExactly(writes.get(150));
            int count = Loopback.get(store.read(sql -> sql.select("select count(*) from bindings")
                    .mapTo(Integer.class)
                    .one()));
            assertThat(count).isEqualTo(199);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void aDatabaseFromALaterVersionIsRefused(String kind) throws Exception {
        Database database = database(kind);
        try (Store store = new Store(database)) {
            Loopback.get(
                    store.write(
                            sql -> sql.execute(
                                    "insert into flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success) values (999, '999', 'later', 'SQL', 'later', '', 0, true)")));
        }
        assertThatThrownBy(() -> new Store(database))
                .hasMessageStartingWith("cannot open the database")
                .hasMessageContaining("999");
    }

    @Test
    void aPasswordIsNeverShown() {
        Database away =
                Database.postgres("postgresql://me:hunter2@127.0.0.1:" + Loopback.freePort() + "/x?password=hunter2");
        assertThatThrownBy(() -> new Store(away))
                .hasMessageContaining("refused")
                .message()
                .doesNotContain("hunter2");
    }
}
