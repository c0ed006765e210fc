package org.tipring.exchange.messages;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.tipring.sms.tpdu.Status;

/** Matches providers' receipts to messages, in whichever order they come and across restarts. */
record Receipts(Rows rows, Endings endings) {
    /** Notes the id that a provider gave to one part. */
    boolean expect(Handle sql, String outlet, String remote, long message) {
        // A provider that has started counting again makes an old row mean something else.
        sql.execute("delete from receipts where outlet = ? and remote = ? and message is not null", outlet, remote);
        sql.execute(
                "insert into receipts (outlet, remote, message, time) values (?, ?, ?, ?) on conflict (outlet, remote) do update set message = excluded.message",
                outlet,
                remote,
                message,
                System.currentTimeMillis());
        return true;
    }

    /** Takes the ways in which the id may have been meant, likeliest first. */
    boolean receive(Handle sql, String outlet, List<String> remotes, Status status, String reason) {
        String remote = remotes.stream()
                .filter(id -> sql.select(
                                "select 1 from receipts where outlet = ? and remote = ? and message is not null and status is null",
                                outlet,
                                id)
                        .mapTo(Integer.class)
                        .findOne()
                        .isPresent())
                .findFirst()
                .orElse(remotes.get(0));
        Optional<Long> message = sql.select(
                        """
                insert into receipts (outlet, remote, status, reason, time) values (?, ?, ?, ?, ?)
                on conflict (outlet, remote) do update set status = excluded.status, reason = excluded.reason
                returning coalesce(message, 0)
                """, outlet, remote, status.code(), Rows.line(reason).strip(), System.currentTimeMillis())
                .mapTo(Long.class)
                .findOne();
        message.flatMap(id -> rows.lock(sql, id)).ifPresent(found -> conclude(sql, found));
        return true;
    }

    /** Ends a forwarded message if one of its parts has failed, or all have arrived. */
    void conclude(Handle sql, Message message) {
        record Part(int status, String reason) {}
        List<Part> parts = sql.select(
                        "select coalesce(status, -1), reason from receipts where message = ? order by 1 desc",
                        message.id())
                .map((row, context) -> new Part(row.getInt(1), row.getString(2)))
                .list();
        if (message.state() != State.FORWARDED || parts.isEmpty()) {
            return;
        }
        Part worst = parts.get(0);
        if (worst.status() > Statuses.UNCONFIRMED.code() || parts.stream().allMatch(part -> part.status() >= 0)) {
            endings.finish(sql, message, new Status(worst.status()), worst.reason());
        }
    }
}
