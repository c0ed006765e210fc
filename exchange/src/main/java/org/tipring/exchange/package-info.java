/**
 * The server. A {@link org.tipring.exchange.Config} says what to run, and an {@link org.tipring.exchange.Exchange} runs it.
 *
 * <pre>{@code
 * try (Exchange exchange = Exchange.start(Config.read(Path.of("tipring.toml")), Path.of("data"))) {
 *     ...
 * }
 * }</pre>
 */
@NullMarked
package org.tipring.exchange;

import org.jspecify.annotations.NullMarked;
