package org.tipring.exchange.messages;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.gateway.Beijing;

/** Charges and subscriptions, which change in the transaction that records a delivery (SMGP clause 4.5). */
public record Ledger(Store store) {
    /**
     * One charge record.
     *
     * @param account the provider's
     * @param fen what this message adds to the payer's bill
     */
    public record Charge(
            long id,
            Instant time,
            long message,
            String account,
            String service,
            String payer,
            Tariff.Plan plan,
            int fen) {}

    /** A subscription whose confirmation has been delivered. */
    public record Subscription(String number, String account, String service, Tariff.Plan plan, Instant since) {}

    /** Returns charges, newest first. */
    public CompletableFuture<List<Charge>> charges(long before, int limit) {
        return store.read(sql -> sql.select(
                        "select * from charges where id < ? order by id desc limit ?", before, limit)
                .map((row, context) -> new Charge(
                        row.getLong("id"),
                        Store.time(row, "time").orElseThrow(),
                        row.getLong("message"),
                        row.getString("account"),
                        row.getString("service"),
                        row.getString("payer"),
                        Json.constant(Tariff.Plan.class, row.getString("plan")),
                        row.getInt("fen")))
                .list());
    }

    /** Takes a number, or the empty text for everyone's. */
    public CompletableFuture<List<Subscription>> subscriptions(String number, int limit) {
        return store.read(sql -> sql.select(
                        "select * from subscriptions where ? in (number, '') order by since desc limit ?",
                        number,
                        limit)
                .map((row, context) -> new Subscription(
                        row.getString("number"),
                        row.getString("account"),
                        row.getString("service"),
                        Json.constant(Tariff.Plan.class, row.getString("plan")),
                        Store.time(row, "since").orElseThrow()))
                .list());
    }

    static void delivered(Handle sql, Message message, Tariff tariff) {
        String user = message.to().address().toString();
        Instant now = Instant.now();
        if (tariff.effect() != Tariff.Effect.NONE) {
            // Leaving with no service named is leaving them all (SMGP clause 5.3.4.3.3.1).
            sql.execute(
                    "delete from subscriptions where number = ? and account = ? and (service = ? or ? = 1)",
                    user,
                    message.origin(),
                    tariff.service(),
                    tariff.effect() == Tariff.Effect.UNSUBSCRIBE
                                    && tariff.service().isEmpty()
                            ? 1
                            : 0);
        }
        if (tariff.effect() == Tariff.Effect.SUBSCRIBE) {
            sql.execute(
                    "insert into subscriptions (number, account, service, plan, since) values (?, ?, ?, ?, ?)",
                    user,
                    message.origin(),
                    tariff.service(),
                    Json.word(tariff.plan()),
                    now.toEpochMilli());
        }
        if (tariff.plan() != Tariff.Plan.FREE) {
            String payer = tariff.payer().isEmpty() ? user : tariff.payer();
            sql.execute(
                    "insert into charges (time, message, account, service, payer, plan, fen) values (?, ?, ?, ?, ?, ?, ?)",
                    now.toEpochMilli(),
                    message.id(),
                    message.origin(),
                    tariff.service(),
                    payer,
                    Json.word(tariff.plan()),
                    amount(sql, message.origin(), payer, tariff, now));
        }
    }

    /** A monthly fee falls on the month's first delivery, by Beijing's calendar. */
    private static int amount(Handle sql, String account, String payer, Tariff tariff, Instant now) {
        if (tariff.plan() == Tariff.Plan.PER_MESSAGE) {
            return tariff.fee();
        }
        Instant month = now.atOffset(Beijing.OFFSET)
                .withDayOfMonth(1)
                .truncatedTo(ChronoUnit.DAYS)
                .toInstant();
        int paid = sql.select(
                        "select coalesce(sum(fen), 0) from charges where payer = ? and account = ? and service = ? and plan = ? and time >= ?",
                        payer,
                        account,
                        tariff.service(),
                        Json.word(tariff.plan()),
                        month.toEpochMilli())
                .mapTo(Integer.class)
                .one();
        int left = Math.max(0, tariff.fixed() - paid);
        return tariff.plan() == Tariff.Plan.MONTHLY ? left : Math.min(left, tariff.fee());
    }
}
