package org.tipring.exchange.smgp;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Handle;
import org.tipring.core.Printable;
import org.tipring.exchange.store.Store;
import org.tipring.gateway.Beijing;
import org.tipring.gateway.smgp.Query;
import org.tipring.gateway.smgp.QueryResponse;
import org.tipring.gateway.smgp.Trailer;

/** Answers queries from the messages that are still kept. It reads them all, so it does one at a time. */
final class Totals {
    private final Store store;
    private CompletableFuture<?> last = CompletableFuture.completedFuture(false);

    Totals(Store store) {
        this.store = store;
    }

    /** The response has no Status, so a day that is no date has had no messages. */
    synchronized CompletableFuture<QueryResponse> of(String account, Query query) {
        CompletableFuture<QueryResponse> result = last.handle((done, failure) -> true)
                .thenCompose(turn -> store.read(sql -> {
                    Tally towards = tally(sql, "origin", account, query);
                    return new QueryResponse(
                            query,
                            towards.submits(),
                            towards.rows(),
                            towards.counts(),
                            tally(sql, "outlet", account, query).counts(),
                            Trailer.RESERVE);
                }));
        last = result;
        return result;
    }

    private record Tally(long submits, long rows, QueryResponse.Counts counts) {}

    /** A submit's first recipient has the reference 0, and a tariff ends with its service. */
    private static Tally tally(Handle sql, String column, String account, Query query) {
        long from = start(query.day());
        String service = query.type() == Query.ONE_SERVICE ? " " + Printable.escape(query.service()) : "";
        return sql.select(
                        """
                        select count(case when tickets like '_:0:%' then 1 end), count(*),
                          count(case when state in ('delivered', 'sent') then 1 end), count(case when finished is null then 1 end)
                        from messages where report = '' and submitted >= ? and submitted < ? and tariff like ? escape '!' and
                        """ + column + " = ?",
                        from,
                        from + Duration.ofDays(1).toMillis(),
                        "%" + service.replaceAll("[!%_]", "!$0"),
                        account)
                .map((row, context) -> new Tally(
                        row.getLong(1),
                        row.getLong(2),
                        new QueryResponse.Counts(
                                row.getLong(3), row.getLong(4), row.getLong(2) - row.getLong(3) - row.getLong(4))))
                .one();
    }

    private static long start(String day) {
        try {
            return LocalDate.parse(day, DateTimeFormatter.BASIC_ISO_DATE)
                    .atStartOfDay(Beijing.OFFSET)
                    .toInstant()
                    .toEpochMilli();
        } catch (DateTimeException malformed) {
            return 0;
        }
    }
}
