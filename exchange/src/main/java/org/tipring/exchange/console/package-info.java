/**
 * The operations that the console needs beyond the records: a terminal, the analyser, and signals to play. Its pages are
 * plain ES modules among this package's resources, and use nothing but the API.
 */
@NullMarked
package org.tipring.exchange.console;

import org.jspecify.annotations.NullMarked;
