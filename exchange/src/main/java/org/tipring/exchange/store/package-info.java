/** The database: SQLite in the data folder, or PostgreSQL. The same SQL runs on both. */
@NullMarked
package org.tipring.exchange.store;

import org.jspecify.annotations.NullMarked;
