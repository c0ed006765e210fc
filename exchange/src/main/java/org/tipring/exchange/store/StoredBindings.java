package org.tipring.exchange.store;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tipring.transport.sip.Binding;
import org.tipring.transport.sip.Bindings;

/** Registrations in the database, where they outlive a restart and are seen by every exchange that shares it. */
public record StoredBindings(Store store) implements Bindings {
    private static final String LIVE = "select * from bindings where expires > :now";

    @Override
    public void put(Binding binding) throws IOException {
        Store.await(store.write(sql -> {
            sql.execute("delete from bindings where expires < ?", System.currentTimeMillis());
            return sql.execute(
                    """
                    insert into bindings (number, contact, proxy, agent, expires) values (?, ?, ?, ?, ?)
                    on conflict (number) do update
                    set contact = excluded.contact, proxy = excluded.proxy, agent = excluded.agent, expires = excluded.expires
                    """,
                    binding.number(),
                    Store.text(binding.contact()),
                    binding.proxy().orElse(""),
                    binding.agent(),
                    binding.expires().toEpochMilli());
        }));
    }

    @Override
    public void remove(String number) throws IOException {
        Store.await(store.write(sql -> sql.execute("delete from bindings where number = ?", number)));
    }

    @Override
    public Optional<Binding> find(String number) throws IOException {
        return Store.await(lookUp(number));
    }

    public CompletableFuture<Optional<Binding>> lookUp(String number) {
        return store.read(sql -> sql.createQuery(LIVE + " and number = :number")
                .bind("now", System.currentTimeMillis())
                .bind("number", number)
                .map((row, context) -> binding(row))
                .findOne());
    }

    /** Returns at most {@code limit}, in order of number, beginning after the one given. */
    public CompletableFuture<List<Binding>> list(String after, int limit) {
        return store.read(sql -> sql.createQuery(LIVE + " and number > :after order by number limit :limit")
                .bind("now", System.currentTimeMillis())
                .bind("after", after)
                .bind("limit", limit)
                .map((row, context) -> binding(row))
                .list());
    }

    private static Binding binding(ResultSet row) throws SQLException {
        return new Binding(
                row.getString("number"),
                row.getString("contact"),
                Optional.of(row.getString("proxy")).filter(proxy -> !proxy.isEmpty()),
                row.getString("agent"),
                Store.time(row, "expires").orElseThrow());
    }
}
