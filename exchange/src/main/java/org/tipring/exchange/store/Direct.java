package org.tipring.exchange.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.OptionalLong;
import org.jdbi.v3.core.Handle;

/** Runs the few statements that every submission needs without Jdbi, whose setting up costs as much as SQLite's work. */
public final class Direct {
    private Direct() {}

    /** Returns the first row's first column, if the statement gives a row. Use it only within {@link Store#write}. */
    public static OptionalLong run(Handle sql, String text, Object... values) {
        StatementCache cache = (StatementCache) sql.getStatementBuilder();
        try {
            PreparedStatement statement = cache.take(sql.getConnection(), text);
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            OptionalLong first = OptionalLong.empty();
            if (statement.execute()) {
                try (ResultSet rows = statement.getResultSet()) {
                    first = rows.next() ? OptionalLong.of(rows.getLong(1)) : first;
                }
            }
            cache.close(sql.getConnection(), text, statement);
            return first;
        } catch (SQLException failure) {
            throw new IllegalStateException("a statement failed", failure);
        }
    }
}
