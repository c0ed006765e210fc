package org.tipring.exchange.messages;

import org.jdbi.v3.core.Handle;

/**
 * Enters new messages under their recipients, many at a time.
 *
 * <p>Recipients come in no order, so in a long queue each message would change two pages of index that no other message
 * in its commit shares. A new message is therefore only appended, which is enough to acknowledge it. It is filed when its
 * outlet next asks for work, or once there are so many that they do share pages.
 *
 * <p>This needs a single writer. On PostgreSQL every message is filed as it is inserted.
 */
final class Filing {
    /** Filing so many holds up other writes for about half a second. */
    private static final int MANY = 50_000;

    private Filing() {}

    static boolean isBehind(Handle sql, String outlet) {
        return sql.select("select 1 from messages where filed = 0 and outlet = ? limit 1", outlet)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }

    static void file(Handle sql, String outlet) {
        if (isBehind(sql, outlet)) {
            // The plus signs keep SQLite from going through the whole queue by another index.
            sql.execute("""
                    insert into lanes (outlet, recipient, due) select outlet, recipient, min(not_before) from messages
                    where filed = 0 and outlet = ? and +state = 'queued' group by +recipient""" + Rows.UNLESS_OPEN, outlet);
            sql.execute("update messages set filed = 1 where filed = 0 and outlet = ?", outlet);
        }
    }

    static void fileIfMany(Handle sql) {
        sql.select("select outlet from messages where filed = 0 group by outlet having count(*) >= ?", MANY)
                .mapTo(String.class)
                .list()
                .forEach(outlet -> file(sql, outlet));
    }
}
