package org.tipring.exchange.videotex;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.transport.Ids;
import org.tipring.videotex.host.Submission;

/** The forms that callers have sent. */
public record Entries(Store store) {
    /** Anyone can fill in a form, so there has to be a limit. At it, a site's forms are refused until some are deleted. */
    static final int MAX_A_SITE = 100_000;

    /**
     * One form.
     *
     * @param site the number or pattern in the dial plan
     * @param caller the caller's number, if it is known
     */
    public record Entry(
            String id,
            Instant time,
            String site,
            String page,
            String call,
            String caller,
            Map<String, String> values) {}

    /** Returns the newest entries that are older than the one named. An empty site stands for all. */
    public CompletableFuture<List<Entry>> list(String site, String before, int limit) {
        return store.read(sql -> sql.createQuery("select * from entries where id < :before and "
                        + (site.isEmpty() ? ":site = ''" : "site = :site") + " order by id desc limit :limit")
                .bind("site", Store.text(site))
                .bind("before", before.isEmpty() ? "~" : Store.text(before))
                .bind("limit", limit)
                .map((row, context) -> entry(row))
                .list());
    }

    /** Tells whether there was one. */
    public CompletableFuture<Boolean> delete(String id) {
        return store.write(sql -> sql.execute("delete from entries where id = ?", Store.text(id)) > 0);
    }

    CompletableFuture<Integer> add(String site, PageRequest request, Submission form) {
        String id = Ids.next();
        return store.write(sql -> {
            if (sql.select("select count(*) from entries where site = ?", site)
                            .mapTo(Integer.class)
                            .one()
                    >= MAX_A_SITE) {
                throw new IllegalStateException("the site already has " + MAX_A_SITE + " entries");
            }
            return sql.execute(
                    "insert into entries (id, time, site, page, call, caller, fields) values (?, ?, ?, ?, ?, ?, ?)",
                    id,
                    System.currentTimeMillis(),
                    site,
                    form.page(),
                    request.call(),
                    request.caller().number(),
                    Json.write(form.values()));
        });
    }

    private static Entry entry(ResultSet row) throws SQLException {
        Map<String, String> values = new LinkedHashMap<>();
        Json.read(row.getString("fields"), JsonNode.class)
                .properties()
                .forEach(field -> values.put(field.getKey(), field.getValue().asText()));
        return new Entry(
                row.getString("id"),
                Store.time(row, "time").orElseThrow(),
                row.getString("site"),
                row.getString("page"),
                row.getString("call"),
                row.getString("caller"),
                values);
    }
}
